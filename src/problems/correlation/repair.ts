import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import { labelOf } from '../../solvers/checks.ts';
import type { Pair } from '../../solvers/nearest-in-cone/entries.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { SolveOptions } from '../problem.ts';
import { type CorrelationInput, readCorrelations } from './input.ts';
import { hasEntries, maskOf, parseSelection, parseTrust } from './selections.ts';

/** Minimise ‖weights ∘ (given − X)‖ over the X with a unit diagonal, the held entries, and no eigenvalue below the floor. */
export interface Repair {
  /** With a unit diagonal, and NaN where missing. */
  readonly given: Matrix;
  readonly floor: number;
  readonly held: readonly Pair[];
  /** Absent where all are 1. Zero where an entry is missing. */
  readonly weights?: Matrix;
  /** The entries that have no weight and are not held. */
  readonly gaps: readonly Pair[];
  /** The weighted distance of the given diagonal from ones. */
  readonly offset: number;
  readonly notes: readonly string[];
}

/** Beyond this ratio, the lighter entries are lost in the rounding of the heavier. */
const WEIGHT_RANGE: number = 1e8;

function pairsWhere(n: number, isChosen: (at: number) => boolean): Pair[] {
  const pairs: Pair[] = [];
  for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) if (isChosen(i * n + j)) pairs.push([i, j]);
  return pairs;
}

export function asksForWeights(
  { weights, rowCounts }: CorrelationInput,
  { trust = [], weighByRows }: SolveOptions,
): boolean {
  return weights !== undefined || trust.length > 0 || (weighByRows === true && rowCounts !== undefined);
}

/** The product of the matrix of weights, the root of the row counts, and the last trust that names an entry. */
function weightsOf(input: CorrelationInput, { trust = [], weighByRows }: SolveOptions): Matrix {
  const { matrix, weights, rowCounts } = input;
  const n = matrix.rows;
  const out = tabulate(n, n, () => 1);
  const { data } = out;
  for (const { rows, columns, weight } of trust.map((text) => parseTrust(text, input))) {
    for (const i of rows) for (const j of columns) if (i !== j) data[i * n + j] = data[j * n + i] = weight;
  }
  for (let at = 0; at < data.length; at++) {
    if (weights) data[at] *= weights.data[at];
    // A correlation's variance is inverse to its rows, and the objective squares the weight.
    if (weighByRows && rowCounts) data[at] *= Math.sqrt(rowCounts.data[at]);
  }
  return out;
}

function checkRange(input: CorrelationInput, { rows: n, data }: Matrix, isHeld: Uint8Array | undefined): void {
  let [least, most] = [-1, -1];
  for (let at = 0; at < data.length; at++) {
    if (data[at] === 0 || at % (n + 1) === 0 || isHeld?.[at]) continue;
    if (least < 0 || data[at] < data[least]) least = at;
    if (most < 0 || data[at] > data[most]) most = at;
  }
  if (least < 0 || data[most] / data[least] <= WEIGHT_RANGE) return;
  const name = (at: number): string => `${data[at]} (${labelOf(input, Math.floor(at / n))}, ${labelOf(input, at % n)})`;
  throw new InputError(
    `The weights run from ${name(least)} to ${name(most)}, a ratio above 10⁸. Hold the heaviest entries, or give the lightest no weight.`,
  );
}

export function poseRepair(input: CorrelationInput, options: SolveOptions): Repair {
  const { floor = 0, hold = [] } = options;
  if (!(floor >= 0 && floor < 1)) {
    throw new InputError(`The floor must be at least 0 and below 1, the mean of the eigenvalues; it is ${floor}.`);
  }
  const { given, excess, missing, notes } = readCorrelations(input);
  const { rows: n, data } = given;
  const selections = hold.map((text) => parseSelection(text, input));
  for (const [k, selection] of selections.entries()) {
    if (hasEntries(selection)) continue;
    notes.push(`Holding ${quoted(hold[k])} holds nothing: an entry lies between two of the kept items.`);
  }
  if (options.weighByRows && !input.rowCounts) {
    notes.push('The entries were not weighed by their rows: those differ only for scores with gaps, taken pairwise.');
  }
  const isHeld = hold.length > 0 ? maskOf(selections, n) : undefined;
  const held = isHeld ? pairsWhere(n, (at) => isHeld[at] === 1 && !Number.isNaN(data[at])) : [];
  if (missing === 0 && !asksForWeights(input, options)) {
    return { given, floor, held, gaps: [], offset: Math.hypot(...excess), notes };
  }

  const weights = weightsOf(input, options);
  for (let at = 0; at < data.length; at++) if (Number.isNaN(data[at])) weights.data[at] = 0;
  checkRange(input, weights, isHeld);
  const gaps = pairsWhere(n, (at) => Number.isNaN(data[at]) || (weights.data[at] === 0 && !isHeld?.[at]));
  if (gaps.length > 0) {
    const which = gaps.length > missing ? 'Entries that are missing or have no weight' : 'Missing entries';
    notes.push(`${which} are filled in, and do not count in the distance.`);
  }
  const offset = Math.hypot(...excess.map((own, i) => own * weights.data[i * (n + 1)]));
  return { given, floor, held, weights, gaps, offset, notes };
}
