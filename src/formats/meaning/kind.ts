import { EigenvalueDecomposition, Matrix as SmallMatrix } from 'ml-matrix';
import { diagonalOf, type Matrix, rowOf } from '../../linalg/matrix.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context, Parsed } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import type { Kind } from '../core/reading.ts';
import { hasCovarianceDiagonal, occupiedSide } from './triangle.ts';

/** A diagonal this small beside the largest entry is rounding error. */
export const NEGLIGIBLE: number = 1e-6;
export const SIMILARITY_NAME: RegExp = /kinship|ident|^(?:sim(?:ilarity)?|ani|ibs|dst|pi_hat|r2)$/i;
const CORRELATION_NAME: RegExp = /^(?:r|rho|corr?|correlation)$/i;
const DISTANCE_NAME: RegExp = /dist|dissim|fst/i;
const SIZE_NAME: RegExp = /(?:length|width|height|depth|diameter|radius|mass|weight|[ ._(](?:[cm]m|k?g)\)?)$/i;
const COORDINATE_NAME: RegExp =
  /^(?:[xyz]|lat(?:itude)?|lon(?:g|gitude)?|lng|(?:axis|dim|pc|pco|mds|nmds|umap|tsne)[ ._]?\d+)$/i;

export function largestMagnitude({ data }: Matrix): number {
  let largest = 0;
  for (let at = 0; at < data.length; at++) if (Math.abs(data[at]) > largest) largest = Math.abs(data[at]);
  return largest;
}

/** The share of the mirrored pairs in the leading square that differ by more than 1%. */
function shareUnequal({ rows, cols, data }: Matrix): number {
  let [pairs, unequal] = [0, 0];
  for (let i = 1; i < Math.min(rows, cols, 200); i++) {
    for (let j = 0; j < i; j++) {
      const difference = Math.abs(data[i * cols + j] - data[j * cols + i]);
      if (!Number.isNaN(difference)) pairs++;
      if (difference > 0.01 * Math.abs(data[i * cols + j])) unequal++;
    }
  }
  return pairs === 0 ? Number.NaN : unequal / pairs;
}

/** A symmetric matrix that has lost or gained a line must not pass for a table of scores. */
function isBrokenSquare(values: Matrix): boolean {
  const { rows, cols } = values;
  const size = Math.min(rows, cols);
  const rowsToCheck = Array.from({ length: size }, (_, i) => rowOf(values, i));
  const runsAlong = (mark: number): boolean =>
    rowsToCheck.every(
      (row, i) =>
        Math.abs(row.indexOf(mark) - i) <= 2 && row.indexOf(mark) >= 0 && row.indexOf(mark) === row.lastIndexOf(mark),
    );
  if (size < 2 || rows > cols + 2 || values.data.every((x) => x === 0 || x === 1)) return false;
  if (size > 2 && cols <= rows + 2 && (runsAlong(0) || (runsAlong(1) && largestMagnitude(values) === 1))) return true;
  const isVaried = new Set(rowsToCheck[0]).size > 2;
  return (
    isVaried &&
    shareUnequal(values) === 0 &&
    (size > 3 || (rows < cols && diagonalOf({ ...values, rows: size }).every((x) => x === 0)))
  );
}

function refuseBrokenSquare(values: Matrix): undefined {
  if (!isBrokenSquare(values)) return undefined;
  throw new AmbiguousInput(
    `This looks like a symmetric matrix, but it has ${values.rows} rows and ${values.cols} columns. Mend it, or say that it is a table.`,
    [guessOf('kind', '', ['scores', 'points'])],
  );
}

/** Specimens of several sorts, measured for their size, are no people who took a test. */
function holdsSpecimens({ labels = [], groups = [] }: Parsed, { options }: Context): boolean {
  const sizes = labels.filter((label) => SIZE_NAME.test(label)).length;
  return options.guess !== 'plain' && groups.length > 0 && sizes > 1 && sizes > labels.length / 2;
}

export function guessTableKind(parsed: Parsed, context: Context): Kind {
  const { values, labels, holdsCounts, table } = parsed;
  const { wanted, notes } = context;
  const isEvident =
    holdsCounts ||
    table?.samples === 'columns' ||
    labels?.every((label) => COORDINATE_NAME.test(label)) ||
    holdsSpecimens(parsed, context);
  if (wanted === 'distances' && !isEvident)
    notes.push(`The ${values.rows} × ${values.cols} table is not a symmetric matrix, so its rows were read as points.`);
  if (wanted) return wanted === 'distances' ? 'points' : 'scores';
  return isEvident && values.cols > 0 ? 'points' : 'scores';
}

/** Whether a small triangle of numbers below 1 breaks the triangle inequality, yet is a valid correlation matrix. */
function isMoreLikeCorrelations({ rows: n, data }: Matrix): boolean {
  if (n > 60) return false;
  const items = Array.from({ length: n }, (_, i) => i);
  const entry = (i: number, j: number): number => (Number.isNaN(data[i * n + j]) ? data[j * n + i] : data[i * n + j]);
  const isMetric = items.every((i) =>
    items.every((j) => items.every((k) => !(entry(i, j) > entry(i, k) + entry(k, j) + 0.01))),
  );
  const rows = items.map((i) => items.map((j) => (i === j ? 1 : entry(i, j))));
  if (isMetric || rows.flat().some(Number.isNaN)) return false;
  return new EigenvalueDecomposition(new SmallMatrix(rows), { assumeSymmetric: true }).realEigenvalues.every(
    (x) => x > 0,
  );
}

function kindWithoutDiagonal(values: Matrix, { options, wanted, notes }: Context, measure: string): Kind {
  const largest = largestMagnitude(values);
  if (!wanted && options.guess !== 'plain' && SIMILARITY_NAME.test(measure)) return 'similarities';
  if (largest > 1 || options.negative) return 'distances';
  if (!wanted && options.guess !== 'plain' && CORRELATION_NAME.test(measure)) return 'correlation';
  // Estimates of a distance, such as Fst, fall a little below zero.
  const isNearlyPositive = !values.data.some((x) => x < -Math.min(0.05, largest / 2));
  const isSaid = wanted ? wanted === 'distances' : DISTANCE_NAME.test(measure);
  if (isNearlyPositive && isSaid && options.guess !== 'plain') return 'distances';
  if (values.data.some((x) => x < 0)) return 'correlation';
  if (wanted) return wanted === 'distances' ? 'distances' : 'correlation';
  const isCorrelation = isMoreLikeCorrelations(values);
  const [taken, other] = isCorrelation ? ['correlations', 'distances'] : ['distances', 'correlations'];
  notes.push(`With no diagonal and every value between 0 and 1, these could be ${other}; they were read as ${taken}.`);
  return isCorrelation ? 'correlation' : 'distances';
}

function squareKind(values: Matrix, context: Context, measure: string = ''): Kind {
  const { wanted } = context;
  const diagonal = diagonalOf(values).filter((x) => !Number.isNaN(x));
  if (diagonal.length === 0) return kindWithoutDiagonal(values, context, measure);
  const largest = largestMagnitude(values);
  const zeros = diagonal.filter((x) => Math.abs(x) <= NEGLIGIBLE * largest).length;
  const wantsCovariances = wanted === 'covariance';
  // Variances may differ by many powers of ten, and an item may be constant.
  const couldBeVariances = hasCovarianceDiagonal(values) || (wantsCovariances && diagonal.some((x) => x !== 0));
  if (zeros >= diagonal.length / 2 && !couldBeVariances) return 'distances';
  const isMostlyOnes = diagonal.filter((x) => x === 1).length > diagonal.length / 2;
  const slack = wanted === 'correlation' || isMostlyOnes ? 0.1 : 1e-4;
  if (diagonal.every((x) => Math.abs(x - 1) <= slack)) {
    return wanted === 'distances' && !values.data.some((x) => x < 0) ? 'similarities' : 'correlation';
  }
  if (wanted === 'distances' && !hasCovarianceDiagonal(values)) return 'distances';
  const isPercentIdentity = diagonal.every((x) => x === 100) && largest === 100 && !values.data.some((x) => x < 0);
  return isPercentIdentity && (!wanted || wanted === 'distances') ? 'similarities' : 'covariance';
}

/** Undefined for a table of cases. */
export function guessSquareKind(parsed: Parsed, context: Context): Kind | undefined {
  const { values, labels, isPairwise, measure } = parsed;
  if (values.rows !== values.cols) return refuseBrokenSquare(values);
  if (
    !isPairwise &&
    labels &&
    !context.options.asymmetry &&
    !occupiedSide(values, true) &&
    shareUnequal(values) > 0.5
  ) {
    const diagonal = diagonalOf(values);
    if (!diagonal.every((x) => x === diagonal[0] || Number.isNaN(x))) return refuseBrokenSquare(values);
  }
  return squareKind(values, context, measure);
}
