import { copyOf, type Matrix } from '../../linalg/matrix.ts';
import { checkWholeDimension } from '../../solvers/checks.ts';
import type { Method, ProblemInput } from '../../solvers/method.ts';
import { countOfStarts, type Tally } from '../../solvers/points/best-of-starts.ts';
import { checkConnected } from '../../solvers/points/missing.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { SolveOptions } from '../problem.ts';
import { DEFAULT_DIMENSION, DEFAULT_FIT, FITS, type FitId } from './fits.ts';
import { type ItemPair, parsePair } from './leave-out.ts';
import { type Loss, metricLoss, ordinalLoss, robustLoss } from './losses.ts';
import { type KnownPairs, knownPairs } from './pairs.ts';

export interface MapData {
  readonly fit: FitId;
  readonly dimension: number;
  readonly starts: number;
  /** In the user's units; NaN where a pair is missing, left out or of no weight. */
  readonly distances: Matrix;
  readonly pairs: KnownPairs;
  readonly isComplete: boolean;
  /** The square of the stress that is reported. */
  readonly stress: Loss;
  /** What is minimised, and the easier losses that lead to it from the first start. */
  readonly loss: Loss;
  readonly approach: readonly Loss[];
}

export interface MapPoint {
  /** Never changed, so that a proof of it can be kept. */
  readonly axes: Matrix;
  readonly tally?: Tally;
  /** Of classical scaling: its leading eigenvalues, or all of them, and the sum of all. */
  readonly spectrum?: { readonly values: Float64Array; readonly trace: number };
}

export type MapMethod = Method<MapData, MapPoint>;

/** The robust loss is rounded within the last of these shares of the median distance. */
const ROUNDINGS: readonly number[] = [0.1, 0.01, 0.001];
/** From so many pairs, an ordinal fit saves time by starting as a metric one, whose steps are cheaper. */
const METRIC_FIRST_FROM: number = 20_000;

export function fitOf({ fit = DEFAULT_FIT }: SolveOptions): FitId {
  if (Object.hasOwn(FITS, fit)) return fit;
  throw new InputError(`There is no fit "${fit}". Choose from: ${Object.keys(FITS).join(', ')}.`);
}

function dimensionOf({ dimension = DEFAULT_DIMENSION }: SolveOptions, n: number): number {
  if (n < 2) throw new InputError('A map needs at least two items.');
  checkWholeDimension(dimension);
  if (dimension <= n) return dimension;
  throw new InputError(
    `There are more dimensions (${dimension}) than items: ${countOf(n, 'item')} span at most ${n - 1}.`,
  );
}

export function withoutPairs(matrix: Matrix, leftOut: readonly ItemPair[]): Matrix {
  if (leftOut.length === 0) return matrix;
  const { rows: n, data } = copyOf(matrix);
  for (const [i, j] of leftOut) data[i * n + j] = data[j * n + i] = Number.NaN;
  return { ...matrix, data };
}

export function leftOutOf({ leaveOut = [] }: SolveOptions, labels: readonly string[]): ItemPair[] {
  return leaveOut.map((text) => parsePair(text, labels));
}

function fittedDistances({ matrix, weights, labels }: ProblemInput, options: SolveOptions): Matrix {
  const kept = withoutPairs(matrix, leftOutOf(options, labels));
  if (!weights) return kept;
  const isDiagonal = (at: number): boolean => at % (matrix.rows + 1) === 0;
  return { ...kept, data: kept.data.map((x, at) => (weights.data[at] > 0 || isDiagonal(at) ? x : Number.NaN)) };
}

function lossesOf(fit: FitId, pairs: KnownPairs, isComplete: boolean): Pick<MapData, 'stress' | 'loss' | 'approach'> {
  const metric = metricLoss(pairs);
  if (fit === 'ordinal') {
    const loss = ordinalLoss(pairs);
    return { stress: loss, loss, approach: isComplete && pairs.given.length < METRIC_FIRST_FROM ? [] : [metric] };
  }
  if (fit !== 'robust') return { stress: metric, loss: metric, approach: [] };
  const losses = ROUNDINGS.map((share) => robustLoss(pairs, share));
  return { stress: metric, loss: losses[losses.length - 1], approach: losses.slice(0, -1) };
}

export function mapData(input: ProblemInput, options: SolveOptions): MapData {
  const n = input.matrix.rows;
  const fit = fitOf(options);
  const dimension = dimensionOf(options, n);
  const starts = countOfStarts(n, options.starts);
  if (fit === 'classical' && input.weights) {
    throw new InputError('Classical scaling takes no weights. Choose the metric, ordinal or robust fit.');
  }
  const distances = fittedDistances(input, options);
  const pairs = knownPairs(distances, dimension, fit === 'ordinal', input.weights);
  const isComplete = pairs.given.length === (n * (n - 1)) / 2;
  if (!isComplete) checkConnected(distances, input.labels);
  return { fit, dimension, starts, distances, pairs, isComplete, ...lossesOf(fit, pairs, isComplete) };
}
