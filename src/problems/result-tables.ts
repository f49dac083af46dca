import type { Table } from '../formats/write/table.ts';
import { copyOf, type Matrix, rowOf, setDiagonal, tabulate } from '../linalg/matrix.ts';

/** A table on offer. It is built only when asked for, since it may hold n² numbers. */
export interface ResultTable {
  readonly id: string;
  readonly title: string;
  /** People read it, so the page rounds it unless told otherwise. Any other table is for computing with. */
  readonly isForReading?: boolean;
  /** Set where a reader's rounding must be one that `build` makes. */
  readonly readableDecimals?: number;
  /** To be written with so many decimals, or in full. Throws an `InputError` where that rounding cannot serve. */
  build(decimals?: number): Table;
}

type Columns = Readonly<Record<string, ArrayLike<number>>>;
type Contents = Omit<Table, 'id'>;

export function offer(id: string, title: string, contents: (decimals?: number) => Contents): ResultTable {
  return { id, title, build: (decimals) => ({ id, decimals, ...contents(decimals) }) };
}

export function forReading(table: ResultTable): ResultTable {
  return { ...table, isForReading: true };
}

export function fromColumns(corner: string, rowLabels: readonly string[], columns: Columns): Contents {
  const numbers = Object.values(columns);
  const values = tabulate(rowLabels.length, numbers.length, (i, j) => numbers[j][i]);
  return { corner, rowLabels, labels: Object.keys(columns), values };
}

export function figureTable(figures: Readonly<Record<string, number>>): Contents {
  return { ...fromColumns('figure', Object.keys(figures), { value: Object.values(figures) }), alikeIn: 'row' };
}

export function squareTable(
  id: string,
  title: string,
  labels: readonly string[],
  values: (decimals?: number) => Matrix,
): ResultTable {
  return offer(id, title, (decimals) => ({ labels, rowLabels: labels, values: values(decimals), alikeIn: 'table' }));
}

export function itemTable(labels: readonly string[], columns: () => Columns): ResultTable {
  return forReading(offer('items', 'Per-item table', () => fromColumns('item', labels, columns())));
}

export function difference(result: Matrix, given: Matrix): Matrix {
  return { ...given, data: result.data.map((x, at) => x - given.data[at]) };
}

export function changeTable(labels: readonly string[], change: (decimals?: number) => Matrix): ResultTable {
  return squareTable('change', 'Change (result − input)', labels, change);
}

export function withSolvedDiagonal({ diagonal }: { readonly diagonal: Float64Array }, input: Matrix): Matrix {
  const matrix = copyOf(input);
  setDiagonal(matrix, diagonal);
  return matrix;
}

export function changeColumns(change: Matrix): Columns {
  const rms = new Float64Array(change.rows);
  const largest = new Float64Array(change.rows);
  for (let i = 0; i < change.rows; i++) {
    const known = rowOf(change, i).filter((x, j) => j !== i && !Number.isNaN(x));
    rms[i] = Math.sqrt(known.reduce((total, x) => total + x * x, 0) / (known.length || 1));
    largest[i] = known.reduce((most, x) => (Math.abs(x) > Math.abs(most) ? x : most), 0);
  }
  return { 'rms change': rms, 'largest change': largest };
}
