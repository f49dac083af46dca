import { isPositiveDefinite, symmetricEigenvalues } from '../../../linalg/dense.ts';
import { copyOf, diagonalOf, type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { maxAbs } from '../../../linalg/vector.ts';
import { entriesOf, type Pair, scatter } from '../../../solvers/nearest-in-cone/entries.ts';
import { minimiseBarrier } from './barrier.ts';

/** An item takes no part in the repair if its entry on the diagonal of N is below this share of the largest. */
const UNINVOLVED: number = 1e-7;
const INDEPENDENT: number = 1e-4;
/** Where all fillings are singular, the cone is widened by about this much to give them an inside. */
const WIDENING: number = 1e-8;
/** A centre on the way to another need not be exact. */
const ROUGH: number = 1e-2;

function shifted(matrix: Matrix, by: number): Matrix {
  const out = copyOf(matrix);
  for (let i = 0; i < out.rows; i++) out.data[i * (out.rows + 1)] += by;
  return out;
}

function leastEigenvalue(matrix: Matrix): number {
  return symmetricEigenvalues(matrix)[matrix.rows - 1];
}

/**
 * The gaps that the optimum may leave open. Every optimal Y has YN = 0 for the multiplier N, which settles the gaps of a
 * row wherever the matching rows of N are independent.
 */
export function openGaps(gaps: readonly Pair[], normal: Matrix): readonly Pair[] {
  const { rows: n, data } = normal;
  const diagonal = diagonalOf(normal);
  const least = UNINVOLVED * maxAbs(diagonal);
  const areIndependent = (items: readonly number[]): boolean => {
    const cosine = (i: number, j: number): number => data[i * n + j] / Math.sqrt(diagonal[i] * diagonal[j]);
    return isPositiveDefinite(
      shifted(
        tabulate(items.length, items.length, (a, b) => cosine(items[a], items[b])),
        -INDEPENDENT,
      ),
    );
  };
  for (let open = gaps; ; ) {
    const partners: number[][] = Array.from({ length: n }, () => []);
    for (const [i, j] of open) {
      if (diagonal[j] > least) partners[i].push(j);
      if (diagonal[i] > least) partners[j].push(i);
    }
    const isSettled = partners.map(areIndependent);
    const rest = open.filter(
      ([i, j]) => !(isSettled[i] && diagonal[j] > least) && !(isSettled[j] && diagonal[i] > least),
    );
    if (rest.length === open.length) return rest;
    open = rest;
  }
}

/**
 * The filling of greatest det(Y + floor·I) among those that keep Y semidefinite, as ever better candidates. It follows the
 * centres of a widened cone inwards. Where that has no inside, they tend to the greatest product of nonzero eigenvalues.
 */
export function* centres(start: Matrix, open: readonly Pair[], floor: number): Generator<Matrix, void, void> {
  const entries = entriesOf(open);
  const lowered = copyOf(start);
  const x = new Float64Array(entries.count);
  const filled = (): Matrix => scatter(entries, x, copyOf(lowered));
  let inside = { matrix: lowered, weight: 1 };
  for (let widening = 0.1 - leastEigenvalue(lowered); widening > 0; ) {
    inside = { matrix: shifted(lowered, widening), weight: 1 };
    if (!minimiseBarrier({ entries, terms: [inside] }, x, ROUGH)) return;
    const least = leastEigenvalue(filled());
    if (least > WIDENING) inside = { matrix: lowered, weight: 1 };
    if (least > WIDENING || widening + least < WIDENING) break;
    widening -= 0.85 * (widening + least);
  }
  if (!minimiseBarrier({ entries, terms: [inside] }, x)) return;
  yield filled();
  const whole = { matrix: shifted(lowered, floor), weight: 1 };
  for (let weight = 0.1; floor > WIDENING && weight > 1e-10; weight /= 20) {
    if (!minimiseBarrier({ entries, terms: [whole, { ...inside, weight }] }, x, 1e-8)) return;
    yield filled();
  }
}

export interface Range {
  readonly least: number;
  readonly most: number;
  /** If not, the search ended early: the entry can take these values, and perhaps more. */
  readonly isWhole: boolean;
}

/** The values that one filled entry can take in a valid matrix, while the other filled entries follow and the rest stay. */
export function rangeOf(matrix: Matrix, floor: number, open: readonly Pair[], [i, j]: Pair): Range {
  const value = matrix.data[i * matrix.cols + j];
  const place = open.findIndex((pair) => pair.includes(i) && pair.includes(j));
  if (place < 0) return { least: value, most: value, isWhole: true };
  const entries = entriesOf(open);
  const least = leastEigenvalue(matrix) - floor;
  const inside = shifted(matrix, least > WIDENING ? -floor : WIDENING - least - floor);
  let isWhole = true;
  const end = (sign: number): number => {
    const x = new Float64Array(entries.count);
    const cost = x.map((_, k) => (k === place ? -sign : 0));
    // At the centre for a weight, the end is no more than n times that weight away.
    for (let weight = 1; weight * matrix.rows > 1e-8; weight /= 10) {
      if (minimiseBarrier({ entries, terms: [{ matrix: inside, weight }], cost }, x, ROUGH)) continue;
      isWhole &&= weight * matrix.rows < 1e-5;
      break;
    }
    return Math.max(floor - 1, Math.min(1 - floor, value + Math.SQRT1_2 * x[place]));
  };
  return { least: end(-1), most: end(1), isWhole };
}
