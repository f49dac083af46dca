import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { symmetricEigenvalues } from '../../../linalg/dense.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { Select } from '../../controls/choices.tsx';
import { MathText } from '../../controls/MathText.tsx';
import { psdEntries } from '../../scenes/geometry/round-cone.ts';
import { between, length, separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { defineLecture, type FigureProps, type Readout, type Scene } from '../lecture.ts';
import { EigenvalueBars } from '../spatial/EigenvalueBars.tsx';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { SpatialFigure } from '../spatial/SpatialFigure.tsx';
import { tripleSchema, viewSchema } from '../spatial/schemas.ts';
import { TripleSliders } from '../spatial/TripleSliders.tsx';
import { lengthOf, pointAtTime, quickening } from '../spatial/trails.ts';
import { formatList } from '../spatial/triples.ts';
import { directionTest, isCut, LARGEST_ENTRY, type Model, matrixAt, modelOf, type State, TOPICS } from './model.ts';
import { sceneOf } from './scene.ts';
import { INITIAL, STEPS } from './steps.ts';

type Moment = Scene<State, Model>;

const TOPIC_NAMES: Readonly<Record<State['topic'], string>> = {
  projection: 'the projection',
  normal: 'the normal cone',
  directions: 'feasible directions',
  plane: 'a cut by a plane',
  'half-space': 'a cut by a half-space',
};

function shown({ state, model, time }: Moment): { point: Vec3; caption: string } {
  if (time === 0 || (model.rank === 2 && !isCut(state))) return { point: model.start, caption: 'the matrix $A$' };
  if (isCut(state)) return { point: pointAtTime(model.trails[0], time), caption: 'Dykstra’s matrix' };
  const caption = time < 1 ? 'on the way to $P(A)$' : 'the projection $P(A)$';
  return { point: between(model.start, model.nearest, time), caption };
}

function Figure(props: FigureProps<State, Model>): ReactElement {
  const { point, caption } = shown(props);
  const matrix = matrixAt(point);
  return (
    <SpatialFigure scene={sceneOf(props)} view={props.state.view} update={props.update}>
      <Exhibit caption={<MathText text={caption} />}>
        <MatrixView name="Matrix" matrix={matrix} />
      </Exhibit>
      <EigenvalueBars matrix={matrix} start={matrixAt(props.model.start)} startName="at the start" range={[-1, 2.5]} />
    </SpatialFigure>
  );
}

function readouts({ state, model, time }: Moment): Readout[] {
  const { start, nearest, trails } = model;
  if (isCut(state)) {
    const distances = trails.map((trail) => ({
      method: trail.method,
      label: `${trail.name}: distance from $A$`,
      value: formatFixed(separation(start, pointAtTime(trail, time)), 3),
    }));
    return model.doSetsMeet ? distances : [...distances, { label: 'Matrices in both sets', value: 'none' }];
  }
  const test = directionTest(model, state.direction);
  const testLabel = model.rank === 0 ? 'Least eigenvalue of $Z^TSZ$' : '$Z^TSZ$, with $Z$ of length 1';
  return [
    { label: 'Eigenvalues of $A$', value: formatList(symmetricEigenvalues(matrixAt(start))) },
    { label: 'Rank of $P(A)$', value: String(model.rank) },
    state.topic === 'directions'
      ? { label: testLabel, value: model.rank === 2 ? 'no null vector' : formatFixed(test, 3) }
      : { label: 'Distance to the cone', value: formatFixed(separation(start, nearest), 3) },
  ];
}

function describe({ state, model, time }: Moment): string {
  if (!isCut(state) && model.rank === 2) return 'A is in the cone already';
  if (time === 0) return 'the start';
  if (!isCut(state)) return time < 1 ? 'raising eigenvalues to zero' : 'projected onto the cone';
  const move = Math.ceil(time);
  return `cycle ${Math.ceil(move / 2)}: onto the ${move % 2 === 1 ? 'cone' : state.topic}`;
}

function summary({ state, model }: Moment): string {
  const at = (point: Vec3): string => `(${formatList(psdEntries(point))})`;
  const ends = model.trails.map(
    ({ name, end, hasSettled }) => ` ${name} ${hasSettled ? 'ends at' : 'does not settle, and is left at'} ${at(end)}.`,
  );
  return `The cone of semidefinite 2 by 2 matrices, with ${TOPIC_NAMES[state.topic]}. The matrix with (x, y, z) = ${at(model.start)} projects to ${at(model.nearest)}.${ends.join('')}`;
}

const triple: z.ZodType<Vec3> = tripleSchema(-LARGEST_ENTRY, LARGEST_ENTRY);

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({
    view: viewSchema,
    topic: z.enum(TOPICS),
    entries: triple,
    direction: triple,
    cut: z.object({ through: triple, normal: triple.refine((normal) => length(normal) > 0.1) }),
  }),
  initial: INITIAL,
  steps: STEPS,
  glides: ['view', 'entries'],
  useModel: ({ entries, topic, cut }) => useMemo(() => modelOf({ entries, topic, cut }), [entries, topic, cut]),
  timeline: { length: (model, state) => (isCut(state) ? lengthOf(model.trails) : 1), describe, pace: quickening },
  Figure,
  Controls: ({ state, update }) => (
    <>
      <Select
        label="Show"
        value={state.topic}
        choices={TOPICS.map((value) => ({ value, label: TOPIC_NAMES[value] }))}
        onChange={(topic) => update({ topic })}
      />
      <TripleSliders
        labels={['Entry x', 'Entry y', 'Entry z']}
        value={state.entries}
        min={-LARGEST_ENTRY}
        max={LARGEST_ENTRY}
        onChange={(entries) => update({ entries })}
      />
    </>
  ),
  readouts,
  summary,
});
