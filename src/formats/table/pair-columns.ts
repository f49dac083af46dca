import { InputError } from '../../words/input-error.ts';
import { isDateText } from '../cases/dates.ts';
import { isOnScale } from '../cases/scales.ts';
import type { Context } from '../core/context.ts';
import { missingTest } from '../core/missing-codes.ts';
import type { ReadOptions } from '../core/reading.ts';
import { isTable } from '../meaning/columns.ts';
import { isNumeric, isValue } from '../text/numbers.ts';
import { headedSides } from './pair-sides.ts';
import type { Records } from './records.ts';
import { chooseValue } from './value-column.ts';

/** Where a list of pairs keeps its two labels and its value. */
export interface PairColumns {
  /** The columns that make up the first label, and those of the second. */
  readonly sides: readonly (readonly number[])[];
  readonly value: number;
  /** The heading of the values. */
  readonly measure?: string;
  /** Whether a pair may come again with another value, as a lesser hit does. */
  readonly keepsFirst?: boolean;
  /** The first row of data. */
  readonly start: number;
}

type Row = readonly string[];

const SAMPLE_ROWS: number = 7000;
const MOST_COLUMNS: number = 16;
const VALUE_NAME: RegExp = /dist|dissim|^(?:d|value|weight|km|r|cor|correlation|similarity)$/i;
/** Measures of likeness or difference that a field knows by name. */
const MEASURE_NAME: RegExp = /kinship|fst|ident|jaccard|bray|^(?:dst|ibs|ani|pi_hat|r2|rho|sim|score)$/i;
const PAIR_NAMES: RegExp = /^(?:i j|from to|source target|row col(?:umn)?|origin destination)$/i;

export function textsOf(records: Records, i: number): string[] {
  return records.cells(i).map(String);
}

export function isSkipped(cells: Row): boolean {
  return cells.every((cell) => cell === '') || /^(?:#(?!\w)|%|\/\/)/.test(cells[0]);
}

/** Whole numbers name items only if they list every pair once, or in both orders with one value. */
function isCompleteList(rows: readonly Row[], first: number, total: number): boolean {
  if (first > 0 || rows[0].length !== first + 3 || !rows.every((row) => /^\d+$/.test(row[first] + row[first + 1])))
    return false;
  const values = new Map(rows.map((row) => [`${row[first]} ${row[first + 1]}`, row[first + 2]]));
  const agrees = rows.every(
    (row) => (values.get(`${row[first + 1]} ${row[first]}`) ?? row[first + 2]) === row[first + 2],
  );
  const n = new Set(rows.flatMap((row) => row.slice(first, first + 2))).size;
  const counts = [(n * (n - 1)) / 2, (n * (n + 1)) / 2, n * (n - 1), n * n];
  return values.size === rows.length && agrees && total > 3 && (counts.includes(total) || total > SAMPLE_ROWS);
}

/** Whether a row could be two labels and a number, perhaps after a row number. */
function couldBePair(cells: Row): boolean {
  if (cells.length < 3) return false;
  return isValue(cells[2]) ? cells.slice(2).some(isNumeric) : isNumeric(cells[3] ?? '');
}

/** BLAST, DIAMOND and MMseqs2 write no header: two names, an identity, seven whole numbers, an E-value and a score. */
function areHits(rows: readonly Row[]): boolean {
  const isHit = (row: Row): boolean =>
    row.length === 12 &&
    !isValue(row[0]) &&
    !isValue(row[1]) &&
    row.slice(2).every(isNumeric) &&
    row.slice(3, 10).every((cell) => /^\d+$/.test(cell));
  return rows.every(isHit) && rows.some((row) => /e-|^0\.0$/i.test(row[10]));
}

/** Mash has no header, and follows its distance with a p-value and a share such as 456/1000. */
function isMashRow(row: Row): boolean {
  return row.length === 5 && /^\d+\/\d+$/.test(row[4]);
}

/** Whether two columns, from `first`, name the same items, and each row is another pair of them. */
function listsPairs(rows: readonly Row[], header: Row, first: number, total: number, options: ReadOptions): boolean {
  const isCode = missingTest(options);
  const full = rows.filter(
    (row) =>
      row.length === rows[0].length &&
      row.length > first + 2 &&
      (row[first + 2] === '' || isValue(row[first + 2]) || isCode?.(row[first + 2])),
  );
  if (full.length < 0.9 * rows.length || full[0][first] === '') return false;
  const [left, right] = [first, first + 1].map((j) => new Set(full.map((row) => row[j])));
  const shared = [...left].filter((label) => right.has(label)).length;
  const headings = header.slice(first, first + 2).join(' ');
  const isLast = full[0].length === first + 3;
  const areWords = [left, right].every(
    (labels) => [...labels].filter((label) => label !== '' && !isValue(label)).length > labels.size / 3,
  );
  if (!areWords) {
    if (PAIR_NAMES.test(headings))
      return (isLast || options.value !== undefined) && shared > 0 && full.every((row) => /^\d+$/.test(row[first]));
    return (header.length === 0 || VALUE_NAME.test(header[first + 2] ?? '')) && isCompleteList(full, first, total);
  }
  // Queries and references are items alike, though no name is on both sides.
  if (first === 0 && header.length === 0 && options.guess !== 'plain' && full.every(isMashRow)) return true;
  // A form begins with the days on which it was started and ended.
  if (!isLast && options.guess !== 'plain' && /start|begin/i.test(headings) && isDateText(full[0][first])) return false;
  // Two columns of answers such as yes and no also share their words, but they repeat their combinations.
  const combinations = new Set(full.map((row) => `${row[first]}\t${row[first + 1]}`)).size;
  if (combinations < 0.9 * full.length && (header.length > 0 || !isLast) && !areHits(full)) return false;
  const isNamed = PAIR_NAMES.test(headings) || /^(\D+)1 \1[2]$/.test(headings);
  return shared >= (isNamed ? 1 : Math.min(left.size, right.size) / 2);
}

/** pandas heads the values of a stacked frame with a 0. The other two headings are then no item's. */
function isStackHeader([header, ...rows]: readonly Row[]): boolean {
  const [left, right, last] = header.slice(-3);
  return last === '0' && !rows.some((row) => row.slice(-3, -1).some((label) => label === left || label === right));
}

function withValue(
  sides: number[][],
  header: Row,
  rows: readonly Row[],
  start: number,
  context: Context,
  isHeaded: boolean = false,
): PairColumns | undefined {
  const names = header.length === rows[0].length ? header : [];
  const after = Math.max(...sides[1]) + 1;
  const holdsNumbers = (j: number): boolean => rows.slice(0, 50).some((row) => isNumeric(row[j] ?? ''));
  const candidates = [...rows[0].keys()].filter((j) => j >= after && holdsNumbers(j));
  const { layout, kind, guess } = context.options;
  // A few people's answers to two questions also share their words, and may never repeat a combination.
  const areAnswers = rows.slice(0, 50).every((row) => isOnScale(row[after - 1] ?? ''));
  if (candidates.length === 0 || (areAnswers && !layout && !kind && guess !== 'plain')) return undefined;
  const [named, measures] = [VALUE_NAME, MEASURE_NAME].map((name) =>
    candidates.filter((j) => name.test(names[j] ?? '')),
  );
  const keepsFirst = areHits(rows);
  const likely = isMashRow(rows[0]) || keepsFirst ? [after] : named.length > 0 ? named : measures;
  // Scripts and stored work rely on which column is taken after two plain labels.
  const usual = isHeaded ? undefined : (named[0] ?? candidates[0]);
  const value = chooseValue(names, candidates, likely, context, usual);
  return { sides, value, start, measure: names[value], keepsFirst };
}

export function findPairColumns(records: Records, context: Context): PairColumns | undefined {
  const { options } = context;
  const isAsked = options.layout === 'pairs';
  if (!isAsked && (options.layout || (options.kind && isTable(options.kind)))) return undefined;
  const sample: { cells: string[]; at: number }[] = [];
  for (let at = 0; at < Math.min(records.count, SAMPLE_ROWS); at++) {
    const cells = textsOf(records, at);
    if (isSkipped(cells)) continue;
    if (cells.length > MOST_COLUMNS && cells.some(isNumeric) && !isAsked) return undefined;
    sample.push({ cells, at });
  }
  const all = sample.map(({ cells }) => cells);
  const opening = all.findIndex((cells, k) => couldBePair(cells) && !(k === 0 && isStackHeader(all)));
  const [rows, header, start] = [all.slice(opening), all[opening - 1] ?? [], sample[opening]?.at];
  const first =
    opening < 0 ? undefined : [0, 1].find((j) => listsPairs(rows, header, j, records.count - start, options));
  if (first !== undefined) return withValue([[first], [first + 1]], header, rows, start, context);

  const sides = all.length > 1 && options.guess !== 'plain' ? headedSides(all) : undefined;
  if (sides) return withValue(sides, all[0], all.slice(1), sample[1].at, context, true);
  if (!isAsked) return undefined;
  const asked = opening < 0 ? undefined : withValue([[0], [1]], header, rows, start, context);
  if (!asked) throw new InputError('A list of pairs needs two labels and a number on each line.');
  return asked;
}
