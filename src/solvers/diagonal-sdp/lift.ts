import { multiply } from '../../linalg/dense.ts';
import { type Matrix, rowOf, zeros } from '../../linalg/matrix.ts';
import { dot } from '../../linalg/vector.ts';
import type { Reduction } from './reduction.ts';

interface HeldPart {
  readonly cross: Matrix;
  readonly diagonal: Float64Array;
  readonly weight: number;
}

/** θ on all the items. */
export function liftTheta({ free, held }: Reduction, theta: Float64Array): Float64Array {
  const all = new Float64Array(free.length + held.length);
  for (const [k, i] of free.entries()) all[i] = theta[k];
  return all;
}

/** What the held items add to a multiplier Y: −BY beside it, and BYBᵀ + wNᵀN with a diagonal of at least `floors`. */
function heldPart({ held, free, regression, nullGram }: Reduction, dual: Matrix, floors: Float64Array): HeldPart {
  const cross = multiply(regression, dual, zeros(held.length, free.length), { alpha: -1 });
  const diagonal = Float64Array.from(held, (_, k) => -dot(rowOf(cross, k), rowOf(regression, k)));
  const needed = diagonal.map((y, k) => (floors[held[k]] - y) / nullGram.data[k * (held.length + 1)]);
  return { cross, diagonal, weight: Math.max(0, ...needed.filter(Number.isFinite)) };
}

/**
 * What ⟨G, Y⟩ leaves out of a bound on the matrix as given: the variance in its null directions, and the worth of the
 * raised variances. It is rounding error unless the last digits of the data decide the answer.
 */
export function heldAllowance(reduction: Reduction, dual: Matrix, floors: Float64Array): number {
  const { diagonal, weight } = heldPart(reduction, dual, floors);
  return weight * reduction.nullVariance + dot(reduction.raises, diagonal);
}

/** A multiplier on all the items, with Yᵢᵢ ≥ `floors[i]` on the held ones. */
export function liftDual(reduction: Reduction, dual: Matrix, floors: Float64Array): Matrix {
  const { free, held, regression, nullGram } = reduction;
  const [h, f] = [held.length, free.length];
  const { cross, weight } = heldPart(reduction, dual, floors);
  const corner = multiply(cross, regression, zeros(h), { transposeB: true, alpha: -1 });
  const order = [...held, ...free];
  const lifted = zeros(h + f);
  for (let i = 0; i < h + f; i++) {
    for (let j = 0; j <= i; j++) {
      let entry: number;
      if (i < h) entry = corner.data[i * h + j] + weight * nullGram.data[i * h + j];
      else entry = j < h ? cross.data[j * f + i - h] : dual.data[(i - h) * f + j - h];
      lifted.data[order[i] * (h + f) + order[j]] = lifted.data[order[j] * (h + f) + order[i]] = entry;
    }
  }
  return lifted;
}
