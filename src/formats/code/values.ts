import { countOf } from '../../words/numbers.ts';
import { checkCells, checkItems } from '../core/limits.ts';
import type { Cell } from '../table/records.ts';

/** A vector, list, tuple or cell array; with names, also a dictionary. */
export interface List {
  readonly items: readonly Value[];
  readonly names?: readonly string[];
  readonly line?: number;
  /** Whether arithmetic acts on its entries, as it does not on Python's plain lists. */
  readonly isVector?: boolean;
}

export interface Table {
  readonly rows: readonly (readonly Cell[])[];
  readonly labels?: readonly string[];
  readonly rowLabels?: readonly string[];
  /** Where each row was written. */
  readonly lines?: readonly (number | undefined)[];
  /** A data frame, whose columns may hold text, identifiers or pairs. */
  readonly isFrame?: boolean;
}

/** A missing value is NaN, and R's NULL is undefined. */
export type Value = Cell | List | Table | undefined;

/** A refusal that does not know its place yet. The parser adds it. */
export class Fault extends Error {}

export function isCell(value: Value): value is Cell {
  return typeof value === 'number' || typeof value === 'string';
}

export function isList(value: Value): value is List {
  return typeof value === 'object' && 'items' in value;
}

export function isTable(value: Value): value is Table {
  return typeof value === 'object' && 'rows' in value;
}

export function isFlat(value: Value): value is List & { readonly items: readonly Cell[] } {
  return isList(value) && value.items.every(isCell);
}

export function fieldOf(value: Value, name: string): Value {
  return isList(value) && value.names ? value.items[value.names.indexOf(name)] : undefined;
}

export function vectorOf(items: readonly Value[], names?: readonly string[]): List {
  return { items, names, isVector: true };
}

export function sizeOf(value: Value): number {
  if (isList(value)) return value.items.reduce<number>((size, item) => size + sizeOf(item), 1);
  if (isTable(value)) return value.rows.reduce((size, row) => size + row.length, 1);
  return typeof value === 'string' ? 1 + (value.length >> 4) : 1;
}

export function cellsOf(value: Value): readonly Cell[] {
  if (value === undefined) return [];
  if (isCell(value)) return [value];
  if (isFlat(value)) return value.items;
  throw new Fault('a plain list of numbers or names is needed here.');
}

export function namesOf(value: Value): string[] | undefined {
  return value === undefined || Number.isNaN(value) ? undefined : cellsOf(value).map(String);
}

export function countFrom(value: Value): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw new Fault('a size must be a whole number.');
}

export function rowsFrom(height: number, width: number, cell: (i: number, j: number) => Cell): Cell[][] {
  checkItems(Math.min(height, width));
  checkCells(height * Math.max(width, 1));
  return Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => cell(i, j)));
}

export function reshaped(cells: readonly Cell[], height: number, width: number, isByRow: boolean): Table {
  if (![height, width].every(Number.isInteger) || height * width !== cells.length || cells.length === 0)
    throw new Fault(`the rows and columns that are asked for do not fit ${countOf(cells.length, 'value')}.`);
  return { rows: rowsFrom(height, width, (i, j) => cells[isByRow ? i * width + j : j * height + i]) };
}

/** A list of lists is read by rows, and a plain list is one row. */
export function tableOf(value: Value): Table {
  if (isTable(value)) return value;
  if (!isList(value)) throw new Fault('a matrix is needed here.');
  if (value.items.every(isCell)) return { rows: [value.items], labels: value.names, lines: [value.line] };
  if (!value.items.every(isFlat)) throw new Fault('a matrix needs rows that each hold only numbers or names.');
  const lines = value.items.map(({ line }) => line);
  return { rows: value.items.map(({ items }) => items), rowLabels: value.names, lines };
}

export function widthOf({ rows }: Table): number {
  const width = rows[0]?.length ?? 0;
  const odd = rows.find((row) => row.length !== width);
  if (odd) throw new Fault(`the rows or columns differ in length: ${width} and ${odd.length}.`);
  return width;
}

export function transposed(table: Table): Table {
  const { rows, labels, rowLabels, isFrame } = table;
  return {
    rows: rowsFrom(widthOf(table), rows.length, (i, j) => rows[j][i]),
    labels: rowLabels,
    rowLabels: labels,
    isFrame,
  };
}
