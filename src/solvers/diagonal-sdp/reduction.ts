import { cholesky, choleskyInverse, multiply, sumOuterProducts, symmetricEigen } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, rowOf, rowsOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { dot } from '../../linalg/vector.ts';
import { block, congruence, gramOf, indices, pick, withScaledColumns } from './blocks.ts';

/**
 * F − diag θ ⪰ 0 forces θᵢ = 0 wherever a null vector of F is not zero. What is left is a problem of the same form
 * on the Schur complement G of those items, and G is positive definite.
 */
export interface Reduction {
  readonly free: readonly number[];
  /** The items whose θᵢ is forced to 0. */
  readonly held: readonly number[];
  readonly heldRank: number;
  /** G, with its Cholesky factor and its inverse. */
  readonly matrix: Matrix;
  readonly factor: Matrix;
  readonly inverse: Matrix;
  /** Held by free: the coefficients of each free item's regression on the held ones. */
  readonly regression: Matrix;
  /** NᵀN for a basis N of the null space, on the held items. */
  readonly nullGram: Matrix;
}

/** Times the number of items: an eigenvalue of the correlations that is this small is rounding error. */
const ROUNDING: number = 1e-14;
/** A singular matrix printed to ten digits or more has no eigenvalue of its correlations below minus this. */
const PRINTING: number = 1e-9;
/** A perturbation of size ε can put about ε into the square of an entry of a null vector. */
const SUPPORT_MARGIN: number = 100;

type Factored = Pick<Reduction, 'matrix' | 'factor' | 'inverse'>;

function factored(matrix: Matrix): Factored | undefined {
  const factor = zeros(matrix.rows);
  if (!cholesky(matrix, factor)) return undefined;
  return { matrix, factor, inverse: choleskyInverse(factor, zeros(matrix.rows)) };
}

/** The factors that turn covariances into correlations; 1 for a constant item. */
export function standardisers(matrix: Matrix): Float64Array {
  return diagonalOf(matrix).map((variance) => (variance > 0 ? 1 / Math.sqrt(variance) : 1));
}

function holding(matrix: Matrix, held: readonly number[], nullity: number): Reduction | undefined {
  const free = indices(matrix.rows).filter((i) => !held.includes(i));
  const heldBlock = block(matrix, held);
  const scales = standardisers(heldBlock);
  const { values, vectors } = symmetricEigen(congruence(heldBlock, scales));
  const heldRank = held.length - nullity;
  const directions = withScaledColumns(vectors, scales);
  const range = rowsOf(directions, 0, heldRank);
  const loadings = multiply(range, block(matrix, held, free), zeros(heldRank, free.length));
  const weights = values.subarray(0, heldRank).map((value) => -1 / value);
  const rest = factored(sumOuterProducts(loadings, weights, block(matrix, free), 1));
  const coefficients = tabulate(heldRank, free.length, (k, j) => loadings.data[k * free.length + j] / values[k]);
  const regression = multiply(range, coefficients, zeros(held.length, free.length), { transposeA: true });
  const nullGram = gramOf(rowsOf(directions, heldRank, held.length));
  return rest && { ...rest, free, held, heldRank, regression, nullGram };
}

/** Nothing when the matrix is indefinite. */
export function reduce(matrix: Matrix): Reduction | undefined {
  const n = matrix.rows;
  const variances = diagonalOf(matrix);
  if (variances.some((variance, i) => variance <= 0 && rowOf(matrix, i).some((entry) => entry !== 0))) return undefined;

  const whole = factored(matrix);
  const nothingHeld = { free: indices(n), held: [], heldRank: 0, regression: zeros(0, n), nullGram: zeros(0) };
  // The trace of the inverse of the correlations bounds the reciprocal of their least eigenvalue.
  if (whole && dot(diagonalOf(whole.inverse), variances) * ROUNDING * n < 1) return { ...whole, ...nothingHeld };

  const { values, vectors } = symmetricEigen(congruence(matrix, standardisers(matrix)));
  if (values[n - 1] < -PRINTING) return undefined;
  const noise = Math.max(ROUNDING * n, -4 * values[n - 1]);
  const nullity = values.filter((value) => value <= noise).length;
  if (nullity === 0) return whole && { ...whole, ...nothingHeld };
  const support = diagonalOf(gramOf(rowsOf(vectors, n - nullity, n)));
  const held = indices(n).filter((i) => support[i] > SUPPORT_MARGIN * noise);
  return holding(matrix, held, nullity);
}

/** θ on all the items. */
export function liftTheta({ free, held }: Reduction, theta: Float64Array): Float64Array {
  const all = new Float64Array(free.length + held.length);
  for (const [k, i] of free.entries()) all[i] = theta[k];
  return all;
}

/** A multiplier on all the items with the same ⟨F, Y⟩, and with Yᵢᵢ ≥ `floors[i]` on the held ones. */
export function liftDual(reduction: Reduction, dual: Matrix, floors: Float64Array): Matrix {
  const { free, held, regression, nullGram } = reduction;
  const [h, f] = [held.length, free.length];
  const cross = multiply(regression, dual, zeros(h, f), { alpha: -1 });
  const corner = multiply(cross, regression, zeros(h), { transposeB: true, alpha: -1 });
  const needed = pick(floors, held).map((floor, k) => (floor - corner.data[k * (h + 1)]) / nullGram.data[k * (h + 1)]);
  const weight = Math.max(0, ...needed.filter(Number.isFinite));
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
