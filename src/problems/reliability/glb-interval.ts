import { completeRows } from '../../formats/convert/to-covariances.ts';
import { cholesky, multiply, triangularInverse } from '../../linalg/dense.ts';
import { type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import { type Random, taskRandom } from '../../linalg/random.ts';
import { inOwnUnit } from '../../solvers/diagonal-sdp/blocks.ts';
import { reduce } from '../../solvers/diagonal-sdp/reduction.ts';
import { countOf } from '../../words/numbers.ts';
import { sumsOf, totalVariance } from './coefficients.ts';
import {
  type CorrectedGlb,
  centred,
  correctedGlb,
  covariancesOf,
  type ErrorShares,
  errorShares,
  SPLITS,
} from './held-out.ts';

export interface Sample {
  readonly covariances: Matrix;
  /** People by items, NaN where missing. */
  readonly scores?: Matrix;
  /** How many the covariances came from, where there are no scores. */
  readonly people?: number;
}

/** The glb without its upward bias, or why there is none, as a sentence to follow one that names the bias. */
export type GlbInterval =
  | (CorrectedGlb & { readonly people: number; readonly assumesNormal: boolean; readonly lack?: undefined })
  | { readonly lack: string; readonly estimate?: undefined; readonly interval?: undefined };

const MOST_STAND_IN_SCORES: number = 2e7;

/** One draw of stand-ins is the same for every matrix, and so is its luck. Several, split fewer times each, even it out. */
const [DRAWS, SPLITS_A_DRAW]: readonly number[] = [5, 4];
/** Within these limits the interval takes a second or two at most. */
const [QUICK_ITEMS, QUICK_SCORES]: readonly number[] = [100, 500_000];

/** Each half of them needs more people than items, with a few to spare. */
export function fewestPeople(items: number): number {
  return Math.max(30, 2 * items + 10);
}

export function isQuick({ covariances: { rows: n }, scores, people = 0 }: Sample): boolean {
  const count = scores?.rows ?? people;
  return count < fewestPeople(n) || (n <= QUICK_ITEMS && count * n <= QUICK_SCORES);
}

/**
 * Normal scores whose covariances are exactly LLᵀ. Given its covariances, a normal sample is a uniformly random
 * rotation of any other, so these serve as well as the scores that were lost.
 */
function standIns(factor: Matrix, people: number, random: Random): Matrix {
  const n = factor.rows;
  const drawn = centred(tabulate(people, n, random.normal));
  const own = zeros(n);
  cholesky(covariancesOf(drawn), own);
  const recolouring = multiply(factor, triangularInverse(own, zeros(n)), zeros(n));
  return multiply(drawn, recolouring, zeros(people, n), { transposeB: true });
}

function* sharesOfStandIns(factor: Matrix, people: number, seed: number): Generator<number, ErrorShares, void> {
  const draws: ErrorShares[] = [];
  for (let draw = 0; draw < DRAWS; draw++) {
    const steps = errorShares(standIns(factor, people, taskRandom(seed, SPLITS + draw)), seed, SPLITS_A_DRAW);
    let next = steps.next();
    for (; !next.done; next = steps.next()) yield (draw + next.value) / DRAWS;
    draws.push(next.value);
  }
  const mean = (key: keyof ErrorShares): number => draws.reduce((total, shares) => total + shares[key], 0) / DRAWS;
  return { ...draws[0], heldOut: mean('heldOut'), standardError: mean('standardError') };
}

function sizeLack(items: number, people: number, rows: number = people): string | undefined {
  if (items < 2) return 'Correcting that needs two items or more.';
  if (people >= fewestPeople(items)) return undefined;
  const needed = `${countOf(items, 'item')} need ${fewestPeople(items)}${people < rows ? ' who answered them all' : ''}`;
  return `There are too few people to correct that: ${needed}, and there are ${people}.`;
}

function* sharesOf(
  { covariances, scores, people }: Sample,
  seed: number,
): Generator<number, ErrorShares | string, void> {
  const n = covariances.rows;
  const complete = scores && completeRows(scores);
  const count = complete?.rows ?? people;
  if (count === undefined) return 'Correcting that needs the number of people.';
  const lack = sizeLack(n, count, scores?.rows);
  if (lack) return lack;
  const matrix = complete ? covariancesOf(inOwnUnit(centred(complete)).matrix) : inOwnUnit(covariances).matrix;
  if (Number.isNaN(totalVariance(sumsOf(matrix)))) return 'The total score has no variance.';
  if (complete) return yield* errorShares(complete, seed);
  if (count * n > MOST_STAND_IN_SCORES)
    return 'From a matrix, correcting that is limited to 20 million scores: people times items.';
  const reduction = reduce(matrix);
  if (reduction?.held.length !== 0) return 'Correcting that needs the scores, as the matrix is not definite.';
  return yield* sharesOfStandIns(reduction.factor, count, seed);
}

/** It yields the share of the work that is done. The seed fixes the result. */
export function* glbInterval(sample: Sample, seed: number): Generator<number, GlbInterval, void> {
  const shares = yield* sharesOf(sample, seed);
  if (typeof shares === 'string') return { lack: shares };
  return { ...correctedGlb(shares), people: shares.people, assumesNormal: !sample.scores };
}
