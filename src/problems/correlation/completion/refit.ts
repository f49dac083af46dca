import type { Eigen } from '../../../linalg/dense.ts';
import { copyOf, type Matrix, zeros } from '../../../linalg/matrix.ts';
import { addScaled, maxAbs } from '../../../linalg/vector.ts';
import { conjugateGradients } from '../../../optimize/conjugate-gradients.ts';
import { countAbove } from '../../../optimize/psd-projection.ts';
import { positiveAxes } from '../../../solvers/nearest-in-cone/axes.ts';
import { type Entries, gatherProduct, timesEntries } from '../../../solvers/nearest-in-cone/entries.ts';
import { dropNulls } from '../../../solvers/nearest-in-cone/face.ts';

const MOST_STEPS: number = 40;
const MAX_PRODUCTS: number = 200;
const FORCING: number = 1e-3;
/** It gives up after so many steps in a row that do not bring the least error down to this share. */
const PATIENCE: number = 3;
const GAIN: number = 0.5;
const LAST_DIGITS: number = 1e-9;

export interface Refitted {
  readonly axes: Matrix;
  /** The largest error that is left. */
  readonly error: number;
}

/**
 * Moves axes V as little as it can, until the chosen entries of VᵀV meet their target: Gauss–Newton steps
 * V ← V(I + E), with E on those entries. VᵀV stays semidefinite and gains no rank, and what it sent to zero among
 * `nulls` stays so.
 */
export function refit(start: Matrix, entries: Entries, target: Float64Array, nulls?: Matrix): Refitted {
  const { rows, cols: n } = start;
  const work = zeros(rows, n);
  const errorOf = (axes: Matrix): Float64Array =>
    gatherProduct(entries, axes, axes).map((entry, k) => target[k] - entry);
  const move = (axes: Matrix, h: Float64Array): Matrix => {
    timesEntries(axes, entries, h, work);
    return nulls ? dropNulls(work, nulls) : work;
  };
  let [axes, error] = [start, errorOf(start)];
  let best = { axes, error: maxAbs(error) };
  for (let step = 0, idle = 0; step < MOST_STEPS && idle < PATIENCE; step++) {
    const squares = new Float64Array(n);
    for (let at = 0; at < axes.data.length; at++) squares[at % n] += axes.data[at] ** 2;
    if (maxAbs(error) <= 4 * Number.EPSILON * maxAbs(squares)) break;
    // The equations may depend on each other. A ridge that falls with the error copes, and keeps the convergence quadratic.
    const ridge = maxAbs(error) / 100;
    const diagonal = error.map((_, k) => squares[entries.rows[k]] + squares[entries.columns[k]] + ridge);
    const apply = (h: Float64Array, out: Float64Array): void => {
      gatherProduct(entries, axes, move(axes, h), out);
      for (let k = 0; k < out.length; k++) out[k] = 2 * out[k] + ridge * h[k];
    };
    const next = copyOf(axes);
    addScaled(
      next.data,
      1,
      move(axes, conjugateGradients({ diagonal, apply }, error, FORCING, MAX_PRODUCTS).solution).data,
    );
    [axes, error] = [next, errorOf(next)];
    idle = maxAbs(error) < GAIN * best.error ? 0 : idle + 1;
    if (maxAbs(error) < best.error) best = { axes, error: maxAbs(error) };
  }
  // The nulls are only known to rounding, which may put the last digits of the target out of reach.
  return nulls?.rows && best.error < LAST_DIGITS ? refit(best.axes, entries, target) : best;
}

/** So many ranks are tried, from the widest gap in the spectrum. */
const RANKS: number = 4;
const SMALL: number = 1e-2;

/**
 * The same from a matrix near a singular one that meets the target. Steps converge fast only at that one's rank, so the
 * small eigenvalues are cut off at each likely place, the highest rank first.
 */
export function refitAtSomeRank(
  eigen: Eigen,
  entries: Entries,
  target: Float64Array,
  goal: number,
  nulls?: Matrix,
): Matrix | undefined {
  const { values } = eigen;
  const drop = (rank: number): number => values[rank - 1] / Math.max(values[rank] ?? 0, Number.EPSILON);
  const ranks = Array.from({ length: countAbove(values, goal) }, (_, k) => k + 1)
    .filter((rank) => !(values[rank] > SMALL))
    .sort((a, b) => drop(b) - drop(a))
    .slice(0, RANKS)
    .sort((a, b) => b - a);
  for (const rank of ranks) {
    const { axes, error } = refit(positiveAxes(eigen, rank), entries, target, nulls);
    if (error <= goal) return axes;
  }
  return undefined;
}
