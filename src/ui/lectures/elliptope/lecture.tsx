import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { formatFixed } from '../../../words/numbers.ts';
import { Checkbox } from '../../controls/choices.tsx';
import { MathText } from '../../controls/MathText.tsx';
import { viewFrom } from '../../scenes/geometry/camera.ts';
import { defineLecture, type FigureProps, type GuidedStep, type Readout, type Scene } from '../lecture.ts';
import { EigenvalueBars } from '../spatial/EigenvalueBars.tsx';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { SpatialFigure } from '../spatial/SpatialFigure.tsx';
import { tripleSchema, viewSchema } from '../spatial/schemas.ts';
import { TripleSliders } from '../spatial/TripleSliders.tsx';
import { describeCycle, lengthOf, pointAtTime, quickening } from '../spatial/trails.ts';
import { formatList } from '../spatial/triples.ts';
import { LARGEST_ENTRY, type Model, matrixAt, matrixDistance, modelOf, type State, thirdRange } from './model.ts';
import { sceneOf } from './scene.ts';

const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'A body inside the cube',
    text: 'Three correlations make a point of the cube. Only those with no negative eigenvalue can come from data. They fill the elliptope, a swollen tetrahedron whose four corners have rank one.',
    formula: '1 + 2 r_{12} r_{13} r_{23} \\ge r_{12}^2 + r_{13}^2 + r_{23}^2',
    play: [0, 0],
  },
  {
    title: 'An impossible matrix',
    text: 'If the first variable follows both others closely, those two cannot oppose each other. Estimates from different samples can break this rule, and an eigenvalue turns negative.',
    formula: '|r_{23} - r_{12} r_{13}| \\le \\sqrt{(1 - r_{12}^2)(1 - r_{13}^2)}',
    state: { entries: [0.9, 0.9, -0.6], showsRange: true },
    play: [0, 0],
  },
  {
    title: 'Repair it by projections',
    text: 'Each cycle clips the negative eigenvalue and then puts the ones back on the diagonal. Both methods creep up to the surface. From so near they end only 0.009 apart.',
    formula: '\\min \\|A - X\\|_F : \\ X \\succeq 0,\\ x_{ii} = 1',
    state: { showsRange: false },
    play: [0, Infinity],
  },
  {
    title: 'Start further out, and look closer',
    text: 'From further out they plainly part. Von Neumann’s method forgets $A$ and meets the surface to one side. Dykstra’s bends round to where a sphere about $A$ just touches it.',
    formula: 'r_{23} = 0.33 \\text{ against } 0.43',
    state: { entries: [2, 2, -0.4], view: viewFrom(-135, 0, 3.6, [0.98, 0.98, 0.5]), showsSphere: true },
  },
  {
    title: 'The further, the worse',
    text: 'Correlations that are corrected for unreliable tests can even exceed one. The longer the way back, the further von Neumann’s method strays from the nearest matrix.',
    state: { entries: [1.9, 1.9, -0.3], view: viewFrom(-130, 6, 1.35, [1.15, 1.15, 0.15]), showsSphere: false },
    play: [0, Infinity],
  },
  {
    title: 'Free play',
    text: 'Drag the matrix. Beyond a corner, a whole cone of matrices has the same nearest one, of rank one.',
    state: { entries: [0.9, 0.9, -0.6], view: viewFrom(-118, 16) },
  },
];

function Figure(props: FigureProps<State, Model>): ReactElement {
  const { state, model, time, update } = props;
  const matrix = matrixAt(pointAtTime(model.trails[0], time));
  return (
    <SpatialFigure scene={sceneOf(props)} view={state.view} update={update}>
      <Exhibit caption={<MathText text={time > 0 ? 'Dykstra’s matrix' : 'the matrix $A$'} />}>
        <MatrixView name="Matrix" matrix={matrix} isFixed={(row, column) => row === column} />
      </Exhibit>
      <EigenvalueBars matrix={matrix} start={matrixAt(state.entries)} startName="at the start" range={[-0.6, 2.4]} />
    </SpatialFigure>
  );
}

function readouts({ state: { entries, showsRange }, model, time }: Scene<State, Model>): Readout[] {
  const range = thirdRange(entries)?.map((end) => formatFixed(end));
  const apart = matrixDistance(model.trails[0].end, model.trails[1].end);
  const distances = model.trails.map((trail) => ({
    method: trail.method,
    label: `${trail.name}: distance from $A$`,
    value: formatFixed(matrixDistance(entries, time < lengthOf([trail]) ? pointAtTime(trail, time) : trail.end), 5),
  }));
  return [
    ...(showsRange ? [{ label: 'Possible $r_{23}$', value: range?.join(' to ') ?? 'none' }] : []),
    ...(time > 0 ? [...distances, { label: 'Between their answers', value: formatFixed(apart, 5) }] : []),
    { label: 'Distance to the elliptope', value: formatFixed(model.leastDistance, 5) },
  ];
}

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({
    view: viewSchema,
    entries: tripleSchema(-LARGEST_ENTRY, LARGEST_ENTRY),
    showsRange: z.boolean(),
    showsSphere: z.boolean().default(false),
  }),
  initial: { view: viewFrom(-118, 16), entries: [0.4, 0.5, 0.3], showsRange: false, showsSphere: false },
  steps: STEPS,
  glides: ['view', 'entries'],
  useModel: ({ entries }) => useMemo(() => modelOf(entries), [entries]),
  timeline: {
    length: ({ trails }) => lengthOf(trails),
    describe: ({ model, time }) => describeCycle(model.trails, time),
    pace: quickening,
  },
  Figure,
  Controls: ({ state, update }) => (
    <>
      <TripleSliders
        labels={['1 with 2', '1 with 3', '2 with 3']}
        value={state.entries}
        min={-LARGEST_ENTRY}
        max={LARGEST_ENTRY}
        onChange={(entries) => update({ entries })}
      />
      <Checkbox checked={state.showsRange} onChange={(showsRange) => update({ showsRange })}>
        Show what the third correlation can be
      </Checkbox>
      <Checkbox checked={state.showsSphere} onChange={(showsSphere) => update({ showsSphere })}>
        Show the sphere through Dykstra’s answer
      </Checkbox>
    </>
  ),
  readouts,
  summary: ({ state, model }) =>
    `The 3 by 3 correlation matrices, a rounded tetrahedron in a cube. From the correlations ${formatList(state.entries)}, ${model.trails.map(({ name, end }) => `${name} ends at ${formatList(end, 4)}`).join(' and ')}.`,
});
