import { completeRows, covarianceOfScores, type MissingRule } from '../../formats/convert/to-covariances.ts';
import { type Matrix, rowOf, zeros } from '../../linalg/matrix.ts';
import { type Random, seededRandom } from '../../linalg/random.ts';
import { sum } from '../../linalg/vector.ts';
import { InputError } from '../../words/input-error.ts';
import { numberedLabels, solveGlb } from './glb.ts';

export interface BootstrapOptions {
  missing?: MissingRule;
  resamples?: number;
  seed?: number;
  /** The interval's nominal coverage. */
  level?: number;
}

export interface BootstrapProgress {
  readonly done: number;
  readonly total: number;
  /** Of this resample; NaN if it has none. */
  readonly glb: number;
}

export interface Bootstrap {
  /** The glb of the sample itself. */
  readonly estimate: number;
  /** The mean of the resamples less the estimate. */
  readonly bias: number;
  /** The estimate less the bias, kept within 0 to 1. */
  readonly corrected: number;
  readonly standardError: number;
  /** The basic bootstrap interval. Percentiles would add the bias a second time; this takes it off. */
  readonly interval: readonly [low: number, high: number];
  readonly level: number;
  /** The resamples' values, ascending. */
  readonly values: Float64Array;
  /** Resamples that were left out for having no glb. */
  readonly failed: number;
  /** Resamples so singular that their glb is 1. They are kept. */
  readonly singular: number;
  readonly notes: readonly string[];
}

const MOST_RESAMPLES: number = 100_000;
const CAUTION: string =
  'The bootstrap finds only part of the bias when a few factors explain the items, ' +
  'so the corrected value and the interval can still be too high.';

const withinUnit = (value: number): number => Math.min(1, Math.max(0, value));

function quantile(ascending: Float64Array, share: number): number {
  const position = share * (ascending.length - 1);
  const [below, above] = [ascending[Math.floor(position)], ascending[Math.ceil(position)]];
  return below + (position % 1) * (above - below);
}

function resampleOf(people: Matrix, random: Random): Matrix {
  const drawn = zeros(people.rows, people.cols);
  for (let i = 0; i < people.rows; i++) rowOf(drawn, i).set(rowOf(people, Math.floor(random.uniform() * people.rows)));
  return drawn;
}

function summarise(estimate: number, all: Float64Array, level: number): Bootstrap {
  const values = all.filter((value) => !Number.isNaN(value)).sort();
  const failed = all.length - values.length;
  const singular = values.filter((value) => value === 1).length;
  const mean = sum(values) / values.length;
  const standardError = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / Math.max(0, values.length - 1));
  const reflected = (share: number): number => withinUnit(2 * estimate - quantile(values, share));
  const notes: string[] = [];
  if (failed > 0) {
    notes.push(
      `${failed} of ${all.length} resamples have no glb and are left out: ` +
        'their covariances are indefinite or incomplete, or their total score is constant.',
    );
  }
  if (singular > 0) {
    notes.push(
      `${singular} of ${all.length} resamples hold too few different people for this many items, so their glb is 1. ` +
        'The bias is then understated, and the interval is not to be trusted.',
    );
  }
  notes.push(CAUTION);
  const interval = [reflected((1 + level) / 2), reflected((1 - level) / 2)] as const;
  const bias = mean - estimate;
  const corrected = withinUnit(estimate - bias);
  return { estimate, bias, corrected, standardError, interval, level, values, failed, singular, notes };
}

/** Resamples the people of a score table with replacement, one resample a step. The seed fixes the result. */
export function* bootstrapGlb(
  scores: Matrix,
  { missing = 'listwise', resamples = 500, seed = 1, level = 0.95 }: BootstrapOptions = {},
): Generator<BootstrapProgress, Bootstrap, void> {
  if (!Number.isInteger(resamples) || resamples < 2 || resamples > MOST_RESAMPLES) {
    throw new InputError(`The number of resamples must be a whole number from 2 to 100,000; it is ${resamples}.`);
  }
  if (!(level > 0 && level < 1)) throw new InputError(`The level must lie between 0 and 1; it is ${level}.`);
  const labels = numberedLabels(scores.cols);
  const glbOf = (table: Matrix): number => solveGlb(covarianceOfScores(table, labels, missing).matrix);
  const estimate = glbOf(scores);
  if (Number.isNaN(estimate)) {
    throw new InputError(
      'These scores have no glb to resample: their covariances are indefinite, or their total is constant.',
    );
  }

  const people = missing === 'listwise' ? completeRows(scores) : scores;
  const random = seededRandom(seed);
  const values = new Float64Array(resamples);
  for (let k = 0; k < resamples; k++) {
    try {
      values[k] = glbOf(resampleOf(people, random));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      values[k] = Number.NaN;
    }
    yield { done: k + 1, total: resamples, glb: values[k] };
  }
  return summarise(estimate, values, level);
}
