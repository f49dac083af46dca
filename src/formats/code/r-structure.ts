import { countOf } from '../../words/numbers.ts';
import type { Cell } from '../table/records.ts';
import type { Callable } from './calls.ts';
import {
  cellsOf,
  countFrom,
  Fault,
  isList,
  isTable,
  type List,
  namesOf,
  reshaped,
  rowsFrom,
  type Table,
  tableOf,
  transposed,
  type Value,
  vectorOf,
} from './values.ts';

const ATTRIBUTES: readonly string[] =
  'dim dimnames names row.names class levels Size Labels Diag Upper na_values na_range'.split(' ');
/** As dput() spelt them before R 4. */
const OLD_ATTRIBUTES: Readonly<Record<string, string>> = {
  dim: '.Dim',
  dimnames: '.Dimnames',
  names: '.Names',
  levels: '.Label',
};
const PARAMETERS: readonly string[] = ['.Data', ...ATTRIBUTES, ...Object.values(OLD_ATTRIBUTES)];

function fitting(names: Value, count: number): string[] | undefined {
  const labels = namesOf(names);
  if (labels && labels.length !== count)
    throw new Fault(`there are ${countOf(labels.length, 'name')}, where ${count} are needed.`);
  return labels;
}

export function withNames(table: Table, side: 'labels' | 'rowLabels', names: Value): Table {
  return { ...table, [side]: fitting(names, side === 'labels' ? (table.rows[0]?.length ?? 0) : table.rows.length) };
}

export function withDimnames(table: Table, dimnames: Value): Table {
  if (dimnames === undefined) return table;
  if (!isList(dimnames) || dimnames.items.length > 2) throw new Fault('dimnames must be a list of two vectors.');
  return withNames(withNames(table, 'rowLabels', dimnames.items[0]), 'labels', dimnames.items[1]);
}

export function arrayOf(data: Value, dim: Value, dimnames: Value): Table {
  const sizes = cellsOf(dim).map(countFrom);
  if (sizes.length !== 2) throw new Fault(`this array has ${countOf(sizes.length, 'dimension')}, and a matrix has 2.`);
  return withDimnames(reshaped(cellsOf(data), sizes[0], sizes[1], false), dimnames);
}

/** Row names that are numbers only count the rows. */
export function frameOf({ items, names }: List, rowNames: Value): Table {
  const frame = { ...transposed({ rows: items.map(cellsOf), rowLabels: names }), isFrame: true };
  return typeof cellsOf(rowNames)[0] === 'string' ? withNames(frame, 'rowLabels', rowNames) : frame;
}

/** A dist object lists its lower triangle by columns. */
function distancesOf(cells: readonly Cell[], n: number, labels: Value): Table {
  if ((n * (n - 1)) / 2 !== cells.length)
    throw new Fault(`${countOf(cells.length, 'distance')} do not fit a Size of ${n}.`);
  const below = (i: number, j: number): Cell => cells[j * n - (j * (j + 1)) / 2 + i - j - 1];
  const rows = rowsFrom(n, n, (i, j) => (i === j ? 0 : below(Math.max(i, j), Math.min(i, j))));
  return withNames({ rows }, 'labels', labels);
}

/** What the numbers of a factor, a date or an SPSS variable stand for. */
function meaningOf(attribute: (name: string) => Value): (x: number) => Cell {
  const [levels, classes, codes, [low, high]] = ['levels', 'class', 'na_values', 'na_range'].map((name) =>
    cellsOf(attribute(name)),
  );
  const milliseconds = classes.includes('Date') ? 86_400_000 : classes.includes('POSIXct') ? 1000 : 0;
  if (classes.includes('integer64')) throw new Fault('64-bit integers are not read. Apply as.numeric() first.');
  return (x) => {
    if (Number.isNaN(x) || codes.includes(x) || (x >= Number(low) && x <= Number(high))) return Number.NaN;
    if (milliseconds) return new Date(x * milliseconds).toJSON()?.replace(/(?:T00:00:00)?\.\d+Z$/, '') ?? Number.NaN;
    return levels.length > 0 ? (levels[x - 1] ?? Number.NaN) : x;
  };
}

/** What dput() prints. */
export const STRUCTURE: Callable = {
  parameters: PARAMETERS,
  skipsOthers: true,
  run(values): Value {
    const attribute = (name: string): Value =>
      values[PARAMETERS.indexOf(name)] ?? values[PARAMETERS.indexOf(OLD_ATTRIBUTES[name])];
    const [data] = values;
    if (isTable(data)) return withDimnames(data, attribute('dimnames'));
    if (attribute('dim') !== undefined) return arrayOf(data, attribute('dim'), attribute('dimnames'));
    if (attribute('Size') !== undefined)
      return distancesOf(cellsOf(data), countFrom(attribute('Size')), attribute('Labels'));
    const { items, names } = isList(data) ? data : vectorOf([data]);
    const named = vectorOf(items, fitting(attribute('names'), items.length) ?? names);
    if (cellsOf(attribute('class')).includes('data.frame')) return frameOf(named, attribute('row.names'));
    const meaning = meaningOf(attribute);
    return { ...named, items: items.map((item) => (typeof item === 'number' ? meaning(item) : item)) };
  },
};

/** The functions that may stand on the left of an assignment. */
export const SETTERS: Readonly<Record<string, (target: Value, value: Value) => Value>> = {
  rownames: (target, names) => withNames(tableOf(target), 'rowLabels', names),
  colnames: (target, names) => withNames(tableOf(target), 'labels', names),
  names: (target, names) => withNames(tableOf(target), 'labels', names),
  dimnames: (target, names) => withDimnames(tableOf(target), names),
};
