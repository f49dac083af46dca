import type { Matrix } from '../../../linalg/matrix.ts';
import { sum } from '../../../linalg/vector.ts';

/** The items of each group, ascending, so that a row of distances is read forwards. */
function membersOf(codes: Uint16Array, groups: number): number[][] {
  const members = Array.from({ length: groups }, (): number[] => []);
  for (let i = 0; i < codes.length; i++) members[codes[i]].push(i);
  return members;
}

/** Σ δ² over the pairs of some items, over their number: their sum of squares about their centroid. */
function squaresAmong({ rows: n, data }: Matrix, items: readonly number[]): number {
  let even = 0;
  let odd = 0;
  for (let a = 1; a < items.length; a++) {
    const row = items[a] * n;
    let b = 0;
    for (; b + 1 < a; b += 2) {
      even += data[row + items[b]];
      odd += data[row + items[b + 1]];
    }
    if (b < a) even += data[row + items[b]];
  }
  return (even + odd) / items.length;
}

export function totalSquares(squared: Matrix): number {
  return sum(squared.data) / (2 * squared.rows);
}

export function withinSquares(squared: Matrix, codes: Uint16Array, groups: number): number {
  return membersOf(codes, groups).reduce((total, items) => total + squaresAmong(squared, items), 0);
}

/** Each item's distance to its group's centroid. Distances that are not Euclidean can make its square negative: it is then 0. */
export function distancesToCentroids(squared: Matrix, codes: Uint16Array, groups: number): Float64Array {
  const distances = new Float64Array(codes.length);
  for (const items of membersOf(codes, groups)) {
    const within = squaresAmong(squared, items);
    for (const i of items) {
      const toOthers = items.reduce((total, j) => total + squared.data[i * squared.rows + j], 0);
      distances[i] = Math.sqrt(Math.max(0, (toOthers - within) / items.length));
    }
  }
  return distances;
}

export function groupMeans(values: Float64Array, codes: Uint16Array, groups: number): Float64Array {
  const [sums, sizes] = [new Float64Array(groups), new Float64Array(groups)];
  for (let i = 0; i < codes.length; i++) {
    sums[codes[i]] += values[i];
    sizes[codes[i]]++;
  }
  return sums.map((total, group) => total / sizes[group]);
}

export function fRatio(between: number, within: number, n: number, groups: number): number {
  return between === 0 ? 0 : between / (groups - 1) / (within / (n - groups));
}

/** F of a one-way analysis of variance. Sums of squares below `rounding` count as zero. */
export function anovaF(values: Float64Array, codes: Uint16Array, groups: number, rounding: number): number {
  const means = groupMeans(values, codes, groups);
  const grand = sum(values) / values.length;
  let between = 0;
  let within = 0;
  for (let i = 0; i < codes.length; i++) {
    between += (means[codes[i]] - grand) ** 2;
    within += (values[i] - means[codes[i]]) ** 2;
  }
  return fRatio(between > rounding ? between : 0, within > rounding ? within : 0, codes.length, groups);
}
