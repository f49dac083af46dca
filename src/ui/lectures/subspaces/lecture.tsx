import type { ReactElement } from 'react';
import { z } from 'zod';
import { dykstra, type HalfStep, vonNeumann } from '../../../optimize/alternating.ts';
import {
  along,
  apart,
  degreesOf,
  heading,
  lengthOf,
  type Point,
  pointOf,
  times,
} from '../../../optimize/plane-points.ts';
import { type PlaneSet, projectionOnto } from '../../../optimize/plane-sets.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { Slider } from '../../controls/Slider.tsx';
import type { Scale } from '../../plot/axis.ts';
import { Chart } from '../../plot/Chart.tsx';
import { type Mark, methodLine, pathUntil } from '../../plot/marks.ts';
import { clamp } from '../../plot/motion.ts';
import { arc } from '../../plot/outlines.ts';
import { Panes } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import { pointSchema } from '../../plot/schemas.ts';
import { setMarks } from '../../plot/set-marks.ts';
import type { Extent } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { defineLecture, type FigureProps } from '../lecture.ts';

interface State {
  degrees: number;
  start: Point;
}

interface Model {
  lines: readonly PlaneSet[];
  plain: readonly Point[];
  corrected: readonly Point[];
  /** The error's ratio from the first cycle to the second; NaN when the first leaves none. */
  rate: number;
  predicted: number;
}

const CYCLES: number = 30;
const [LEAST_ANGLE, MOST_ANGLE]: readonly number[] = [3, 90];
const EXTENT: Extent = { x: [-0.5, 4], y: [-0.6, 3.1] };
const ERROR_AXIS: Scale = { title: 'Distance from the answer', range: [-5, 1], kind: 'powers' };

function useModel({ degrees, start }: State): Model {
  const lines = [0, degrees].map((angle): PlaneSet => ({ kind: 'line', at: [0, 0], angle }));
  const [plain, corrected] = [vonNeumann, dykstra].map((method) => {
    const steps: Iterator<HalfStep, never> = method(Float64Array.from(start), lines.map(projectionOnto));
    return [start, ...Array.from({ length: 2 * CYCLES }, () => pointOf(steps.next().value.point))];
  });
  const rate = lengthOf(plain[2]) > 1e-12 ? lengthOf(plain[4]) / lengthOf(plain[2]) : Number.NaN;
  return { lines, plain, corrected, rate, predicted: heading(degrees)[0] ** 2 };
}

function Figure({ state: { degrees, start }, model, time, update }: FigureProps<State, Model>): ReactElement {
  const turn = (to: number): void => update({ degrees: clamp(Math.round(to), LEAST_ANGLE, MOST_ANGLE) });
  const [green, purple] = ['var(--green)', 'var(--purple)'];
  const knob = times(2.8, heading(degrees));
  const plane: Mark[] = [
    { kind: 'area', id: 'angle', points: [[0, 0], ...arc([0, 0], 0.55, 0, degrees)], opacity: 0.12 },
    {
      kind: 'area',
      id: 'triangle',
      points: [[0, 0], model.plain[1], model.plain[2]],
      colour: 'var(--highlight)',
      opacity: time < 2 ? 0 : 0.1,
    },
    ...setMarks(model.lines[0], { id: 'K1', colour: green }),
    ...setMarks(model.lines[1], { id: 'K2', colour: purple }),
    methodLine('dykstra', pathUntil(model.corrected, time), { width: 2 }),
    methodLine('von-neumann', pathUntil(model.plain, time), { width: 2.8 }),
    { kind: 'ring', id: 'nearest', at: [0, 0] },
    {
      kind: 'handle',
      id: 'turn',
      name: 'Turn K2',
      at: knob,
      colour: purple,
      onMove: (to) => turn(degreesOf(to)),
      onNudge: (steps) => turn(degrees + steps),
    },
    { kind: 'handle', id: 'start', name: 'Start', at: start, onMove: (to) => update({ start: to }) },
    { kind: 'label', id: 'name-start', at: start, text: 'start $f$', side: 110 },
    {
      kind: 'label',
      id: 'name-correction',
      at: along(start, model.plain[1], 0.5),
      text: '$y_1$',
      colour: green,
      side: 0,
      size: 1.15,
    },
    { kind: 'label', id: 'name-angle', at: [0.45, 0], text: `$θ$ = ${Math.round(degrees)}°`, side: -70 },
    { kind: 'label', id: 'name-K1', at: [2.8, 0], text: '$K_1$', colour: green, side: -90, size: 1.25 },
    { kind: 'label', id: 'name-K2', at: knob, text: '$K_2$', colour: purple, side: degrees + 90, size: 1.25 },
    { kind: 'label', id: 'name-nearest', at: [0, 0], text: 'answer', side: 115, size: 0.92 },
  ];

  const errors = (path: readonly Point[]): Point[] =>
    path.filter((_, move) => move % 2 === 0).map((point, cycle) => [cycle, Math.log10(lengthOf(point) + 1e-30)]);
  const [measured, corrected] = [errors(model.plain), errors(model.corrected)];
  const law = (cycle: number): Point => [cycle, measured[1][1] + (cycle - 1) * Math.log10(model.predicted)];
  const lastSeen = Math.max(
    1,
    measured.findLastIndex(([, power]) => power > ERROR_AXIS.range[0]),
  );
  const nameAt = (share: number): Point => measured[Math.floor(Math.min(time / 2, share * lastSeen))];
  const chart: Mark[] = [
    { kind: 'line', id: 'law', points: [law(1), law(CYCLES)], width: 11, opacity: 0.12 },
    methodLine('dykstra', pathUntil(corrected, time / 2)),
    methodLine('von-neumann', pathUntil(measured, time / 2), { width: 3.2 }),
    { kind: 'label', id: 'name-dykstra', at: nameAt(0.3), text: 'Dykstra', colour: methodStyle('dykstra').colour },
    {
      kind: 'label',
      id: 'name-plain',
      at: nameAt(0.55),
      text: 'von Neumann',
      colour: methodStyle('von-neumann').colour,
      side: -135,
    },
    {
      kind: 'label',
      id: 'name-law',
      at: law(0.8 * lastSeen),
      text: '× cos$^2 θ$ per cycle',
      colour: 'var(--ink-soft)',
      size: 0.92,
    },
  ];
  return (
    <Panes shares={[3, 2]}>
      <Plane name="Two lines" extent={EXTENT} marks={() => plane} />
      <Chart x={{ title: 'cycles', range: [0, CYCLES], kind: 'counts' }} y={ERROR_AXIS} marks={chart} />
    </Panes>
  );
}

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({ degrees: z.number().min(LEAST_ANGLE).max(MOST_ANGLE), start: pointSchema }),
  initial: { degrees: 30, start: [3.6, 2.7] },
  glides: ['degrees', 'start'],
  steps: [
    {
      title: 'On subspaces the methods coincide',
      text: 'Dykstra’s correction, such as $y_1$ from the first landing back to $f$, is perpendicular to its line, so the next projection removes it again. The two paths are one, and it leads to the nearest point.',
      formula: 'P_i\\,(x + y_i) = P_i\\, x',
    },
    {
      title: 'Each cycle multiplies by cos²θ',
      text: 'Every projection is one side of a right triangle like the shaded one, and shortens the distance to the answer by the factor $\\cos\\theta$. On a logarithmic scale that is a straight line.',
      formula: '\\|x_{k+1}\\| = \\cos^2\\theta\\; \\|x_k\\|',
      play: [0, Infinity],
    },
    {
      title: 'A narrow angle crawls',
      text: 'At $10^\\circ$ a cycle removes only 3% of the error. The steps are tiny while the answer is far, so a small step is no proof of convergence.',
      formula: '\\text{cycles per digit} = \\frac{-1}{\\log_{10} \\cos^2\\theta}',
      state: { degrees: 10 },
    },
    {
      title: 'A wide angle is quick',
      text: 'At $75^\\circ$ each cycle gains more than a digit. At a right angle the first cycle is exact.',
      formula: '\\cos^2 75^\\circ \\approx 0.067',
      state: { degrees: 75 },
    },
    {
      title: 'Free play',
      text: 'Turn the line and move the start. Only the angle changes the slope.',
      state: { degrees: 40 },
    },
  ],
  useModel,
  timeline: {
    length: () => 2 * CYCLES,
    describe: ({ time }) => `cycle ${Math.ceil(time / 2)} of ${CYCLES}`,
    pace: ({ time }) => 1.2 + time / 2,
  },
  Figure,
  Controls: ({ state: { degrees }, update }) => (
    <Slider
      label="Angle θ"
      value={degrees}
      min={LEAST_ANGLE}
      max={MOST_ANGLE}
      step={1}
      shown={`${Math.round(degrees)}°`}
      onChange={(to) => update({ degrees: to })}
    />
  ),
  readouts: ({ model: { plain, corrected, rate, predicted } }) => [
    { label: 'Measured rate', value: Number.isNaN(rate) ? 'exact at once' : formatFixed(rate, 4) },
    { label: '$\\cos^2\\theta$', value: formatFixed(predicted, 4) },
    { label: 'Cycles for each digit', value: Number.isNaN(rate) ? '–' : formatNumber(-1 / Math.log10(rate), 3) },
    {
      label: 'The two paths differ by',
      value: formatFixed(Math.max(...plain.map((point, i) => apart(point, corrected[i]))), 6),
    },
  ],
  summary: ({ state, model }) =>
    `Two lines meet at ${Math.round(state.degrees)} degrees. Both methods take the same zigzag to where they cross, and after ${CYCLES} cycles are ${formatNumber(lengthOf(model.plain[2 * CYCLES]), 2)} from it.`,
});
