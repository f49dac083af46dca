import { InputError } from '../../words/input-error.ts';
import { type Cell, type Labelled, type Records, recordsOf } from '../table/records.ts';

type Fields = Readonly<Record<string, unknown>>;

const MATRIX_KEYS: readonly string[] = ['values', 'data', 'matrix', 'distances', 'squaredDistances'];
const LABEL_KEYS: readonly string[] = ['labels', 'columns', 'names', 'ids', 'colnames'];
const ROW_LABEL_KEYS: readonly string[] = ['rowLabels', 'index', 'rownames'];

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isRows(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value === null || value === undefined) return 'null';
  return typeof value === 'object' ? '[…]' : String(value).trim();
}

function fromArrays(rows: readonly (readonly unknown[])[]): Records {
  return { count: rows.length, cells: (i) => rows[i].map(cellOf), line: (i) => i + 1, decimal: 'point' };
}

function keysOf(objects: readonly Fields[]): string[] {
  const keys = new Set<string>();
  for (const object of objects) for (const key of Object.keys(object)) keys.add(key);
  return [...keys];
}

/** A list of records, as pandas, R and databases write a table. */
function fromObjects(objects: readonly Fields[]): Labelled {
  const found = keysOf(objects);
  // The names of the rows may come last, and must come first.
  const name = found.find((key) => typeof objects[0][key] === 'string' && Number.isNaN(Number(objects[0][key])));
  const keys = name ? [name, ...found.filter((key) => key !== name)] : found;
  const rows = objects.map((object) => keys.map((key) => cellOf(Object.hasOwn(object, key) ? object[key] : null)));
  return { records: recordsOf([keys, ...rows], { decimal: 'point' }) };
}

/** One entry a column, each a list or a mapping from the rows' names. */
function fromColumns(columns: Fields): Labelled | undefined {
  const [labels, contents] = [Object.keys(columns), Object.values(columns)];
  if (isRows(contents) && !contents.some((column) => column.some(Array.isArray))) {
    const height = contents.reduce((most, column) => Math.max(most, column.length), 0);
    return {
      records: fromArrays([labels, ...Array.from({ length: height }, (_, i) => contents.map((column) => column[i]))]),
    };
  }
  if (contents.length === 0 || !contents.every(isFields)) return undefined;
  const rowLabels = keysOf(contents);
  return { records: fromArrays(rowLabels.map((row) => contents.map((column) => column[row]))), labels, rowLabels };
}

function tableOf(value: unknown, depth: number): Labelled | undefined {
  if (isRows(value)) return { records: fromArrays(value) };
  if (Array.isArray(value))
    return value.length > 0 && value.every(isFields) ? fromObjects(value) : { records: fromArrays([value]) };
  if (!isFields(value) || depth > 3) return undefined;
  const namesAt = (keys: readonly string[]): string[] | undefined =>
    keys
      .map((key) => value[key])
      .find(Array.isArray)
      ?.map((name) => String(cellOf(name)));
  const holdsTable = (key: string): boolean => {
    const entry = value[key];
    return isRows(entry) || (Array.isArray(entry) && isFields(entry[0]));
  };
  const keys = Object.keys(value);
  const tables = keys.filter(holdsTable);
  const key = MATRIX_KEYS.find(holdsTable) ?? (tables.length === 1 ? tables[0] : undefined);
  if (key === undefined && tables.length > 1)
    throw new InputError(
      `The JSON holds several tables: ${tables.slice(0, 9).join(', ')}. Name the one to read "values".`,
    );
  const inner = key === undefined ? undefined : tableOf(value[key], depth + 1);
  if (inner) return { ...inner, labels: namesAt(LABEL_KEYS), rowLabels: namesAt(ROW_LABEL_KEYS) };
  return (keys.length === 1 ? tableOf(value[keys[0]], depth + 1) : undefined) ?? fromColumns(value);
}

function parsed(text: string): unknown {
  // Python writes NaN, which JSON lacks; and JSON Lines is a list without its brackets.
  const repairs = [
    () => text,
    () => text.replace(/(?<=[[,:]\s{0,20})NaN\b/g, 'null'),
    () => `[${text.trim().replace(/(?<=[}\]])[ \t]*\n\s*(?=[{[])/g, ',')}]`,
  ];
  let fault: unknown;
  for (const repaired of repairs) {
    try {
      return JSON.parse(repaired());
    } catch (error) {
      fault ??= error;
    }
  }
  if (/^\s*(?:\[\s*)?\{\s*"/.test(text)) throw new InputError(`This is not valid JSON. ${(fault as Error).message}.`);
  return undefined;
}

export function jsonTable(text: string): Labelled | undefined {
  const value = /^\s*[[{]/.test(text) ? parsed(text) : undefined;
  if (value === undefined) return undefined;
  const table = tableOf(value, 0);
  if (table) return table;
  throw new InputError('The JSON holds no table. Give a list of rows, or an object with "labels" and "values".');
}
