import { symmetricEigenvalues } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import { validSettings } from '../../optimize/settings.ts';
import { labelOf } from '../../solvers/checks.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { CorrelationAnswer } from './answer.ts';
import { inOwnUnits } from './covariances.ts';
import { type ChangeSizes, changeSizes } from './diagnosis.ts';
import type { CorrelationInput } from './input.ts';
import { poseRepair } from './repair.ts';
import { repaired } from './setup.ts';

/** A rounded matrix with the floor that was solved for, or why there is none. */
export type Rounding =
  { readonly matrix: Matrix; readonly floor: number; readonly changes?: ChangeSizes } | { readonly fault: string };

export const MOST_DECIMALS: number = 15;
/** Floors are tried in steps of this share of the last decimal. */
const TICK: number = 0.1;
/** Rounding's own luck moves the least eigenvalue by a few ticks. Up to this many items, no lucky floor is skipped. */
const CHEAP: number = 60;
const LUCK: number = 6;

export function checkDecimals(decimals: number): void {
  if (Number.isInteger(decimals) && decimals >= 0 && decimals <= MOST_DECIMALS) return;
  throw new InputError(`The decimals must be a whole number from 0 to ${MOST_DECIMALS}; they are ${decimals}.`);
}

/** The least eigenvalue once the diagonal is scaled to ones. */
function leastScaledEigenvalue(matrix: Matrix): number {
  const { rows: n, data } = matrix;
  const deviations = diagonalOf(matrix).map(Math.sqrt);
  return symmetricEigenvalues(tabulate(n, n, (i, j) => data[i * n + j] / (deviations[i] * deviations[j])))[n - 1];
}

/**
 * Finds the least whole number of ticks that passes. `attempt` gives what passed, or about how many more ticks are needed,
 * or nothing if so many are too many.
 */
function leastTicks<Found extends object>(attempt: (ticks: number) => Found | number | undefined): Found | undefined {
  let [failed, ceiling] = [-1, Infinity];
  let found: Found | undefined;
  for (let ticks = 0; ceiling - failed > 1; ) {
    const outcome = attempt(ticks);
    if (typeof outcome === 'number') failed = ticks;
    else [ceiling, found] = [ticks, outcome ?? found];
    ticks =
      ceiling === Infinity ? ticks + Math.max(1, Math.ceil(outcome as number)) : Math.floor((failed + ceiling) / 2);
  }
  return found;
}

/**
 * The answer at so many decimals, with its held entries, its floor and a Cholesky factor: the problem is solved again with
 * the least floor whose answer survives rounding. With `covariances` it is their units that are rounded.
 */
export function roundValidly(
  answer: Pick<CorrelationAnswer, 'matrix' | 'options' | 'isProved'>,
  input: CorrelationInput,
  decimals: number,
  covariances?: Matrix,
): Rounding {
  const { options, isProved } = answer;
  const posed = poseRepair(input, options);
  // An answer that is not the optimum stays itself, as far as it can.
  const repair = isProved ? posed : { ...posed, given: answer.matrix, weights: undefined, gaps: [] };
  const own = covariances ?? repair.given;
  const n = own.rows;
  const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
  const none = (cause: string): Rounding => ({
    fault: `No rounding of the ${covariances ? 'covariances' : 'correlations'} to ${countOf(decimals, 'decimal')} is valid: ${cause}.`,
  });
  const longer = repair.held.find(([i, j]) => round(own.data[i * n + j]) !== own.data[i * n + j]);
  if (longer) return none(`the held entry for ${longer.map((i) => labelOf(input, i)).join(' and ')} has more`);
  const variances = diagonalOf(own);
  const least = Math.min(...variances);
  if (round(least) === 0) return none(`the variance of ${labelOf(input, variances.indexOf(least))} would be 0`);

  // With this much to spare, any implementation of Cholesky's method succeeds.
  const wanted = Math.max(repair.floor, 16 * n * Number.EPSILON);
  const tick = Math.max(TICK * Math.min(10 ** -decimals / least, 0.1), n * Number.EPSILON);
  const settings = validSettings({ tolerance: options.tolerance });
  const found = leastTicks((ticks) => {
    const floor = Number((repair.floor + ticks * tick).toPrecision(15));
    const result = ticks === 0 ? answer.matrix : floor < 1 && repaired({ ...repair, floor }, settings);
    if (!result) return undefined;
    const exact = covariances ? inOwnUnits(result, input.matrix, covariances) : result;
    const matrix = { ...exact, data: exact.data.map(round) };
    const shortfall = wanted - leastScaledEigenvalue(matrix);
    return shortfall <= 0 ? { matrix, floor } : shortfall / tick - (n > CHEAP ? 0 : LUCK);
  });
  const cause = repair.held.length > 0 ? 'the held entries leave' : 'there is';
  if (found) return covariances ? found : { ...found, changes: changeSizes(posed, found.matrix) };
  return none(`${cause} no room for a floor that would give it a Cholesky factor`);
}
