import { multiply, symmetricEigen } from '../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, transposed, zeros } from '../../linalg/matrix.ts';
import type { Random } from '../../linalg/random.ts';
import { addScaled, distance, dot, sum } from '../../linalg/vector.ts';
import { knownCounts } from './missing.ts';

/** A placed point, and the known distance to it. */
interface Anchor {
  readonly point: Float64Array;
  readonly length: number;
}

const MOST_ANCHORS: number = 40;
/** Along a direction with less than this share of their greatest spread, the anchors fix no coordinate. */
const FLAT: number = 1e-6;
const REFINEMENTS: number = 10;

function misfitAt(point: Float64Array, anchors: readonly Anchor[]): number {
  return anchors.reduce((total, anchor) => total + (distance(point, anchor.point) - anchor.length) ** 2, 0);
}

/** Majorisation for one point: it moves to the mean of the nearest places that each anchor would have it in. */
function refine(point: Float64Array, anchors: readonly Anchor[]): Float64Array {
  const next = new Float64Array(point.length);
  for (let round = 0; round < REFINEMENTS; round++) {
    for (const { point: anchor, length } of anchors) {
      const ratio = length / (distance(point, anchor) || Infinity);
      for (let k = 0; k < next.length; k++) next[k] += (anchor[k] + ratio * (point[k] - anchor[k])) / anchors.length;
    }
    point.set(next);
    next.fill(0);
  }
  return point;
}

/**
 * Differences of squared distances are linear in the point, and give it along the directions that the anchors span.
 * Along the weakest one it takes the height that is left, on either side.
 */
function mirrorPlaces(anchors: readonly Anchor[], dimension: number): Float64Array[] {
  const centre = new Float64Array(dimension);
  for (const { point } of anchors) addScaled(centre, 1 / anchors.length, point);
  const offsets = tabulate(anchors.length, dimension, (a, k) => anchors[a].point[k] - centre[k]);
  const excess = Float64Array.from(anchors, ({ point, length }) => length ** 2 - distance(point, centre) ** 2);
  const { values, vectors } = symmetricEigen(multiply(offsets, offsets, zeros(dimension), { transposeA: true }));
  const pull = multiply({ rows: 1, cols: anchors.length, data: excess }, offsets, zeros(1, dimension)).data;

  const foot = centre.slice();
  let k = 0;
  for (; k < Math.min(dimension, anchors.length) - 1 && values[k] > FLAT * values[0]; k++) {
    addScaled(foot, -dot(pull, rowOf(vectors, k)) / (2 * values[k]), rowOf(vectors, k));
  }
  const height = Math.sqrt(Math.max(0, sum(excess) / anchors.length - distance(foot, centre) ** 2));
  return [height, -height].map((side) => foot.map((x, axis) => x + side * rowOf(vectors, k)[axis]));
}

/**
 * Places the items one at a time from their known distances to those already placed, the best connected next. This
 * recovers an exact network in which each item is fixed by earlier ones. The first item is the best connected unless
 * `isVaried`. It returns one row an axis.
 */
export function buildUp(squared: Matrix, dimension: number, random: Random, isVaried: boolean): Matrix {
  const n = squared.rows;
  const points = zeros(n, dimension);
  const placed: number[] = [];
  // The count of placed neighbours, plus a fraction that breaks ties.
  const claims = Float64Array.from(knownCounts(squared), (count) => (isVaried ? random.uniform() : count / (n + 1)));

  const placeOf = (row: Float64Array): Float64Array => {
    const neighbours = placed.filter((j) => !Number.isNaN(row[j]));
    const stride = Math.ceil(neighbours.length / MOST_ANCHORS);
    const anchors = neighbours
      .filter((_, at) => at % stride === 0)
      .map((j) => ({ point: rowOf(points, j), length: Math.sqrt(row[j]) }));
    const [one, other] = mirrorPlaces(anchors, dimension).map((place) => refine(place, anchors));
    if (anchors.length > dimension) return misfitAt(one, anchors) <= misfitAt(other, anchors) ? one : other;
    if (isVaried && random.uniform() < 1 / 2) return random.uniform() < 1 / 2 ? one : other;
    // In a network, a pair is more often unknown because it is far apart.
    const clearance = (place: Float64Array): number =>
      placed.reduce((least, j) => (row[j] >= 0 ? least : Math.min(least, distance(place, rowOf(points, j)))), Infinity);
    return clearance(one) >= clearance(other) ? one : other;
  };

  while (placed.length < n) {
    let next = 0;
    for (let i = 1; i < n; i++) if (claims[i] > claims[next]) next = i;
    const row = rowOf(squared, next);
    if (placed.length > 0) rowOf(points, next).set(placeOf(row));
    placed.push(next);
    claims[next] = -Infinity;
    for (let i = 0; i < n; i++) if (!Number.isNaN(row[i])) claims[i]++;
  }
  return transposed(points);
}
