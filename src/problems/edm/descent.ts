import { type Matrix, rowOf, zeros } from '../../linalg/matrix.ts';
import { dot, sum } from '../../linalg/vector.ts';
import { bfgs, DENSE_LIMIT, MEMORY, type SmoothFunction } from '../../optimize/bfgs.ts';
import { gapScale, type Iterate } from '../../optimize/iterate.ts';
import type { Settings } from '../../optimize/settings.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { principalAxes } from '../../solvers/nearest-in-cone/axes.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData } from './data.ts';
import type { Parametrisation, Placement } from './parametrisations.ts';

/** After so many steps the points have moved too far for the first scaling, and BFGS starts afresh. */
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

/** One over an estimate of each ∂²φ/∂x². Without it, short axes would converge far more slowly than long ones. */
function inverseCurvatures({ misfit }: EdmData, { axes, variables }: Placement): Float64Array {
  const n = axes.cols;
  const fromResidual = 8 * Math.sqrt(misfit(axes, new Float64Array(n)) / n);
  const curvatures = zeros(axes.rows, n);
  for (let k = 0; k < axes.rows; k++) {
    const mean = sum(rowOf(axes, k)) / n;
    const centred = rowOf(axes, k).map((entry) => entry - mean);
    const squares = dot(centred, centred);
    for (let i = 0; i < n; i++) curvatures.data[k * n + i] = 16 * (squares + n * centred[i] ** 2) + fromResidual;
  }
  return Float64Array.from(variables, (at) => 1 / curvatures.data[at]);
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
    const first = Float64Array.from(variables, (at) => placement.axes.data[at]);
    const descent = bfgs(misfitFunction(data, placement), first, inverseCurvatures(data, placement), counts);
    const reached = zeros(start.rows, start.cols);
    let firstValue: number | undefined;
    for (let steps = 0; steps < RESTART_AFTER; steps++) {
      const next = descent.next();
      if (next.done) return axes;
      const { x, value, decrement } = next.value;
      for (let v = 0; v < x.length; v++) reached.data[variables[v]] = x[v];
      axes = reached;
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
