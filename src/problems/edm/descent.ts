import { copyOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import { type BfgsStep, bfgs, DENSE_LIMIT, MEMORY, type SmoothFunction } from '../../optimize/bfgs.ts';
import type { LinearMap } from '../../optimize/inverse-hessian.ts';
import { type Counts, gapScale, type Iterate } from '../../optimize/iterate.ts';
import type { Settings } from '../../optimize/settings.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { principalAxes } from '../../solvers/nearest-in-cone/axes.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData } from './data.ts';
import type { Parametrisation, Placement } from './parametrisations.ts';
import { amongVariables, networkInverse, pointwiseInverse } from './preconditioner.ts';

/** After so many steps the points have moved too far for the first scaling, and BFGS starts afresh. With gaps the scaling is fixed. */
const RESTART_AFTER: number = 200;
/** So it does before it stops, if φ has shrunk by this factor: axes that are vanishing would pass for converged. */
const STALE: number = 16;
/** The bound lags the objective, so φ is minimised to this share of the tolerance. */
const ACCURACY: number = 1e-4;

/** φ as a function of the variables. Each evaluation leaves its point in the placement's axes. */
export function misfitFunction({ misfit, size }: EdmData, { axes, variables }: Placement): SmoothFunction {
  const rowSums = new Float64Array(axes.cols);
  const full = zeros(axes.rows, axes.cols);
  return {
    evaluate: (x, gradient) => {
      for (let v = 0; v < x.length; v++) axes.data[variables[v]] = x[v];
      const value = misfit(axes, rowSums, full);
      for (let v = 0; v < x.length; v++) gradient[v] = full.data[variables[v]];
      return value;
    },
    rounding: (value) => 16 * Number.EPSILON * size * Math.sqrt(value),
  };
}

/** BFGS on φ from a placement. Each step gives the points that it reached, in an array that later steps reuse. */
export function* descentFrom(
  data: EdmData,
  placement: Placement,
  counts: Counts,
): Generator<BfgsStep & { axes: Matrix }> {
  const { axes, variables } = placement;
  const { evaluate, rounding } = misfitFunction(data, placement);
  let latest = 0;
  const remembering: SmoothFunction['evaluate'] = (x, gradient) => {
    latest = evaluate(x, gradient);
    return latest;
  };
  const fixed = data.isComplete ? undefined : networkInverse(data.squared, axes.rows);
  const preconditioner = (): LinearMap => amongVariables(fixed ?? pointwiseInverse(axes, latest), placement);
  const start = new Float64Array(variables.length).map((_, v) => axes.data[variables[v]]);
  // A search that fails leaves its last trial in the placement.
  const reached = copyOf(axes);
  for (const step of bfgs({ evaluate: remembering, rounding }, start, preconditioner, counts)) {
    reached.data.set(axes.data);
    yield { ...step, axes: reached };
  }
}

/** A fall in φ that is too small to matter to the stopping test. */
function negligibleFall({ size, scale }: EdmData, { tolerance, changeTolerance }: Settings, value: number): number {
  const objective = Math.sqrt(value);
  const forGap = ACCURACY * tolerance * objective * gapScale(objective, 2 * size);
  const forChange = changeTolerance === undefined ? Infinity : ACCURACY * (changeTolerance / scale) ** 2;
  return Math.max(Math.min(forGap, forChange), (8 * Number.EPSILON * size) ** 2);
}

/** How many steps cost about as much as one certificate. */
function certificateSpacing({ dimension }: EdmData, { rows: rank, cols: n }: Matrix): number {
  return Math.ceil(dimension === undefined ? n / (16 + 4 * rank) - 1 / 2 : n / 300);
}

/** Minimises φ by BFGS at the rank of `start`, and returns where it ends. Its first step carries the `event`. */
export function* descend(
  data: EdmData,
  start: Matrix,
  parametrisation: Parametrisation,
  { counts, settings, note }: MethodContext,
  { line, event }: { line: number; event?: string },
): Generator<Iterate<ConePoint>, Matrix, void> {
  const spacing = certificateSpacing(data, start);
  let axes = start;
  for (;;) {
    const placement = parametrisation(principalAxes(axes));
    const { variables } = placement;
    if (variables.length > DENSE_LIMIT) {
      note(`With over ${DENSE_LIMIT} variables, BFGS keeps only its last ${MEMORY} steps (limited memory).`);
    }
    const descent = descentFrom(data, placement, counts);
    let firstValue: number | undefined;
    for (let steps = 0; steps < RESTART_AFTER || !data.isComplete; steps++) {
      const next = descent.next();
      if (next.done) return axes;
      const { x, value, decrement } = next.value;
      axes = next.value.axes;
      const details = { variables: x.length };
      yield { point: { axes }, phase: 'bfgs', line, event, spacing, details };
      event = undefined;
      firstValue ??= value;
      if (decrement > negligibleFall(data, settings, value)) continue;
      if (STALE * value >= firstValue) return axes;
      break;
    }
  }
}
