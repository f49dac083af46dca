import { z } from 'zod';
import { formatFixed } from '../../../words/numbers.ts';
import { Checkbox } from '../../controls/choices.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { frameAt, type Racing } from '../use-race.ts';
import { Figure } from './Figure.tsx';
import { comparisonOf, type State, SUBTESTS, useModel } from './model.ts';

function readouts({ model, state, time }: Scene<State, Racing>): Readout[] {
  const comparison = comparisonOf(model, state);
  if (!comparison) return [];
  const rows = comparison.runs.map((run): Readout => {
    const { method, status, iterations } = run.result;
    const ending = status === 'solved' ? 'proved' : 'not proved';
    return {
      method,
      label: run.name,
      value: formatFixed(frameAt(run, time).objective),
      note: time >= iterations ? ending : 'moving',
    };
  });
  const { bound } = frameAt(comparison.runs[comparison.runs.length - 1], time);
  return [
    ...rows,
    { label: 'Its dual bound', value: formatFixed(bound), note: 'from below' },
    { label: 'Least $\\|x\\|$', value: formatFixed(comparison.optimum.objective), note: 'reference' },
  ];
}

export default defineLecture<State, Racing>({
  version: 1,
  schema: z.object({ subtests: z.int().min(SUBTESTS[0]).max(SUBTESTS[1]), hasBoth: z.boolean() }),
  initial: { subtests: 20, hasBoth: true },
  steps: [
    {
      title: 'Two runs, two answers',
      text: 'Keep the covariances $\\bar F$ of Woodhouse’s 20 subtests, and find the shortest diagonal $x$ up to the variances $v$. Both runs project onto the cone, the covariances and the bounds, and end apart.',
      formula: '\\min \\|x\\| : \\; \\bar F + \\operatorname{diag} x \\succeq 0, \\; x \\le v',
    },
    {
      title: 'Drop the correction on the bounds',
      text: 'An affine set needs no correction, so it is tempting to keep one for the cone alone. The method then settles, and its point is feasible. Nothing looks wrong.',
      formula: 'x \\leftarrow \\min(x,\\, v)',
      state: { hasBoth: false },
      play: [0, Infinity],
    },
    {
      title: 'What is cut is never given back',
      text: 'The bounds are not affine. Early cycles overshoot them and are cut down; only a correction $b$ can return a cut that later proves too deep.',
      formula: '\\begin{aligned} z &= x + b \\\\[-2pt] x &= \\min(z,\\, v), \\quad b = z - x \\end{aligned}',
      state: { hasBoth: true },
      play: [0, Infinity],
    },
    {
      title: 'The fault can hide',
      text: 'On the first 12 subtests the two agree, so small trials pass. Only a dual bound tells a point that has settled from one that is optimal.',
      formula: '\\text{dual bound} \\le \\|x^*\\| \\le \\|x\\|',
      state: { subtests: 12 },
    },
    {
      title: 'Free play',
      text: 'Add subtests one at a time, and find where the two methods part.',
      state: { subtests: 16 },
    },
  ],
  useModel,
  timeline: {
    length: (model, state) => comparisonOf(model, state)?.cycles ?? 0,
    describe: ({ time }) => `cycle ${Math.floor(time).toLocaleString('en')}`,
    pace: ({ time }) => 10 + 0.6 * time,
  },
  Figure,
  Controls: ({ state: { subtests, hasBoth }, update }) => (
    <>
      <Slider
        label="Subtests"
        value={subtests}
        min={SUBTESTS[0]}
        max={SUBTESTS[1]}
        step={1}
        shown={`1–${subtests}`}
        onChange={(to) => update({ subtests: to })}
      />
      <Checkbox checked={hasBoth} onChange={(to) => update({ hasBoth: to })}>
        Show the method with every correction
      </Checkbox>
    </>
  ),
  readouts,
  summary: (scene) =>
    `The length of the diagonal, cycle by cycle, on ${scene.state.subtests} of Woodhouse’s subtests. ${readouts(scene)
      .map(({ label, value }) => `${label.replace('$\\|x\\|$', 'length')}: ${value}.`)
      .join(' ')}`,
});
