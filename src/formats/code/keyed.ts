import { checkSparse } from '../core/limits.ts';
import type { Cell } from '../table/records.ts';
import { isValue } from '../text/numbers.ts';
import { cellsOf, isCell, isFlat, isList, type List, rowsFrom, type Table, transposed, type Value } from './values.ts';

type Dictionary = List & { readonly names: readonly string[] };

export function isDictionary(value: Value): value is Dictionary {
  return isList(value) && value.names !== undefined;
}

/** A row for each dictionary, and a column for each key in the order in which they were written. */
function fromRecords(records: readonly Dictionary[]): Table {
  // The names of the rows may come last, and must come first.
  const naming = records[0].names.find(
    (_, k) => typeof records[0].items[k] === 'string' && !isValue(records[0].items[k]),
  );
  const labels = [...new Set([naming ?? [], ...records.map(({ names }) => names)].flat())];
  checkSparse(
    records.length * labels.length,
    records.reduce((count, { items }) => count + items.length, 0),
  );
  const columnOf = new Map(labels.map((label, j) => [label, j]));
  const rows = rowsFrom(records.length, labels.length, () => Number.NaN);
  const cellOf = (item: Value): Cell => (isCell(item) ? item : '[…]');
  for (const [i, { names, items }] of records.entries())
    for (const [k, name] of names.entries()) rows[i][columnOf.get(name) as number] = cellOf(items[k]);
  return { rows, labels, lines: records.map(({ line }) => line), isFrame: true };
}

/** A list of records, or a dictionary of columns that are lists or dictionaries. Undefined for other shapes. */
export function keyedTable({ items, names }: List): Table | undefined {
  if (items.length === 0) return undefined;
  if (items.every(isDictionary))
    return names ? transposed({ ...fromRecords(items), rowLabels: names }) : fromRecords(items);
  if (!names || !items.every(isFlat)) return undefined;
  // A triangle may be given by columns, so a short column ends in missing values.
  const columns = items.map(cellsOf);
  const height = columns.reduce((most, column) => Math.max(most, column.length), 0);
  checkSparse(
    height * columns.length,
    columns.reduce((count, column) => count + column.length, 0),
  );
  return {
    rows: rowsFrom(height, columns.length, (i, j) => columns[j][i] ?? Number.NaN),
    labels: names,
    isFrame: true,
  };
}
