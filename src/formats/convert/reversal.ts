import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import { copyOf, diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import { columnsOf, rangeOf } from '../warnings/in-use.ts';

/** The most steps of a rating scale, such as 0 to 10. */
const LONGEST_SCALE: number = 10;

/**
 * Each chosen item is reflected within the range of its scores. A rating takes the usual range of the items,
 * since nobody may have given this one the lowest answer.
 */
export function reversedScores(scores: Matrix, items: readonly number[]): Matrix {
  const reversed = copyOf(scores);
  const { cols, data } = reversed;
  const ranges = columnsOf({ values: scores }).map((column) => rangeOf(column));
  const [low, high] = (['least', 'most'] as const).map(
    (end) => ranges.map((range) => range[end]).sort((a, b) => a - b)[(cols - 1) >> 1],
  );
  for (const item of items) {
    const { least, most, isWhole } = ranges[item];
    const isRating = isWhole && least >= low && most <= high && high - low <= LONGEST_SCALE;
    for (let at = item; at < data.length; at += cols) data[at] = (isRating ? low + high : least + most) - data[at];
  }
  return reversed;
}

/** The chosen items' covariances with the others change sign. A zero stays +0, so that no export shows −0. */
export function reversedCovariances({ rows: n, data }: Matrix, items: readonly number[]): Matrix {
  const isReversed = Array.from({ length: n }, (_, i) => items.includes(i));
  return tabulate(n, n, (i, j) => (isReversed[i] === isReversed[j] ? data[i * n + j] : 0 - data[i * n + j]));
}

/** A loading this small is rounding error. */
const NO_LOADING: number = 1e-8;

/**
 * The items on the smaller side of the first principal component of the correlations. Of equal sides it is the one
 * without the first item. A constant item is on neither.
 */
export function suggestedReversals(covariances: Matrix): number[] {
  const { rows: n, data } = covariances;
  if (n < 2) return [];
  const scales = diagonalOf(covariances).map((variance) => (variance > 0 ? 1 / Math.sqrt(variance) : 0));
  const correlations = tabulate(n, n, (i, j) => data[i * n + j] * scales[i] * scales[j]);
  if (!correlations.data.some((r) => r < 0) || !correlations.data.every(Number.isFinite)) return [];
  const loadings = leadingEigenpairs(correlations, 1).vectors.data;
  const [up, down] = [1, -1].map((sign) => [...scales.keys()].filter((i) => sign * loadings[i] > NO_LOADING));
  if (up.length !== down.length) return up.length < down.length ? up : down;
  return up[0] < down[0] ? down : up;
}
