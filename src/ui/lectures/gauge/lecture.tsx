import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { formatFixed } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { Segmented } from '../../controls/choices.tsx';
import { separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { defineLecture, type FigureProps, type Readout, type Scene } from '../lecture.ts';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { SpatialFigure } from '../spatial/SpatialFigure.tsx';
import { tripleSchema, viewSchema } from '../spatial/schemas.ts';
import { quickening } from '../spatial/trails.ts';
import { formatList } from '../spatial/triples.ts';
import {
  axesOf,
  dimensionOf,
  fitFrom,
  LARGEST_COORDINATE,
  misfitOf,
  type Paths,
  pairsOf,
  pointsAt,
  type State,
  TARGET,
} from './model.ts';
import { isPinned, MOTIONS } from './motions.ts';
import { sceneOf } from './scene.ts';
import { IN_A_LINE, IN_A_PLANE, INITIAL, STEPS } from './steps.ts';

type Moment = Scene<State, Paths>;

const MOTION_NAMES: readonly string[] = [
  'as given',
  'point 1 to the origin',
  'point 2 onto the axis',
  'point 3 into the floor',
];

function sidesOf(points: readonly Vec3[]): string {
  return formatList(
    pairsOf(points).map(([a, b]) => separation(a, b)),
    points.length === 3 ? 2 : 1,
  );
}

function Figure(props: FigureProps<State, Paths>): ReactElement {
  const { state, model, time, update } = props;
  const now = pointsAt(state, model, time);
  const isMoving = state.topic === 'motions';
  const isFixed = (axis: number, item: number): boolean =>
    isMoving ? isPinned(axis, item, time) : model.flat().every((point) => point[axis] === 0);
  const variables = now.flatMap((_, item) => [0, 1, 2].filter((axis) => !isFixed(axis, item))).length;
  return (
    <SpatialFigure scene={sceneOf(props)} view={state.view} update={update}>
      <Exhibit caption="each column is a point">
        <MatrixView name="Coordinates" matrix={axesOf(now)} isFixed={isFixed} />
      </Exhibit>
      <Exhibit caption={isMoving ? 'variables' : 'dimensions spanned'}>
        <output className="spatial-count" aria-label={isMoving ? 'Variables' : 'Dimensions spanned'}>
          {isMoving ? variables : `${dimensionOf(now)} of ${now.length - 1}`}
        </output>
      </Exhibit>
    </SpatialFigure>
  );
}

function readouts({ state, model, time }: Moment): Readout[] {
  const now = pointsAt(state, model, time);
  const sides = { label: 'Distances', value: sidesOf(now) };
  if (state.topic === 'motions') return [sides];
  return [
    sides,
    { label: 'Wanted', value: sidesOf(TARGET.slice(0, now.length)) },
    { label: 'Misfit $\\phi$', value: formatFixed(misfitOf(now)), method: 'bfgs-free' },
  ];
}

function Controls({ state, update }: Omit<FigureProps<State, Paths>, 'time'>): ReactElement {
  return (
    <>
      <Segmented<State['topic']>
        label="What to do"
        value={state.topic}
        choices={[
          { value: 'motions', label: 'Move rigidly' },
          { value: 'fit', label: 'Fit by BFGS' },
        ]}
        onChange={(topic) => update({ topic })}
      />
      <div className="spatial-buttons">
        <Button onClick={() => update({ points: INITIAL.points })}>Triangle</Button>
        <Button onClick={() => update({ points: IN_A_LINE })}>In a line</Button>
        <Button onClick={() => update({ points: IN_A_PLANE })}>In a plane</Button>
      </div>
    </>
  );
}

export default defineLecture<State, Paths>({
  version: 1,
  schema: z.object({
    view: viewSchema,
    topic: z.enum(['motions', 'fit']),
    points: z.array(tripleSchema(-LARGEST_COORDINATE, LARGEST_COORDINATE)).min(3).max(4),
  }),
  initial: INITIAL,
  steps: STEPS,
  glides: ['view', 'points'],
  useModel: ({ points, topic }) => useMemo(() => (topic === 'fit' ? fitFrom(points) : []), [points, topic]),
  timeline: {
    length: (paths, { topic }) => (topic === 'fit' ? paths[0].length - 1 : MOTIONS),
    describe: ({ state, time }) =>
      state.topic === 'motions'
        ? MOTION_NAMES[Math.ceil(time)]
        : time === 0
          ? 'the start'
          : `line search ${Math.ceil(time)}`,
    pace: (moment) => (moment.state.topic === 'fit' ? quickening(moment) : 0.55),
  },
  Figure,
  Controls,
  readouts,
  summary: ({ state, model, time }) =>
    `${state.points.length} points in space, now at ${pointsAt(state, model, time)
      .map((point) => `(${formatList(point)})`)
      .join(', ')}.`,
});
