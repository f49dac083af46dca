import { cholesky, choleskyInverse, multiply, symmetricEigen, triangularInverse } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, rowOf, rowsOf, transposed, zeros } from '../../linalg/matrix.ts';
import { dot, maxAbs, sum } from '../../linalg/vector.ts';
import { block, congruence, gramOf, indices, withScaledColumns } from './blocks.ts';
import { NEARLY_DEPENDENT } from './data.ts';
import { preciseCholesky } from './precise-cholesky.ts';

/**
 * F − diag θ ⪰ 0 forces θᵢ = 0 wherever a null vector of F is not zero. What is left is a problem of the same form
 * on the Schur complement G of those items, and G is positive definite. No direction is dropped on the way: the held
 * variances are raised by their rounding error, so a θ that is feasible for G is feasible for F to that error.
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
  /** What was added to each held variance. */
  readonly raises: Float64Array;
  /** NᵀN for a basis N of the null space, on the held items. */
  readonly nullGram: Matrix;
  /** At least ⟨F, NᵀN⟩, which would be 0 if F were exactly singular. */
  readonly nullVariance: number;
}

/** Times the number of items: an eigenvalue of the correlations that is this small is rounding error. */
const ROUNDING: number = 1e-14;
/** A singular matrix printed to ten digits or more has no eigenvalue of its correlations below minus this. */
const PRINTING: number = 1e-9;
/** A perturbation of size ε can put about ε into the square of an entry of a null vector. */
const SUPPORT_MARGIN: number = 100;
/** Times ε and the largest eigenvalue: how far from 0 the least one of an exactly singular matrix is computed. */
const EIGEN_ROUNDING: number = 4;

type Complement = Pick<Reduction, 'matrix' | 'factor' | 'inverse' | 'regression'>;

/** The factors that turn covariances into correlations; 1 for a constant item. */
export function standardisers(matrix: Matrix): Float64Array {
  return diagonalOf(matrix).map((variance) => (variance > 0 ? 1 / Math.sqrt(variance) : 1));
}

/** The Schur complement of the first h items, from the Cholesky factor of them all. */
function complementFrom(ordered: Matrix, whole: Matrix, h: number): Complement {
  const [held, free] = [indices(h), indices(ordered.rows).slice(h)];
  const factor = h === 0 ? whole : block(whole, free);
  const heldInverse = triangularInverse(block(whole, held), zeros(h));
  const options = { transposeA: true, transposeB: true };
  return {
    matrix: h === 0 ? ordered : gramOf(transposed(factor)),
    factor,
    inverse: choleskyInverse(factor, zeros(free.length)),
    regression: multiply(heldInverse, block(whole, free, held), zeros(h, free.length), options),
  };
}

/** Whether a free item is so nearly a combination of the others that rounding in the factor would show. */
function isDelicate(ordered: Matrix, { inverse, regression }: Complement): boolean {
  const { rows: h, cols: f, data } = regression;
  const variances = diagonalOf(ordered);
  return diagonalOf(inverse).some((precision, j) => {
    const cancelled = indices(h).reduce((total, i) => total + variances[i] * data[i * f + j] ** 2, variances[h + j]);
    return precision * cancelled * NEARLY_DEPENDENT > 1;
  });
}

/** Nothing unless the matrix is positive definite. */
function complementOf(ordered: Matrix, h: number): Complement | undefined {
  const factor = zeros(ordered.rows);
  return cholesky(ordered, factor) ? complementFrom(ordered, factor, h) : undefined;
}

function refined(ordered: Matrix, complement: Complement): Complement | undefined {
  if (!isDelicate(ordered, complement)) return complement;
  const factor = preciseCholesky(ordered);
  return factor && complementFrom(ordered, factor, complement.regression.rows);
}

function holdingNothing(matrix: Matrix, rough: Complement | undefined): Reduction | undefined {
  const complement = rough && refined(matrix, rough);
  const nothing = { held: [], heldRank: 0, raises: new Float64Array(0), nullGram: zeros(0), nullVariance: 0 };
  return complement && { ...complement, ...nothing, free: indices(matrix.rows) };
}

function holding(matrix: Matrix, held: readonly number[], nullity: number, noise: number): Reduction | undefined {
  const free = indices(matrix.rows).filter((i) => !held.includes(i));
  const heldBlock = block(matrix, held);
  const scales = standardisers(heldBlock);
  const { values, vectors } = symmetricEigen(congruence(heldBlock, scales));
  const heldRank = held.length - nullity;
  const nullGram = gramOf(withScaledColumns(rowsOf(vectors, heldRank, held.length), scales));
  // With no item free, as when there are no more people than items, an eigenvalue that is all rounding is taken as 0.
  const rounding = (free.length > 0 ? 1 : -EIGEN_ROUNDING) * nullity * Number.EPSILON * maxAbs(values);
  const nullVariance = Math.max(0, sum(values.subarray(heldRank)) + rounding);
  const raises = scales.map((scale) => noise / scale ** 2);
  const ordered = block(matrix, [...held, ...free]);
  for (const [k, raise] of raises.entries()) ordered.data[k * (ordered.rows + 1)] += raise;
  const rough = complementOf(ordered, held.length);
  const complement = rough && refined(ordered, rough);
  return complement && { ...complement, free, held, heldRank, raises, nullGram, nullVariance };
}

/** Nothing when the matrix is indefinite. */
export function reduce(matrix: Matrix): Reduction | undefined {
  const n = matrix.rows;
  const variances = diagonalOf(matrix);
  if (variances.some((variance, i) => variance <= 0 && rowOf(matrix, i).some((entry) => entry !== 0))) return undefined;

  const whole = complementOf(matrix, 0);
  // The trace of the inverse of the correlations bounds the reciprocal of their least eigenvalue.
  if (whole && dot(diagonalOf(whole.inverse), variances) * ROUNDING * n < 1) return holdingNothing(matrix, whole);

  const { values, vectors } = symmetricEigen(congruence(matrix, standardisers(matrix)));
  if (values[n - 1] < -PRINTING) return undefined;
  const noise = Math.max(ROUNDING * n, -4 * values[n - 1]);
  const nullity = values.filter((value) => value <= noise).length;
  if (nullity === 0) return holdingNothing(matrix, whole);
  const support = diagonalOf(gramOf(rowsOf(vectors, n - nullity, n)));
  const held = indices(n).filter((i) => support[i] > SUPPORT_MARGIN * noise);
  return holding(matrix, held, nullity, noise / 2);
}
