import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { Select } from '../../controls/choices.tsx';
import { separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { defineLecture, type FigureProps, type Readout, type Scene } from '../lecture.ts';
import { EigenvalueBars } from '../spatial/EigenvalueBars.tsx';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { SpatialFigure } from '../spatial/SpatialFigure.tsx';
import { tripleSchema, viewSchema } from '../spatial/schemas.ts';
import { lengthOf, pointAtTime, quickening } from '../spatial/trails.ts';
import { formatList } from '../spatial/triples.ts';
import {
  BOUND_RANGE,
  chosenOptimum,
  METHODS,
  type Model,
  matrixAt,
  modelOf,
  OBJECTIVES,
  type State,
  TARGET_RANGE,
} from './model.ts';
import { bodyMarks, sceneOf } from './scene.ts';
import { INITIAL, STEPS } from './steps.ts';

type Moment = Scene<State, Model>;

const OBJECTIVE_NAMES: Readonly<Record<State['objective'], string>> = {
  none: 'nothing',
  distance: 'the distance from a',
  trace: 'the trace',
};

const METHOD_NAMES: Readonly<Record<State['method'], string>> = {
  none: 'no method',
  projection: 'projection',
  sqp: 'SQP',
  'interior-point': 'interior point',
  all: 'all three',
};

function shown({ state, model, time }: Moment): { diagonal: Vec3; caption: string } {
  const [route] = model.routes;
  if (route) return { diagonal: pointAtTime(route, time), caption: `${route.name}: the matrix` };
  const optimum = chosenOptimum(state, model);
  if (optimum) return { diagonal: optimum.point, caption: `the matrix of least ${state.objective}` };
  return { diagonal: state.bounds, caption: 'the matrix at its bounds' };
}

function Figure(props: FigureProps<State, Model>): ReactElement {
  const { bounds, view } = props.state;
  const shape = useMemo(() => bodyMarks(bounds), [bounds]);
  const { diagonal, caption } = shown(props);
  const matrix = matrixAt(diagonal);
  return (
    <SpatialFigure scene={sceneOf(props, shape)} view={view} update={props.update}>
      <Exhibit caption={caption}>
        <MatrixView name="Matrix" matrix={matrix} isFixed={(row, column) => row !== column} />
      </Exhibit>
      <EigenvalueBars matrix={matrix} start={matrixAt(bounds)} startName="at the bounds" range={[-3, 8]} />
    </SpatialFigure>
  );
}

function readouts({ state, model }: Moment): Readout[] {
  const bounds = { label: 'Bounds $v$', value: formatList(state.bounds) };
  if (!model.nearest) return [bounds, { label: 'Feasible diagonals', value: 'none' }];
  const optimum = chosenOptimum(state, model);
  if (!optimum) return [bounds];
  const { point, rank, activeBounds } = optimum;
  const objective =
    state.objective === 'trace'
      ? { label: 'Least trace', value: formatFixed(point[0] + point[1] + point[2], 4) }
      : { label: 'Least distance', value: formatFixed(separation(point, state.target), 4) };
  const work = model.routes.map(({ method, name, iterations, hasSettled }) => ({
    method,
    label: `${name}: ${hasSettled ? 'proved in' : 'not proved in'}`,
    value: countOf(iterations, 'step'),
  }));
  const structure = [
    bounds,
    { label: 'Active bounds', value: activeBounds.map((item) => item + 1).join(', ') || 'none' },
    { label: 'Rank', value: String(rank) },
  ];
  return [objective, ...(work.length > 0 ? work : structure)];
}

/** With no method on show, the timeline brings the sphere or the plane up to the body. */
const isPushing = ({ method, objective }: State): boolean => method === 'none' && objective !== 'none';

function describe({ state, model: { routes }, time }: Moment): string {
  if (isPushing(state)) return time < 1 ? 'short of the body' : 'it touches the body';
  if (routes.length === 0) return 'no method is running';
  if (time === 0) return 'the start';
  const hasUnseenSteps = time >= lengthOf(routes) && routes.some(({ iterations }) => iterations > time);
  return `step ${Math.ceil(time)}${hasUnseenSteps ? '; the rest are too small to see' : ''}`;
}

function summary({ state, model }: Moment): string {
  const { nearest, leastTrace } = model;
  const body = `The feasible diagonals below the bounds ${formatList(state.bounds)}`;
  if (!nearest || !leastTrace) return `${body}: there are none.`;
  return `${body}. The nearest to the target is ${formatList(nearest.point)}, and the one of least trace is ${formatList(leastTrace.point)}.`;
}

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({
    view: viewSchema,
    bounds: tripleSchema(...BOUND_RANGE),
    target: tripleSchema(...TARGET_RANGE),
    objective: z.enum(OBJECTIVES),
    method: z.enum(METHODS),
  }),
  initial: INITIAL,
  steps: STEPS,
  glides: ['view', 'bounds', 'target'],
  useModel: ({ bounds, target, objective, method }) =>
    useMemo(() => modelOf({ bounds, target, objective, method }), [bounds, target, objective, method]),
  timeline: {
    length: ({ routes }, state) => (isPushing(state) ? 1 : lengthOf(routes)),
    describe,
    pace: (moment) => (isPushing(moment.state) ? 0.4 : moment.state.method === 'sqp' ? 0.8 : quickening(moment)),
  },
  Figure,
  Controls: ({ state, update }) => (
    <>
      <Select
        label="Minimise"
        value={state.objective}
        choices={OBJECTIVES.map((value) => ({ value, label: OBJECTIVE_NAMES[value] }))}
        onChange={(objective) => update({ objective })}
      />
      <Select
        label="Path of"
        value={state.method}
        choices={METHODS.map((value) => ({ value, label: METHOD_NAMES[value] }))}
        onChange={(method) => update({ method, objective: state.objective === 'none' ? 'distance' : state.objective })}
      />
    </>
  ),
  readouts,
  summary,
});
