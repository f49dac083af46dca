import type { Matrix } from '../../linalg/matrix.ts';
import { bfgs } from '../../optimize/bfgs.ts';
import type { Counts } from '../../optimize/iterate.ts';
import type { MapData, MapMethod } from './data.ts';
import type { Loss } from './losses.ts';
import { type DescentStep, FIRST_LINE, LAST_LINE, search } from './search.ts';

function* steps({ pairs: { degrees } }: MapData, counts: Counts, loss: Loss, start: Matrix): Generator<DescentStep> {
  let curvature = 1;
  const smooth = {
    evaluate(x: Float64Array, gradient: Float64Array): number {
      const evaluation = loss({ ...start, data: x }, gradient);
      curvature = evaluation.curvature;
      return evaluation.value;
    },
    rounding: (value: number): number => 16 * Number.EPSILON * Math.sqrt(value),
  };
  // With all pairs at one weight, this makes the first step nearly SMACOF's.
  const preconditioner =
    () =>
    (x: Float64Array, out: Float64Array): void => {
      for (let at = 0; at < x.length; at++) out[at] = x[at] / (curvature * degrees[at % degrees.length]);
    };
  for (const { x, value, decrement } of bfgs(smooth, start.data, preconditioner, counts, true)) {
    yield { axes: { ...start, data: x.slice() }, value, fall: decrement };
  }
}

export const lbfgs: MapMethod = {
  id: 'lbfgs',
  name: 'L-BFGS',
  idea: 'Move the points downhill on the stress, with its curvature estimated from the last few steps. It minimises what SMACOF does, in far fewer passes over the pairs.',
  steps: [
    FIRST_LINE,
    'Find the gradient $g$ of the loss. For an ordinal fit, first fit $\\hat d$ to $d$ by monotone regression.',
    'Search along $-Hg$, and update $H$ from the step and the change in $g$.',
    LAST_LINE,
  ],
  parameters: [],
  run: (data, context) =>
    search(data, { phase: 'bfgs', steps: (loss, start, counts) => steps(data, counts, loss, start) }, context),
};
