/** A dense matrix stored by rows: entry (i, j) is `data[i * cols + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, cols: number = rows): Matrix {
  return { rows, cols, data: new Float64Array(rows * cols) };
}

export function tabulate(rows: number, cols: number, entry: (i: number, j: number) => number): Matrix {
  const matrix = zeros(rows, cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) matrix.data[i * cols + j] = entry(i, j);
  return matrix;
}

export function identity(n: number): Matrix {
  const matrix = zeros(n);
  for (let i = 0; i < n; i++) matrix.data[i * n + i] = 1;
  return matrix;
}

export function fromRows(rows: readonly ArrayLike<number>[]): Matrix {
  return tabulate(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
}

export function toRows(matrix: Matrix): number[][] {
  return Array.from({ length: matrix.rows }, (_, i) => Array.from(rowOf(matrix, i)));
}

/** A view of row i, not a copy. */
export function rowOf({ cols, data }: Matrix, i: number): Float64Array {
  return data.subarray(i * cols, (i + 1) * cols);
}

/** A view of rows `from` up to `to`, not a copy. */
export function rowsOf({ cols, data }: Matrix, from: number, to: number): Matrix {
  return { rows: to - from, cols, data: data.subarray(from * cols, to * cols) };
}

export function copyOf({ rows, cols, data }: Matrix): Matrix {
  return { rows, cols, data: data.slice() };
}

export function transposed({ rows, cols, data }: Matrix): Matrix {
  const out = new Float64Array(rows * cols);
  // A band of rows at a time, so that reading down its columns stays in the cache.
  const band = 16;
  for (let first = 0; first < rows; first += band) {
    const end = Math.min(rows, first + band);
    for (let j = 0; j < cols; j++) for (let i = first; i < end; i++) out[j * rows + i] = data[i * cols + j];
  }
  return { rows: cols, cols: rows, data: out };
}

export function diagonalOf({ rows, cols, data }: Matrix, out: Float64Array = new Float64Array(rows)): Float64Array {
  for (let i = 0; i < rows; i++) out[i] = data[i * cols + i];
  return out;
}

export function setDiagonal({ rows, cols, data }: Matrix, diagonal: ArrayLike<number>): void {
  for (let i = 0; i < rows; i++) data[i * cols + i] = diagonal[i];
}

export function isMatrix(value: unknown): value is Matrix {
  return typeof value === 'object' && value !== null && 'data' in value && value.data instanceof Float64Array;
}
