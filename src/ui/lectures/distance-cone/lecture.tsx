import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { formatFixed } from '../../../words/numbers.ts';
import { Checkbox } from '../../controls/choices.tsx';
import { viewFrom } from '../../scenes/geometry/camera.ts';
import { separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { defineLecture, type FigureProps, type GuidedStep, type Readout, type Scene } from '../lecture.ts';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { SpatialFigure } from '../spatial/SpatialFigure.tsx';
import { tripleSchema, viewSchema } from '../spatial/schemas.ts';
import { TripleSliders } from '../spatial/TripleSliders.tsx';
import { describeCycle, lengthOf, pointAtTime, quickening, type Trail } from '../spatial/trails.ts';
import { formatList } from '../spatial/triples.ts';
import { ENTRY_RANGE, matrixAt, repair, type State } from './model.ts';
import { sceneOf } from './scene.ts';
import { SHAPE_NAMES, TriangleView } from './TriangleView.tsx';
import { triangleOf } from './triangle.ts';

const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'A triangle is a point',
    text: 'The three squared sides $d_{ij}$ of a triangle are the entries of its distance matrix. All triangles together fill a round cone, with the equilateral ones on its axis. Drag $F$.',
    formula: 'd_{ij} = \\|p_i - p_j\\|^2',
    play: [0, 0],
  },
  {
    title: 'Flat on the boundary',
    text: 'Towards the boundary the area shrinks to nothing, and the points fall into line. Along three rays two of them coincide.',
    formula: '16\\,\\text{area}^2 = \\Big(\\sum d_{ij}\\Big)^2 - 2 \\sum d_{ij}^2',
    state: { entries: [2.56, 0.64, 0.64] },
    play: [0, 0],
  },
  {
    title: 'Outside, it breaks',
    text: 'Beyond the boundary one side is longer than the other two together. No three points, in any dimension, have these distances.',
    formula: '\\sqrt{d_{12}} > \\sqrt{d_{13}} + \\sqrt{d_{23}}',
    state: { entries: [3.61, 0.16, 0.16] },
    play: [0, 0],
  },
  {
    title: 'The nearest triangle is flat',
    text: 'Dykstra’s method shortens the long side and stretches the others until they just meet. The nearest matrix lies on the boundary, so its three points lie in a line.',
    formula: '\\min \\|F - D\\|_F \\ \\text{ over the cone}',
    play: [0, Infinity],
  },
  {
    title: 'The normal cone',
    text: 'At $(1, 1, 0)$ points 2 and 3 coincide and the cone touches the wall $d_{23} = 0$ (Example 1.3.8 of the thesis). Its normal cone is the one ray that lowers $d_{23}$ alone, so all that lies along it projects here.',
    formula: 'N_K(1, 1, 0) = \\{ (0, 0, -\\lambda) : \\lambda \\ge 0 \\}',
    state: { entries: [1, 1, -0.8], showsNormal: true, view: viewFrom(80, 14, 0.95) },
  },
  {
    title: 'Free play',
    text: 'Drag the point out of the cone and watch the repair, or set the squared sides below.',
    state: { entries: [3.61, 0.16, 0.16], showsNormal: false, view: viewFrom(14, 16) },
  },
];

function entriesAt({ model, time }: Scene<State, Trail>): Vec3 {
  return time < lengthOf([model]) ? pointAtTime(model, time) : model.end;
}

function Figure(props: FigureProps<State, Trail>): ReactElement {
  const entries = entriesAt(props);
  return (
    <SpatialFigure scene={sceneOf(props)} view={props.state.view} update={props.update}>
      <Exhibit caption={props.time > 0 ? 'Dykstra’s matrix' : 'the squared distances'}>
        <MatrixView name="Matrix" matrix={matrixAt(entries)} isFixed={(row, column) => row === column} />
      </Exhibit>
      <TriangleView triangle={triangleOf(entries)} />
    </SpatialFigure>
  );
}

function readouts(scene: Scene<State, Trail>): Readout[] {
  const { sides, shape, slack, area } = triangleOf(entriesAt(scene));
  const distance = Math.SQRT2 * separation(scene.state.entries, scene.model.end);
  return [
    { label: 'Sides', value: shape === 'imaginary' ? 'not real' : formatList(sides) },
    shape === 'broken' ? { label: 'Gap', value: formatFixed(-slack) } : { label: 'Area', value: formatFixed(area) },
    { label: 'Distance from $F$ to the cone', value: formatFixed(distance, 3) },
  ];
}

export default defineLecture<State, Trail>({
  version: 1,
  schema: z.object({ view: viewSchema, entries: tripleSchema(...ENTRY_RANGE), showsNormal: z.boolean() }),
  initial: { view: viewFrom(14, 16), entries: [1.69, 1.44, 1], showsNormal: false },
  steps: STEPS,
  glides: ['view', 'entries'],
  useModel: ({ entries }) => useMemo(() => repair(entries), [entries]),
  timeline: {
    length: (trail) => lengthOf([trail]),
    describe: ({ model, time }) => describeCycle([model], time),
    pace: quickening,
  },
  Figure,
  Controls: ({ state, update }) => (
    <>
      <TripleSliders
        labels={['Side 1–2, squared', 'Side 1–3, squared', 'Side 2–3, squared']}
        value={state.entries}
        min={ENTRY_RANGE[0]}
        max={ENTRY_RANGE[1]}
        onChange={(entries) => update({ entries })}
      />
      <Checkbox checked={state.showsNormal} onChange={(showsNormal) => update({ showsNormal })}>
        Show the normal at the nearest point
      </Checkbox>
    </>
  ),
  readouts,
  summary: ({ state, model }) =>
    `The cone of 3 by 3 distance matrices. The squared distances ${formatList(state.entries)} make ${SHAPE_NAMES[triangleOf(state.entries).shape]}. The nearest in the cone are ${formatList(model.end)}.`,
});
