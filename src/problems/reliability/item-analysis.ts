import { completeRows } from '../../formats/convert/to-covariances.ts';
import { columnsOf } from '../../formats/warnings/in-use.ts';
import { diagonalOf, type Matrix, rowOf } from '../../linalg/matrix.ts';
import { dot, norm, sum } from '../../linalg/vector.ts';
import { block, indices, inOwnUnit } from '../../solvers/diagonal-sdp/blocks.ts';
import type { Posed } from '../problem.ts';
import {
  type Coefficients,
  coefficientsOf,
  greatestLowerBound,
  type Sums,
  sumsOf,
  totalVariance,
} from './coefficients.ts';
import { solveErrors } from './glb.ts';

export type ItemData = Pick<Posed, 'input' | 'scores' | 'missing'>;

/** NaN stands where a value is not defined, as for the correlation of a constant item. */
export interface ItemStatistics {
  /** Of the people used, after any reversal. */
  readonly mean: number;
  readonly deviation: number;
  /** With the total of the other items. */
  readonly restCorrelation: number;
  readonly ifDropped: Coefficients;
}

function statisticsOf(matrix: Matrix, whole: Sums, item: number): Omit<ItemStatistics, 'mean' | 'deviation'> {
  const others = rowOf(matrix, item).slice();
  const variance = others[item];
  others[item] = 0;
  const rest: Sums = {
    items: whole.items - 1,
    variances: whole.variances - variance,
    covariances: whole.covariances - 2 * sum(others),
    squares: Math.max(0, whole.squares - 2 * dot(others, others)),
  };
  // Subtraction keeps too few digits of the rest when this item dwarfs it.
  const isDominant = 2 * variance > whole.variances;
  const exact = isDominant ? sumsOf(without(matrix, item)) : rest;
  const restCorrelation = sum(others) / Math.sqrt(variance * totalVariance(exact));
  return { restCorrelation, ifDropped: coefficientsOf(exact) };
}

function without(matrix: Matrix, item: number): Matrix {
  return block(matrix, indices(matrix.rows).toSpliced(item, 1));
}

function momentsOf(scores: Float64Array): Pick<ItemStatistics, 'mean' | 'deviation'> {
  const mean = scores[0] + sum(scores.map((score) => score - scores[0])) / scores.length;
  return { mean, deviation: norm(scores.map((score) => score - mean)) / Math.sqrt(scores.length - 1) };
}

/** The classical statistics of each item. */
export function analyseItems({ input, scores, missing }: ItemData): ItemStatistics[] {
  const columns = scores && columnsOf({ values: missing === 'pairwise' ? scores : completeRows(scores) });
  const { matrix } = inOwnUnit(input.matrix);
  const sums = sumsOf(matrix);
  return Array.from(diagonalOf(input.matrix), (variance, item) => ({
    ...(columns ? momentsOf(columns[item]) : { mean: Number.NaN, deviation: Math.sqrt(variance) }),
    ...statisticsOf(matrix, sums, item),
  }));
}

/** Each glb without an item is a solve of its own, so above this many items they wait to be asked for. */
export const UNASKED_ITEMS: number = 60;

/** Yields the glb without each item in turn. NaN where none is proved. */
export function* glbIfDropped(covariances: Matrix): Generator<number, void, void> {
  const { matrix } = inOwnUnit(covariances);
  for (let item = 0; item < matrix.rows; item++) {
    const rest = without(matrix, item);
    const solution = rest.rows > 0 ? solveErrors(rest) : undefined;
    yield solution?.isProved ? greatestLowerBound(sumsOf(rest), sum(solution.theta)) : Number.NaN;
  }
}
