import type { Matrix } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import type { Context } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import { largestMagnitude } from './kind.ts';
import { occupiedSide } from './triangle.ts';

/** Two entries that should be equal, with i > j. */
export interface Disagreement {
  readonly i: number;
  readonly j: number;
  readonly lower: number;
  readonly upper: number;
}

export interface Asymmetry {
  readonly count: number;
  /** The largest differences first. */
  readonly worst: readonly Disagreement[];
}

const MOST_KEPT: number = 500;
/** Covers six printed digits, and single precision. */
const RELATIVE_ROUNDING: number = 1e-5;

function forEachPair(
  { rows: n, data }: Matrix,
  visit: (lower: number, upper: number, i: number, j: number) => void,
): void {
  for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) visit(data[i * n + j], data[j * n + i], i, j);
}

function setPairs(values: Matrix, choose: (lower: number, upper: number) => number): void {
  const { rows: n, data } = values;
  forEachPair(values, (lower, upper, i, j) => {
    if (lower !== upper) data[i * n + j] = data[j * n + i] = choose(lower, upper);
  });
}

/** One unit in the last printed place, if that is small beside the data; otherwise 0. */
function lastPlace({ data }: Matrix, largest: number): number {
  for (let scale = 1; scale <= 1e10; scale *= 10) {
    const isWhole = data.every((x) => !(Math.abs(x * scale - Math.round(x * scale)) > 1e-4));
    if (isWhole) return largest * scale >= 500 ? 1.001 / scale : 0;
  }
  return 0;
}

function measure(values: Matrix): Asymmetry & { readonly rounded: number } {
  const largest = largestMagnitude(values);
  let unit: number | undefined;
  let [count, rounded, least] = [0, 0, 0];
  let worst: Disagreement[] = [];
  const keepWorst = (): void => {
    worst = worst.sort((a, b) => Math.abs(b.lower - b.upper) - Math.abs(a.lower - a.upper)).slice(0, MOST_KEPT);
  };
  forEachPair(values, (lower, upper, i, j) => {
    const difference = Math.abs(lower - upper);
    if (!(difference > 0)) return;
    unit ??= lastPlace(values, largest);
    const size = Math.max(Math.abs(lower), Math.abs(upper));
    if (difference <= RELATIVE_ROUNDING * size + 1e-12 * largest || (difference <= unit && difference <= 0.05 * size)) {
      rounded++;
      return;
    }
    count++;
    if (difference > least && worst.push({ i, j, lower, upper }) > 2 * MOST_KEPT) {
      keepWorst();
      least = Math.abs(worst[MOST_KEPT - 1].lower - worst[MOST_KEPT - 1].upper);
    }
  });
  keepWorst();
  return { count, rounded, worst };
}

function fillFromMirror(values: Matrix): number {
  const { rows: n, data } = values;
  let filled = 0;
  forEachPair(values, (lower, upper, i, j) => {
    if (Number.isNaN(lower) === Number.isNaN(upper)) return;
    data[i * n + j] = data[j * n + i] = Number.isNaN(lower) ? upper : lower;
    filled++;
  });
  return filled;
}

/** Makes a square symmetric in place. Real differences need the user's choice: without one, they are returned. */
export function symmetrise(values: Matrix, context: Context): Asymmetry | undefined {
  const { options, notes, guesses, traits } = context;
  const blankSide = occupiedSide(values);
  const side = blankSide ?? occupiedSide(values, true);
  const isList = guesses.some(({ value }) => value === 'pairs');
  // Zeros opposite a lone number are more likely a slip than an empty triangle.
  const isOffDiagonal = (x: number, at: number): boolean => Math.abs(x) > 0 && at % (values.rows + 1) > 0;
  const isSparse =
    side &&
    !blankSide &&
    values.rows > 2 &&
    values.data.findIndex(isOffDiagonal) === values.data.findLastIndex(isOffDiagonal);
  if (side && !isSparse) {
    setPairs(values, (lower, upper) => (side === 'lower' ? lower : upper));
    if (!isList) traits.unshift(`${side} triangle`);
    if (!blankSide) notes.push(`The other triangle holds only zeros, so the ${side} one was mirrored.`);
    return undefined;
  }
  const filled = fillFromMirror(values);
  if (filled > 0 && !isList) notes.push(`Filled from the other triangle: ${countOf(filled, 'missing cell')}.`);

  const { count, rounded, worst } = measure(values);
  const rule = options.asymmetry;
  if (count > 0 && !rule) return { count, worst };
  if (count + rounded === 0) return undefined;
  setPairs(values, (lower, upper) => (rule === 'lower' ? lower : rule === 'upper' ? upper : lower / 2 + upper / 2));
  guesses.push(guessOf('asymmetry', rule ?? 'mean'));
  const remedy = rule === 'lower' || rule === 'upper' ? `the ${rule} triangle was used` : 'their means were used';
  const pairs = count > 0 ? countOf(count, 'pair') : `${countOf(rounded, 'pair')}, by rounding only`;
  notes.push(`The two triangles differ in ${pairs}; ${remedy}.`);
  return undefined;
}
