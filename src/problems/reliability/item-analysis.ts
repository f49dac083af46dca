import { type Matrix, rowOf } from '../../linalg/matrix.ts';
import { dot, sum } from '../../linalg/vector.ts';
import { block, indices, inOwnUnit } from '../../solvers/diagonal-sdp/blocks.ts';
import { type Coefficients, coefficientsOf, type Sums, sumsOf, totalVariance } from './coefficients.ts';
import { solveGlb } from './glb.ts';

/** NaN stands where a value is not defined, as for the correlation of a constant item. */
export interface ItemStatistics {
  readonly variance: number;
  /** With the total of the other items. */
  readonly restCorrelation: number;
  readonly isConstant: boolean;
  /** It correlates negatively with the rest, so it may be worded the other way round. */
  readonly isNegative: boolean;
  readonly ifDropped: Coefficients;
}

export interface ItemAnalysis extends Coefficients {
  /** Of the total score. */
  readonly totalVariance: number;
  readonly items: readonly ItemStatistics[];
}

/** A correlation nearer to zero than this has no sign. */
const ROUNDING: number = 1e-12;

function statisticsOf(matrix: Matrix, whole: Sums, item: number): ItemStatistics {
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
  const ifDropped = coefficientsOf(exact);
  return { variance, restCorrelation, isConstant: variance === 0, isNegative: restCorrelation < -ROUNDING, ifDropped };
}

function without(matrix: Matrix, item: number): Matrix {
  return block(matrix, indices(matrix.rows).toSpliced(item, 1));
}

/** The classical statistics of a covariance or correlation matrix, in O(n²). */
export function analyseItems(covariances: Matrix): ItemAnalysis {
  const { matrix, unit } = inOwnUnit(covariances);
  const sums = sumsOf(matrix);
  const items = indices(matrix.rows).map((item) => statisticsOf(matrix, sums, item));
  return { ...coefficientsOf(sums), totalVariance: unit * totalVariance(sums), items };
}

/** Yields the glb without each item in turn, one solve a step, and returns them all. NaN where there is none. */
export function* glbIfDropped(matrix: Matrix): Generator<{ item: number; glb: number }, Float64Array, void> {
  const values = new Float64Array(matrix.rows);
  for (let item = 0; item < matrix.rows; item++) {
    values[item] = matrix.rows > 1 ? solveGlb(without(matrix, item)) : Number.NaN;
    yield { item, glb: values[item] };
  }
  return values;
}
