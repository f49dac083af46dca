import jStat from 'jstat';
import { multiply, sumOuterProducts } from '../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { taskRandom } from '../../linalg/random.ts';
import { addScaled, dot, norm, sum } from '../../linalg/vector.ts';
import { sharedTasks } from '../../optimize/shared-tasks.ts';
import { block, indices, inOwnUnit } from '../../solvers/diagonal-sdp/blocks.ts';
import { type Interval, TAIL } from './coefficients.ts';
import { solveErrors } from './glb.ts';

/** Two estimates of 1 − glb that err in opposite directions. */
export interface ErrorShares {
  /** With Y fitted to the same people, and so too low. */
  readonly fitted: number;
  /** With Y fitted to other people, and so too high. */
  readonly heldOut: number;
  /** Of `heldOut`. */
  readonly standardError: number;
  readonly people: number;
}

export interface CorrectedGlb {
  readonly estimate: number;
  readonly interval: Interval;
}

export const SPLITS: number = 10;
/** Any feasible Y gives a true bound, so the solves may stop well within the sampling error. */
const TOLERANCE: number = 1e-4;
/**
 * How far the interval's low end, the estimate and the high end lie from the held-out share towards the fitted one,
 * on a log scale. The truth lies near the first when few factors explain the items, and nearer the second otherwise.
 */
const [LOW_END, MIDDLE, HIGH_END]: readonly number[] = [0.1, 0.25, 2 / 3];
/** The standard error is the spread of squares, whose heavy tails leave it far fewer degrees of freedom than people. */
const PEOPLE_PER_DEGREE: number = 4;

/** Each column less its mean. Going through the first person makes a constant column exactly zero. */
export function centred({ rows, cols, data }: Matrix): Matrix {
  const means = new Float64Array(cols);
  for (let at = 0; at < data.length; at++) means[at % cols] += (data[at] - data[at % cols]) / rows;
  return tabulate(rows, cols, (i, j) => data[i * cols + j] - data[j] - means[j]);
}

export function covariancesOf(deviations: Matrix): Matrix {
  const { rows, cols } = deviations;
  return sumOuterProducts(deviations, new Float64Array(rows).fill(1 / (rows - 1)), zeros(cols));
}

/** zᵀYz for each person, scaled to have the mean ⟨S, Y⟩ for their covariances S. Y is fitted to the trainers. */
function errorsOf(deviations: Matrix, trainers: Matrix): Float64Array {
  const { rows, cols } = deviations;
  const solution = solveErrors(covariancesOf(trainers), TOLERANCE);
  if (!solution) throw new Error('The covariances of complete scores must be semidefinite.');
  const images = multiply(deviations, solution.dual, zeros(rows, cols));
  return Float64Array.from(indices(rows), (i) => (dot(rowOf(images, i), rowOf(deviations, i)) * rows) / (rows - 1));
}

/** Halves the people at random, and gives each one's error under the other half's Y. It depends on nothing else. */
export function splitErrors(people: Matrix, seed: number, split: number): Float64Array {
  const random = taskRandom(seed, split);
  const keys = Float64Array.from({ length: people.rows }, random.uniform);
  const order = indices(people.rows).sort((a, b) => keys[a] - keys[b]);
  const sides = [order.slice(0, people.rows >> 1), order.slice(people.rows >> 1)];
  const halves = sides.map((side) => centred(block(people, side, indices(people.cols))));
  const errors = new Float64Array(people.rows);
  for (const [k, side] of sides.entries()) {
    for (const [i, error] of errorsOf(halves[k], halves[1 - k]).entries()) errors[side[i]] = error;
  }
  return errors;
}

/** For complete scores whose total varies. It yields the share of the work that is done. */
export function* errorShares(
  scores: Matrix,
  seed: number,
  splits: number = SPLITS,
): Generator<number, ErrorShares, void> {
  const { matrix: deviations } = inOwnUnit(centred(scores));
  const { rows: people } = deviations;
  const errors = new Float64Array(people);
  function* errorsOfSplit(split: number): Generator<number, Float64Array, void> {
    yield split / (splits + 1);
    return splitErrors(deviations, seed, split);
  }
  const shared = sharedTasks(splits, errorsOfSplit, () => 0);
  for (let split = 0; split < splits; split++) addScaled(errors, 1 / splits, yield* shared(split));
  yield splits / (splits + 1);
  const totals = errors.map((_, i) => (sum(rowOf(deviations, i)) ** 2 * people) / (people - 1));
  const heldOut = sum(errors) / sum(totals);
  // The delta method for a ratio of two means.
  const influences = errors.map((error, i) => error - heldOut * totals[i]);
  const standardError = (norm(influences) * Math.sqrt(people / (people - 1))) / sum(totals);
  return { fitted: sum(errorsOf(deviations, deviations)) / sum(totals), heldOut, standardError, people };
}

export function correctedGlb({ fitted, heldOut, standardError, people }: ErrorShares): CorrectedGlb {
  const quantile = jStat.studentt.inv(1 - TAIL, people / PEOPLE_PER_DEGREE);
  const reach = heldOut > 0 ? Math.exp((quantile * standardError) / heldOut) : 1;
  const least = Math.max(0, fitted);
  const glbAt = (place: number, factor: number): number =>
    Math.max(0, 1 - factor * Math.max(heldOut, least) ** (1 - place) * least ** place);
  return { estimate: glbAt(MIDDLE, 1), interval: [glbAt(LOW_END, reach), glbAt(HIGH_END, 1 / reach)] };
}
