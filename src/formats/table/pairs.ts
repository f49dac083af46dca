import { zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { isTable } from '../meaning/columns.ts';
import { type DecimalMark, isMissing, isNumeric, isValue, parseNumber } from '../text/numbers.ts';
import { labelOf } from './grid.ts';
import type { Records } from './records.ts';

/** Where a list of pairs keeps its two labels and its value. */
export interface PairColumns {
  /** The second label follows it. */
  readonly first: number;
  readonly value: number;
  /** The first row of data. */
  readonly start: number;
}

const SAMPLE_ROWS: number = 7000;
const MOST_COLUMNS: number = 16;
const VALUE_NAME: RegExp = /dist|dissim|^(?:d|value|weight|km|r|cor|correlation|similarity)$/i;
const PAIR_NAMES: RegExp = /^(?:i j|from to|source target|row col(?:umn)?|origin destination)$/i;

function textsOf(records: Records, i: number): string[] {
  return records.cells(i).map(String);
}

function isSkipped(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '') || /^(?:#(?!\w)|%|\/\/)/.test(cells[0]);
}

/** Whole numbers name items only if they list every pair once, or in both orders with one value. */
function isCompleteList(rows: readonly string[][], first: number, total: number): boolean {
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
function couldBePair(cells: readonly string[]): boolean {
  if (cells.length < 3) return false;
  return isValue(cells[2]) ? cells.slice(2).some(isNumeric) : isNumeric(cells[3] ?? '');
}

/** Whether two columns, from `first`, name the same items, and each row is another pair of them. */
function listsPairs(rows: readonly string[][], header: readonly string[], first: number, total: number): boolean {
  const full = rows.filter(
    (row) =>
      row.length === rows[0].length && row.length > first + 2 && (row[first + 2] === '' || isValue(row[first + 2])),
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
    if (PAIR_NAMES.test(headings)) return isLast && shared > 0 && full.every((row) => /^\d+$/.test(row[first]));
    return (header.length === 0 || VALUE_NAME.test(header[first + 2] ?? '')) && isCompleteList(full, first, total);
  }
  // Two columns of answers such as yes and no also share their words, but they repeat their combinations.
  const combinations = new Set(full.map((row) => `${row[first]}\t${row[first + 1]}`)).size;
  if (combinations < 0.9 * full.length && (header.length > 0 || !isLast)) return false;
  const isNamed = PAIR_NAMES.test(headings) || /^(\D+)1 \1[2]$/.test(headings);
  return shared >= (isNamed ? 1 : Math.min(left.size, right.size) / 2);
}

export function findPairColumns(records: Records, { options }: Context): PairColumns | undefined {
  const isAsked = options.layout === 'pairs';
  if (!isAsked && (options.layout || (options.kind && isTable(options.kind)))) return undefined;
  const sample: { cells: string[]; at: number }[] = [];
  for (let at = 0; at < Math.min(records.count, SAMPLE_ROWS); at++) {
    const cells = textsOf(records, at);
    if (isSkipped(cells)) continue;
    if (cells.length > MOST_COLUMNS && cells.some(isNumeric) && !isAsked) return undefined;
    sample.push({ cells, at });
  }
  const opening = sample.findIndex(({ cells }) => couldBePair(cells));
  if (opening < 0 && isAsked) throw new InputError('A list of pairs needs two labels and a number on each line.');
  if (opening < 0) return undefined;

  const rows = sample.slice(opening).map(({ cells }) => cells);
  const header = sample[opening - 1]?.cells ?? [];
  const start = sample[opening].at;
  const first = [0, 1].find((j) => listsPairs(rows, header, j, records.count - start)) ?? (isAsked ? 0 : undefined);
  if (first === undefined) return undefined;
  const named = header.findIndex((name, j) => j > first + 1 && VALUE_NAME.test(name));
  return { first, value: named < 0 || header.length !== rows[0].length ? first + 2 : named, start };
}

export function readPairs(records: Records, columns: PairColumns, decimal: DecimalMark, context: Context): Parsed {
  const { first, value, start } = columns;
  const items = new Map<string, number>();
  const indexOf = (label: string): number => {
    if (!items.has(label)) checkItems(items.set(label, items.size).size);
    return items.get(label) ?? 0;
  };
  // A lower triangle starts with its second item.
  const [opening, next] = [start, Math.min(start + 1, records.count - 1)].map((i) => textsOf(records, i));
  if (opening[first + 1] === next[first + 1]) indexOf(opening[first + 1]);

  const [from, to] = [new Int16Array(records.count).fill(-1), new Int16Array(records.count)];
  const numbers = new Float64Array(records.count);
  for (let i = start; i < records.count; i++) {
    const cells = textsOf(records, i);
    if (isSkipped(cells)) continue;
    const text = cells[value];
    if (text === undefined || cells[first] === '' || cells[first + 1] === '')
      throw errorAt(records.line(i), `a pair needs two labels and a value, but this is ${quoted(cells.join(' '))}.`);
    numbers[i] = parseNumber(text, decimal);
    if (Number.isNaN(numbers[i]) && text !== '' && !isMissing(text))
      throw errorAt(records.line(i), `${quoted(text)} is not a number.`);
    from[i] = indexOf(cells[first]);
    to[i] = indexOf(cells[first + 1]);
  }

  const labels = [...items.keys()].map(labelOf);
  const values = zeros(labels.length);
  values.data.fill(Number.NaN);
  for (let i = start; i < records.count; i++) {
    if (from[i] < 0 || Number.isNaN(numbers[i])) continue;
    const at = from[i] * labels.length + to[i];
    if (!Number.isNaN(values.data[at]) && values.data[at] !== numbers[i]) {
      const pair = `${labels[from[i]]} and ${labels[to[i]]}`;
      throw errorAt(
        records.line(i),
        `the pair ${pair} is ${numbers[i]} here, and ${values.data[at]} on an earlier line.`,
      );
    }
    values.data[at] = numbers[i];
  }
  context.traits.push(`a list of pairs with values in column ${value + 1}`);
  return { values, labels, isPairwise: true };
}
