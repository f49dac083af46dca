import { z } from 'zod';
import { countOf, formatNumber } from '../../../words/numbers.ts';
import { Slider } from '../../controls/Slider.tsx';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { frameAt, type Racing } from '../use-race.ts';
import { Figure } from './Figure.tsx';
import { entrantsOf, lengthOf, MOST_RANK, MOST_STEADY, type State, useModel } from './model.ts';

function readouts({ model, state, time }: Scene<State, Racing>): Readout[] {
  return entrantsOf(model, state).map((entrant) => {
    const { method, status, iterations } = entrant.result;
    const { gap, rank } = frameAt(entrant, time);
    const ending = status === 'solved' ? countOf(iterations, 'step') : 'stuck';
    return {
      method,
      label: entrant.name,
      value: time >= iterations ? ending : formatNumber(gap, 1),
      note: `rank ${rank}`,
    };
  });
}

export default defineLecture<State, Racing>({
  version: 1,
  schema: z.object({
    rank: z.int().min(1).max(MOST_RANK),
    s: z.int().min(1).max(MOST_STEADY),
    shown: z.int().min(1).max(3),
  }),
  initial: { rank: 5, s: 8, shown: 3 },
  steps: [
    {
      title: 'Three ways to one answer',
      text: 'Road distances between 21 European cities fit no set of points exactly. Three methods seek the nearest squared distances $D$ that do, given those of the roads, $F$. The answer’s rank is not known beforehand.',
      formula: '\\min_{D \\text{ Euclidean}} \\|F - D\\|',
    },
    {
      title: 'Projection finds the rank, then crawls',
      text: 'Dykstra’s method has the right rank within ten steps. After that it gains digits at one slow, steady rate, and each step is an eigendecomposition.',
      formula: '\\text{error}_{k+1} \\approx c \\cdot \\text{error}_k',
      state: { shown: 1 },
      play: [0, Infinity],
    },
    {
      title: 'BFGS is fast at the right rank',
      text: 'Told that the rank is 6, BFGS moves points in six dimensions, with no constraint left. It learns the curvature, and needs far fewer steps.',
      formula: '\\min_{p_i \\in \\mathbb{R}^r} \\sum_{ij} \\bigl(f_{ij} - \\|p_i - p_j\\|^2\\bigr)^2',
      state: { shown: 2, rank: 6 },
      play: [0, Infinity],
    },
    {
      title: 'Too low a rank is stuck',
      text: 'In five dimensions it settles on the best that it can find there, which is not the answer.',
      formula: 'r < r^*',
      state: { rank: 5 },
    },
    {
      title: 'Too high a rank is slow',
      text: 'At rank 11 it takes nearly twice as many steps as at rank 6, each with more variables. The spare dimensions must first shrink to nothing, which is the drop in the lower chart.',
      formula: 'r\\,(n - 1) \\text{ variables}',
      state: { rank: 11 },
    },
    {
      title: 'The hybrid takes both',
      text: 'Project until the rank has held for $s$ steps, then hand the points to BFGS. If the rank proves too low, one more projection corrects it.',
      formula: 'r_k = r_{k-1} = \\dots = r_{k-s}',
      state: { shown: 3 },
      play: [0, Infinity],
    },
    {
      title: 'Free play',
      text: 'Here any $s$ up to about ten does equally well, and a larger one wastes projections. Steps differ in cost: the workbench races by the clock.',
      state: { rank: 5, s: 2 },
    },
  ],
  useModel,
  timeline: { length: lengthOf, describe: ({ time }) => `step ${Math.floor(time)}`, pace: ({ time }) => 6 + time / 3 },
  Figure,
  Controls: ({ state: { rank, s, shown }, update }) => (
    <>
      <Slider
        label="Rank for BFGS"
        value={rank}
        min={1}
        max={MOST_RANK}
        step={1}
        onChange={(to) => update({ rank: to, shown: Math.max(shown, 2) })}
      />
      <Slider
        label="Steady steps s"
        value={s}
        min={1}
        max={MOST_STEADY}
        step={1}
        onChange={(to) => update({ s: to, shown: 3 })}
      />
    </>
  ),
  readouts,
  summary: (scene) =>
    `Error and rank against steps on European road distances. ${readouts(scene)
      .map(({ label, value, note }) => `${label}: ${value}, ${note}.`)
      .join(' ')}`,
});
