import type { Matrix } from '../../linalg/matrix.ts';
import { firstOf, type PairList, packed, pairList, secondOf } from '../../linalg/pair-list.ts';
import { keySorter } from '../../linalg/sort-by-key.ts';
import { dot, maxAbs } from '../../linalg/vector.ts';

/** The pairs that are fitted. Distances are divided by `scale`, and weights by the largest. */
export interface KnownPairs {
  readonly list: PairList;
  /** The list's own targets, unless the pairs are in order. */
  readonly given: Float64Array;
  readonly scale: number;
  /** Σwδ². */
  readonly squares: number;
  /** Each item's total weight. */
  readonly degrees: Float64Array;
}

/** Rows are taken so many at a time, so that no pair waits for the force on the one before. */
const BAND: number = 8;
/** A start may have so many more dimensions than the map. */
const SPARE_AXES: number = 2;
const SAMPLE: number = 5003;

function countKnown({ rows: n, data }: Matrix): { count: number; largest: number } {
  let count = 0;
  let largest = 0;
  for (let i = 0; i < n; i++) {
    for (let at = i * n, end = at + i; at < end; at++) {
      if (data[at] >= 0) count++;
      if (data[at] > largest) largest = data[at];
    }
  }
  return { count, largest };
}

/** Lists the known pairs of some rows from place `p` on, and returns the next place. */
function collectBand(
  { rows: n, data }: Matrix,
  top: number,
  scale: number,
  pairs: Uint32Array,
  given: Float64Array,
  p: number,
): number {
  const bottom = Math.min(n, top + BAND);
  for (let j = 0; j < bottom; j++) {
    for (let i = j < top ? top : j + 1, at = i * n + j; i < bottom; i++, at += n) {
      const distance = data[at];
      if (!(distance >= 0)) continue;
      given[p] = distance / scale;
      pairs[p++] = packed(i, j);
    }
  }
  return p;
}

function weigh({ pairs, weights }: PairList, given: Float64Array, degrees: Float64Array): number {
  let squares = 0;
  for (let p = 0; p < pairs.length; p++) {
    const weight = weights ? weights[p] : 1;
    squares += weight * given[p] * given[p];
    degrees[firstOf(pairs[p])] += weight;
    degrees[secondOf(pairs[p])] += weight;
  }
  return squares;
}

/** `distances` is NaN where a pair takes no part. With `isInOrder`, the pairs ascend by distance. */
export function knownPairs(distances: Matrix, dimension: number, isInOrder: boolean, weights?: Matrix): KnownPairs {
  const n = distances.rows;
  const { count, largest } = countKnown(distances);
  const scale = largest || 1;
  const list = pairList({ items: n, count, dimension: dimension + SPARE_AXES, isWeighted: weights !== undefined });
  const given = isInOrder ? new Float64Array(count) : list.targets;
  for (let top = 0, p = 0; top < n; top += BAND) p = collectBand(distances, top, scale, list.pairs, given, p);
  if (isInOrder) keySorter(count)(given, list.pairs, count);
  if (weights && list.weights) {
    for (const [p, pair] of list.pairs.entries()) list.weights[p] = weights.data[firstOf(pair) * n + secondOf(pair)];
    const heaviest = maxAbs(list.weights);
    for (let p = 0; p < count; p++) list.weights[p] /= heaviest;
  }
  const degrees = new Float64Array(n);
  if (!weights && count === (n * (n - 1)) / 2)
    return { list, given, scale, squares: dot(given, given), degrees: degrees.fill(n - 1) };
  return { list, given, scale, squares: weigh(list, given, degrees), degrees };
}

/** The values at evenly spaced pairs, sorted: all of them, unless there are very many. */
export function sortedSample(count: number, valueAt: (p: number) => number): Float64Array {
  const size = Math.min(count, SAMPLE);
  return Float64Array.from({ length: size }, (_, k) => valueAt(Math.floor((k * count) / size))).sort();
}

/** The median of the distances that are not zero. */
export function typicalDistance({ given }: KnownPairs): number {
  const positive = sortedSample(given.length, (p) => given[p]).filter((x) => x > 0);
  return positive[positive.length >> 1] ?? 1;
}
