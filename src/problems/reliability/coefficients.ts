import jStat from 'jstat';
import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { congruence } from '../../solvers/diagonal-sdp/blocks.ts';
import { standardisers } from '../../solvers/diagonal-sdp/reduction.ts';

export type Interval = readonly [low: number, high: number];

export const MOST_PEOPLE: number = 1e7;
/** What each end of a 95% interval leaves outside. */
export const TAIL: number = 0.025;

/** Sums over a covariance matrix, from which the classical coefficients follow. */
export interface Sums {
  readonly items: number;
  readonly variances: number;
  /** Of the entries off the diagonal, and of their squares. */
  readonly covariances: number;
  readonly squares: number;
}

export interface Coefficients {
  /** Cronbach's α. */
  readonly alpha: number;
  /** Guttman's λ₂. */
  readonly lambda2: number;
}

/** A total score whose variance is below this share of the items' variances is constant but for rounding. */
const CONSTANT_TOTAL: number = 1e-12;
const ROUNDING: number = 1e-9;

export function sumsOf({ rows: n, data }: Matrix): Sums {
  let [variances, covariances, squares] = [0, 0, 0];
  for (let k = 0; k < data.length; k++) {
    if (k % (n + 1) === 0) variances += data[k];
    else {
      covariances += data[k];
      squares += data[k] ** 2;
    }
  }
  return { items: n, variances, covariances, squares };
}

/** eᵀFe, or NaN when the total score does not vary and so has no reliability. */
export function totalVariance({ variances, covariances }: Sums): number {
  return variances + covariances > CONSTANT_TOTAL * Math.abs(variances) ? variances + covariances : Number.NaN;
}

/** Both are NaN for a single item. */
export function coefficientsOf(sums: Sums): Coefficients {
  const inflation = sums.items > 1 ? sums.items / (sums.items - 1) : Number.NaN;
  const total = totalVariance(sums);
  return {
    alpha: (inflation * sums.covariances) / total,
    lambda2: (sums.covariances + Math.sqrt(inflation * sums.squares)) / total,
  };
}

/** 1 − Σθ / eᵀFe */
export function greatestLowerBound(sums: Sums, errorVariance: number): number {
  return Math.max(0, 1 - errorVariance / totalVariance(sums));
}

/** α of the correlations. A constant item has none, and is left out. */
export function standardisedAlpha(covariances: Matrix): number {
  if (diagonalOf(covariances).some((variance) => variance < 0)) return Number.NaN;
  const sums = sumsOf(congruence(covariances, standardisers(covariances)));
  return coefficientsOf({ ...sums, items: Math.round(sums.variances) }).alpha;
}

/** Feldt's interval: for parallel normal items, (1 − α) / (1 − α̂) is F on N − 1 and (N − 1)(n − 1) degrees of freedom. */
export function feldtInterval(alpha: number, items: number, people: number | undefined): Interval | undefined {
  // Only an indefinite matrix takes α beyond 1 by more than rounding.
  if (people === undefined || !(alpha < 1 + ROUNDING)) return undefined;
  const end = (tail: number): number =>
    1 - Math.max(0, 1 - alpha) * jStat.centralF.inv(tail, people - 1, (people - 1) * (items - 1));
  return [end(1 - TAIL), end(TAIL)];
}
