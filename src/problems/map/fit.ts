import { type Matrix, transposed } from '../../linalg/matrix.ts';
import { firstOf, type PairList, secondOf } from '../../linalg/pair-list.ts';
import { seededRandom } from '../../linalg/random.ts';
import { distance, scaled, sum } from '../../linalg/vector.ts';
import { type Leaders, leaders } from '../../optimize/leaders.ts';
import type { MapData } from './data.ts';
import { metricLoss } from './losses.ts';
import { knownPairs, sortedSample, typicalDistance } from './pairs.ts';

/** Items i < j, counted from 0, and the distance between their points. */
export interface FilledPair {
  readonly i: number;
  readonly j: number;
  readonly fitted: number;
}

export interface FittedPair extends FilledPair {
  readonly given: number;
  /** What the map aimed at: the given distance, or for an ordinal fit the monotone one. */
  readonly target: number;
}

/** How well points reproduce the known distances, in the user's units. */
export interface Fit {
  readonly stress: number;
  /** For each item, the root mean square of its errors. */
  readonly itemErrors: Float64Array;
  /** For each item, its share of the squared errors. They sum to one, unless the fit is exact. */
  readonly itemShares: Float64Array;
  /** The distrusted ones, and then the largest errors. */
  readonly worstPairs: readonly FittedPair[];
  /** How many pairs a robust fit distrusts: those that lead `worstPairs`, and more if that list is full. */
  readonly distrusted: number;
  /** Whether the worst pair is far off, and alone makes up much of the misfit. */
  readonly isDominated: boolean;
  /** Every known pair, or a seeded sample when it is shorter than `knownCount`. */
  readonly shepard: readonly FittedPair[];
  readonly knownCount: number;
  /** The first of the missing pairs. */
  readonly filled: readonly FilledPair[];
}

const WORST_PAIRS: number = 20;
const MOST_LISTED: number = 1000;
const SHEPARD_PAIRS: number = 5000;
/** A distrusted pair is off by so many standard deviations of the others, and by this share of its own and the median distance. */
const DEVIATIONS: number = 5;
const FAR_OFF: number = 0.1;
/** More than any error, since the longest distance is 1. */
const DISTRUSTED_FIRST: number = 100;
const DEVIATION_PER_MEDIAN: number = 1.4826;
/** One pair dominates at this share of the squared errors, if so many pairs are left over once the points are fixed. */
const DOMINANT: number = 1 / 3;
const FEWEST_SPARE: number = 10;

type Measured = Pick<MapData, 'fit' | 'distances' | 'pairs' | 'stress'>;

function freeCoordinates({ rows: dimension, cols: n }: Matrix): number {
  return n * dimension - (dimension * (dimension + 1)) / 2;
}

function missingPairs({ distances: { rows: n, data }, pairs }: Measured, axes: Matrix): FilledPair[] {
  const pointOf = (i: number): Float64Array => Float64Array.from({ length: axes.rows }, (_, k) => axes.data[k * n + i]);
  const filled: FilledPair[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n && filled.length < MOST_LISTED; j++) {
      if (Number.isNaN(data[i * n + j])) filled.push({ i, j, fitted: pairs.scale * distance(pointOf(i), pointOf(j)) });
    }
  }
  return filled;
}

/** An error above this is distrusted. An ℓ₁ fit meets one pair exactly for each free coordinate, so those do not count. */
function trustLimit({ pairs }: Measured, lengths: Float64Array, free: number): number {
  const errors = sortedSample(lengths.length, (p) => Math.abs(lengths[p] - pairs.given[p]));
  const median = errors[Math.floor((errors.length * (1 + free / lengths.length)) / 2)] ?? Infinity;
  return Math.max(DEVIATIONS * DEVIATION_PER_MEDIAN * median, FAR_OFF * typicalDistance(pairs));
}

/** Adds each squared error to its two items, ranks the pairs, and counts those beyond `limit`. With a limit, weights do not affect the ranks. */
function sumErrors(
  { pairs, targets, weights }: PairList,
  lengths: Float64Array,
  limit: number,
  itemSquares: Float64Array,
  worst: Leaders<number>,
): number {
  let beyond = 0;
  for (let p = 0; p < pairs.length; p++) {
    const error = Math.abs(lengths[p] - targets[p]);
    const square = weights ? weights[p] * error * error : error * error;
    itemSquares[firstOf(pairs[p])] += square;
    itemSquares[secondOf(pairs[p])] += square;
    const isBeyond = error > limit && error > FAR_OFF * lengths[p];
    if (isBeyond) beyond++;
    const score = isBeyond ? DISTRUSTED_FIRST + error : limit < Infinity ? error : square;
    if (score > worst.bar) worst.add(score, p);
  }
  return beyond;
}

/** `axes` are in the units of the data's pairs, and for an ordinal fit have Σwd² = Σwδ². */
export function measureFit(data: Measured, axes: Matrix): Fit {
  const { list, given, scale, squares, degrees } = data.pairs;
  const { pairs, targets, weights } = list;
  // This leaves the monotone fit in the targets.
  if (data.fit === 'ordinal') data.stress(axes, new Float64Array(axes.data.length));
  const lengths = list.lengths(axes);
  const pairAt = (p: number): FittedPair => {
    const [i, j] = [secondOf(pairs[p]), firstOf(pairs[p])];
    const given = data.distances.data[j * axes.cols + i];
    return { i, j, given, fitted: scale * lengths[p], target: scale * targets[p] };
  };

  const isRobust = data.fit === 'robust';
  const limit = isRobust ? trustLimit(data, lengths, freeCoordinates(axes)) : Infinity;
  const worst = leaders<number>(isRobust ? MOST_LISTED : WORST_PAIRS);
  const itemSquares = new Float64Array(axes.cols);
  const distrusted = sumErrors(list, lengths, limit, itemSquares, worst);

  const total = sum(itemSquares) / 2;
  const [top = 0] = worst.items;
  const topError = Math.abs(lengths[top] - targets[top]);
  const random = seededRandom(1);
  const size = Math.min(given.length, SHEPARD_PAIRS);
  return {
    stress: Math.sqrt(total / (squares || 1)),
    itemErrors: itemSquares.map((own, i) => scale * Math.sqrt(own && own / degrees[i])),
    itemShares: itemSquares.map((own) => own && own / (2 * total)),
    worstPairs: worst.items.slice(0, Math.max(WORST_PAIRS, distrusted)).map(pairAt),
    distrusted,
    isDominated:
      given.length >= freeCoordinates(axes) + FEWEST_SPARE &&
      (weights?.[top] ?? 1) * topError ** 2 > DOMINANT * total &&
      topError > FAR_OFF * typicalDistance(data.pairs),
    shepard: Array.from({ length: size }, (_, k) => pairAt(Math.floor(((k + random.uniform()) * given.length) / size))),
    knownCount: given.length,
    filled: 2 * given.length === axes.cols * (axes.cols - 1) ? [] : missingPairs(data, axes),
  };
}

/** The metric fit of any points, one a row, to plain distances. */
export function fitOfPoints(distances: Matrix, coordinates: Matrix): Fit {
  const pairs = knownPairs(distances, coordinates.cols, false);
  const axes = transposed({ ...coordinates, data: scaled(coordinates.data, 1 / pairs.scale) });
  return measureFit({ fit: 'metric', distances, pairs, stress: metricLoss(pairs) }, axes);
}
