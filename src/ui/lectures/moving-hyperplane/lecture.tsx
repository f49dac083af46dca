import { z } from 'zod';
import { apart } from '../../../optimize/plane-points.ts';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { pointSchema, setSchema } from '../../plot/schemas.ts';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { Figure } from './Figure.tsx';
import { heightOf, LEVELS, type Model, rateLaw, runGlunt, type State } from './model.ts';

const SETS: Readonly<Record<State['set']['kind'], State['set']>> = {
  ellipse: { kind: 'ellipse', at: [1.5, 1.1], radii: [1.9, 0.95], angle: -25 },
  polygon: {
    kind: 'polygon',
    at: [1.5, 1.1],
    corners: [
      [-1.2, -0.6],
      [0.4, -1.3],
      [1.7, -0.9],
      [1.3, 0.8],
      [-1.3, 1.2],
    ],
  },
};

const ENDINGS: Readonly<Record<Model['ending'], string>> = {
  exact: 'exact after',
  linear: 'six digits after',
  'too-high': 'stopped short after',
  unfinished: 'still moving after',
};

const outcomeOf = ({ ending, iterations }: Model): string => `${ENDINGS[ending]} ${countOf(iterations, 'iteration')}`;

function readouts({ state, model, time }: Scene<State, Model>): Readout[] {
  const { path, lowest, least, ending } = model;
  const [before, last] = [3, 1].map((back) => apart(path[Math.max(0, path.length - back)], lowest));
  const law = rateLaw(state, least);
  const rate = { exact: 'finite', 'too-high': 'to the wrong point', linear: '', unfinished: '' }[ending];
  return [
    { label: 'Glunt’s $x + y$', value: formatFixed(heightOf(path[2 * Math.floor(time / 2)]), 6), method: 'glunt' },
    { label: 'Least $x + y$ on $K$', value: formatFixed(least, 6) },
    { label: 'Convergence', value: rate || `linear, rate ${formatFixed(last / before || 0)}` },
    ...(law
      ? [
          {
            label: `$R$ = ${formatFixed(law.radius)} and $d$ = ${formatFixed(law.gap)} predict`,
            value: formatFixed(law.radius / (law.radius + law.gap)),
          },
        ]
      : []),
  ];
}

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({
    set: setSchema.refine((set): set is State['set'] => set.kind in SETS),
    start: pointSchema,
    level: z.number().min(LEVELS[0]).max(LEVELS[1]),
  }),
  initial: { set: SETS.ellipse, start: [3.3, -1.3], level: -0.5 },
  glides: ['level', 'start'],
  steps: [
    {
      title: 'A linear objective, by projection',
      text: 'To minimise $x + y$ over a convex set $K$, Glunt lays a level line $L_\\tau$ below it. The point of $K$ closest to that line is the answer.',
      formula: 'L_\\tau = \\{\\, x + y = \\tau \\,\\}, \\quad \\tau < \\min_K\\, (x + y)',
    },
    {
      title: 'Alternate across the gap',
      text: 'Project onto the line, then back onto $K$. The value falls at every iteration; where $K$ is smooth, the distance from the answer shrinks by a steady factor and never reaches zero.',
      formula: 'p \\leftarrow P_K\\, P_{L_\\tau}\\, p',
      play: [0, Infinity],
    },
    {
      title: 'A lower line is faster',
      text: 'From further away each projection swings further round. The factor depends on the gap $d$ between the line and $K$, and on the radius of curvature $R$ of $K$ at the answer.',
      formula: '\\text{rate} = \\frac{R}{R + d}',
      state: { level: -3 },
    },
    {
      title: 'A corner ends it',
      text: 'The whole shaded wedge, the normal cone $N_K$, projects onto the corner. Once the line’s point falls in that wedge, the next iterate is exact.',
      formula: 'P_K\\, q = p^* \\iff q - p^* \\in N_K(p^*)',
      state: { set: SETS.polygon, level: -1.5 },
      play: [0, Infinity],
    },
    {
      title: 'Too high a line fails',
      text: 'If the line cuts $K$, the method stops at a common point, with the value $\\tau$. That is how it knows to lower $\\tau$ and go on.',
      formula: '\\tau > \\min_K\\, (x + y) \\implies x + y \\to \\tau',
      state: { level: 1.8 },
    },
    {
      title: 'Free play',
      text: 'Drag the line, the start and the set, and reshape the set by its diamonds.',
      state: { set: SETS.ellipse, level: -1 },
    },
  ],
  useModel: runGlunt,
  timeline: {
    length: ({ path }) => path.length - 1,
    describe: ({ model, time }) => {
      if (time >= 2 * model.iterations) return outcomeOf(model);
      return time === 0
        ? 'at the start'
        : `iteration ${Math.ceil(time / 2)}: project onto ${Math.ceil(time) % 2 ? 'the line' : 'K'}`;
    },
    pace: ({ time }) => 1.3 * Math.max(1, time / 5) ** 1.5,
  },
  Figure,
  Controls: ({ state: { set, level }, update }) => (
    <>
      <Slider
        label="Level τ"
        value={level}
        min={LEVELS[0]}
        max={LEVELS[1]}
        step={0.05}
        shown={formatFixed(level)}
        onChange={(to) => update({ level: to })}
      />
      <Segmented
        label="The set"
        value={set.kind}
        choices={[
          { value: 'ellipse', label: 'Smooth set' },
          { value: 'polygon', label: 'Cornered set' },
        ]}
        onChange={(kind) => update({ set: SETS[kind] })}
      />
    </>
  ),
  readouts,
  summary: ({ state, model }) =>
    `Glunt’s method alternates between the ${state.set.kind} and the line x + y = ${formatFixed(state.level)}. The least value is ${formatFixed(model.least, 3)}; ${outcomeOf(model)}.`,
});
