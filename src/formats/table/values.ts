import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { InputError, type Place } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import { type Context, errorAt } from '../core/context.ts';
import { checkCells } from '../core/limits.ts';
import { withMissingCodes } from '../core/missing-codes.ts';
import type { Guess, ReadOptions } from '../core/reading.ts';
import { isTable } from '../meaning/columns.ts';
import { BLANK, type Grid, WORD } from './grid.ts';
import { type Frame, isBareLabel } from './labels.ts';

/** What tables in papers put on a diagonal that has no number. */
const DIAGONAL_MARK: RegExp = /^(?:x+|×|\\|\/|·|•)$/i;

const SPREADSHEET_ERROR: RegExp = /^#[\p{Lu}\d/]+[!?]$/u;
const NO_NUMBERS: string = 'The input has labels, but no numbers.';

/** How much longer each row is than the one before: 1 in a lower triangle, −1 in an upper one, or 0. */
function slopeOf(lengths: readonly number[], needed: number): number {
  const share = (step: number): number =>
    lengths.slice(1).filter((length, i) => length - lengths[i] === step).length / (lengths.length - 1);
  return [1, -1].find((step) => share(step) >= needed) ?? 0;
}

function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const x of numbers) counts.set(x, (counts.get(x) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

function refuseLength(grid: Grid, { rows, rowLabels }: Frame, i: number, has: number, expected: number): never {
  const name = rowLabels ? `the row of ${quoted(rowLabels[i])}` : `row ${i + 1}`;
  throw errorAt(
    grid.records.line(rows[i]),
    `${name} has ${countOf(has, 'value')}, where ${expected} would fit the other rows.`,
  );
}

/** The column in which value k of row i belongs. */
type Placement = (i: number, k: number) => number;

/** Undefined for a plain rectangle. It refuses a row that fits neither a table nor a triangle. */
export function placement(grid: Grid, frame: Frame, { options }: Context): Placement | undefined {
  const { rows, columns, width, rowLabels } = frame;
  if (rows.length === 0) throw new InputError(NO_NUMBERS);
  const others = width - columns.length;
  const lengths = rows.map((i) => (isBareLabel(grid, i) ? 0 : Math.max(0, grid.filled(i) - others)));
  const spans = rows.map((i) => grid.width(i) - others);
  const isPositional = grid.records.mayEndEarly || spans.every((span) => span >= columns.length);
  const mayBeTriangle =
    !(options.kind && isTable(options.kind)) && Math.abs(rows.length - columns.length) <= 1 + rows.length / 4;
  const slope = mayBeTriangle ? slopeOf(lengths, isPositional ? 1 : 0.5) : 0;
  if (slope !== 0) {
    const first = commonest(lengths.map((length, i) => length - slope * i));
    const odd = lengths.findIndex((length, i) => length !== first + slope * i);
    const isWhole = Math.min(first, first + slope * (rows.length - 1)) <= 1;
    if (odd >= 0 && isWhole) refuseLength(grid, frame, odd, lengths[odd], first + slope * odd);
    const startsAtLeft = rows.every((row, i) => lengths[i] === 0 || grid.sort(row, columns[0]) !== BLANK);
    if (isWhole) return slope < 0 && startsAtLeft ? (i, k) => k + columns.length - lengths[i] : (_, k) => k;
  }
  const lacksDiagonal =
    rowLabels && rows.length === columns.length && lengths.every((length) => length === rows.length - 1);
  if (lacksDiagonal && grid.records.spacedText) return (i, k) => (k < i ? k : k + 1);

  const usual = Math.min(columns.length, commonest(spans));
  const named = frame.labels?.findLastIndex((label) => label !== '') ?? -1;
  const long = lengths.findIndex((length) => length > Math.max(usual, named + 1));
  const isStray = lengths.filter((length) => length > usual).length <= (isPositional ? 1 : rows.length / 2);
  if (long >= 0 && isStray) refuseLength(grid, frame, long, lengths[long], usual);
  const endsOnDiagonal = (i: number): boolean =>
    i === rows.length - 1 && spans[i] === i && grid.sort(rows[0], columns[0]) === BLANK;
  const short = isPositional ? -1 : spans.findIndex((span, i) => span < columns.length && !endsOnDiagonal(i));
  if (short >= 0) refuseLength(grid, frame, short, Math.max(0, spans[short]), columns.length);
  return undefined;
}

/** What to say of a word where a number should be. Its row and column are counted from 0. */
export function wordRefusal(
  word: string,
  { line, row, column }: { line?: number; row: number; column: number },
  rowLabel?: string,
  label?: string,
): { message: string; place: Place } {
  const aside = (name?: string): string => (name ? ` (${name})` : '');
  const cause = /^[-+]?(?:inf(?:inity)?|∞|[\d.]+e\+?\d+)$/i.test(word) ? 'is infinite or too large' : 'is not a number';
  return {
    message: `${line ? `Line ${line}, row` : 'Row'} ${row + 1}${aside(rowLabel)}, column ${column + 1}${aside(label)}: ${quoted(word)} ${cause}.`,
    place: { line, row: row + 1, column: column + 1 },
  };
}

/** The offer to read a word as missing, if a list of codes can hold it. */
export function missingWordGuess(word: string, options: ReadOptions): Guess[] {
  const choices = [{ value: withMissingCodes(options, [word]), label: `read ${quoted(word)} as missing` }];
  return word.includes(',') ? [] : [{ option: 'missingCodes', label: 'Missing values', value: '', choices }];
}

function refuseWord(grid: Grid, frame: Frame, row: number, column: number, word: string, options: ReadOptions): never {
  const line = grid.records.line(frame.rows[row]);
  const { message, place } = wordRefusal(word, { line, row, column }, frame.rowLabels?.[row], frame.labels?.[column]);
  if (!SPREADSHEET_ERROR.test(word)) throw new InputError(message, place);
  throw new AmbiguousInput(message, missingWordGuess(word, options), undefined, place);
}

/** The numbers of a frame, each in its place, with NaN where there is none. */
export function valuesOf(grid: Grid, frame: Frame, place: Placement | undefined, { options }: Context): Matrix {
  const { rows, columns } = frame;
  if (columns.length === 0) throw new InputError(NO_NUMBERS);
  checkCells(rows.length * columns.length);
  const values = zeros(rows.length, columns.length);
  values.data.fill(Number.NaN);
  for (const [i, row] of rows.entries()) {
    const filled = isBareLabel(grid, row) && frame.rowLabels ? 0 : grid.filled(row);
    for (let k = 0; k < columns.length && columns[k] < filled; k++) {
      const j = place?.(i, k) ?? k;
      if (grid.sort(row, columns[k]) === WORD) {
        const text = grid.text(row, columns[k]);
        if (i !== j || !DIAGONAL_MARK.test(text)) refuseWord(grid, frame, i, j, text, options);
      }
      values.data[i * columns.length + j] = grid.value(row, columns[k]);
    }
  }
  return values;
}
