import { countOf } from '../../words/numbers.ts';
import type { Cell } from '../table/records.ts';
import { type Callable, type Callables, callable } from './calls.ts';
import { arrayOf, frameOf, STRUCTURE, withDimnames } from './r-structure.ts';
import type { Scope } from './scope.ts';
import {
  cellsOf,
  countFrom,
  Fault,
  isCell,
  isList,
  type List,
  namesOf,
  reshaped,
  rowsFrom,
  type Table,
  tableOf,
  transposed,
  type Value,
  vectorOf,
  widthOf,
} from './values.ts';

const NAMING: Partial<Callable> = { namesVariables: true };

function combine([parts]: readonly Value[]): List {
  const { items, names } = parts as List;
  return items.every(isCell) ? vectorOf(items, names) : vectorOf(items.flatMap(cellsOf));
}

/** Only a single value is recycled: with more, a miscount would pass unseen. */
function matrix([data, nrow, ncol, byrow, dimnames]: readonly Value[], scope: Scope): Table {
  let cells = cellsOf(data);
  const [rows, cols] = [nrow, ncol].map((size) => (size === undefined ? undefined : countFrom(size)));
  if (byrow !== undefined && byrow !== 0 && byrow !== 1) throw new Fault('byrow must be TRUE or FALSE.');
  if (cells.length === 1 && rows && cols) {
    scope.spend(rows * cols);
    cells = new Array(rows * cols).fill(cells[0]);
  }
  const height = rows ?? cells.length / (cols ?? 1);
  return withDimnames(reshaped(cells, height, cols ?? cells.length / height, byrow === 1), dimnames);
}

function bindRows([parts]: readonly Value[]): Table {
  const { items, names } = parts as List;
  const [first] = items;
  const table = { rows: items.map(cellsOf), rowLabels: names, labels: isList(first) ? first.names : undefined };
  widthOf(table);
  return { ...table, lines: items.map((item) => (isList(item) ? item.line : undefined)) };
}

/** Only the lower triangle counts. */
function asDistances([matrix]: readonly Value[]): Table {
  const table = tableOf(matrix);
  const n = table.rows.length;
  if (widthOf(table) !== n) throw new Fault('as.dist() needs a square matrix.');
  const rows = rowsFrom(n, n, (i, j) => (i === j ? 0 : table.rows[Math.max(i, j)][Math.min(i, j)]));
  return { rows, labels: table.rowLabels ?? table.labels };
}

/** lavaan's cor2cov(). */
function withDeviations([matrix, sds, names]: readonly Value[]): Table {
  const table = tableOf(matrix);
  const deviations = cellsOf(sds).map(Number);
  const n = table.rows.length;
  if (deviations.length !== n || widthOf(table) !== n) throw new Fault('each variable needs one standard deviation.');
  const rows = rowsFrom(n, n, (i, j) => Number(table.rows[i][j]) * (deviations[i] * deviations[j]));
  return { rows, labels: namesOf(names) ?? table.labels };
}

/** lavaan's getCov(): a lower triangle by rows, as numbers or as one text. */
function fromTriangle([x, lower = 1, diagonal = 1, sds, names]: readonly Value[], scope: Scope): Table {
  if (lower !== 1) throw new Fault('only a lower triangle is carried out. Paste the result.');
  const cells = typeof x === 'string' ? (x.match(/[^\s,;]+/g) ?? []).map(Number) : cellsOf(x);
  if (typeof x === 'string' && cells.some(Number.isNaN))
    throw new Fault('the triangle holds a word that is no number.');
  const side = (Math.sqrt(8 * cells.length + 1) - 1) / 2;
  if (!Number.isInteger(side)) throw new Fault(`a triangle is not filled by ${countOf(cells.length, 'value')}.`);
  const shift = Number(diagonal === 0);
  const entry = (i: number, j: number): Cell => (j > i ? 1 : cells[(i * (i + 1)) / 2 + j]);
  scope.spend(2 * cells.length);
  const rows = rowsFrom(side + shift, side + shift, (i, j) => entry(Math.max(i, j) - shift, Math.min(i, j)));
  const table = { rows, labels: namesOf(names) };
  return sds === undefined ? table : withDeviations([table, sds]);
}

function repeat([x, times = 1, each = 1]: readonly Value[], scope: Scope): List {
  const [cells, run] = [cellsOf(x), countFrom(each)];
  const length = cells.length * countFrom(times) * run;
  scope.spend(length);
  return vectorOf(Array.from({ length }, (_, k) => cells[Math.floor(k / run) % cells.length]));
}

function paste(parts: Value, separator: Value, scope: Scope): List {
  const vectors = (parts as List).items.map(cellsOf).filter((cells) => cells.length > 0);
  const length = vectors.reduce((most, cells) => Math.max(most, cells.length), 0);
  const pasted = (_: unknown, k: number): Cell => {
    const pieces = vectors.map((cells) => String(cells[k % cells.length]));
    scope.spend(pieces.reduce((size, piece) => size + piece.length + String(separator).length + 1, 0));
    return pieces.join(String(separator));
  };
  return vectorOf(Array.from({ length }, pasted));
}

export const R_FUNCTIONS: Callables = {
  c: callable('...', combine),
  list: callable('...', ([parts]) => parts),
  matrix: callable('data nrow ncol byrow dimnames', matrix),
  array: callable('data dim dimnames', ([data, dim, dimnames]) => arrayOf(data, dim, dimnames)),
  structure: STRUCTURE,
  rbind: callable('...', bindRows, NAMING),
  cbind: callable('...', (parts) => transposed(bindRows(parts)), NAMING),
  'data.frame': callable(
    '... row.names check.names stringsAsFactors',
    ([columns, rowNames]) => frameOf(columns as List, rowNames),
    NAMING,
  ),
  tibble: callable('...', ([columns]) => frameOf(columns as List, undefined), NAMING),
  t: callable('x', ([x]) => (isList(x) ? tableOf(x) : transposed(tableOf(x)))),
  'as.dist': callable('m diag upper', asDistances),
  getCov: callable('x lower diagonal sds names', fromTriangle),
  cor2cov: callable('R sds names', withDeviations),
  'as.matrix': callable('x', ([x]) => x),
  'as.data.frame': callable('x', ([x]) => x),
  factor: callable('x', ([x]) => x),
  rownames: callable('x', ([x]) => vectorOf(tableOf(x).rowLabels ?? [])),
  colnames: callable('x', ([x]) => vectorOf(tableOf(x).labels ?? [])),
  rep: callable('x times each', repeat),
  paste: callable('... sep', ([parts, separator = ' '], scope) => paste(parts, separator, scope)),
  paste0: callable('...', ([parts], scope) => paste(parts, '', scope)),
};
