import { sumOuterProducts } from '../../linalg/dense.ts';
import { type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import { maxAbs } from '../../linalg/vector.ts';

export function indices(n: number): number[] {
  return Array.from({ length: n }, (_, i) => i);
}

export function pick(values: ArrayLike<number>, items: readonly number[]): Float64Array {
  return Float64Array.from(items, (i) => values[i]);
}

export function block({ cols, data }: Matrix, rows: readonly number[], columns: readonly number[] = rows): Matrix {
  return tabulate(rows.length, columns.length, (i, j) => data[rows[i] * cols + columns[j]]);
}

/** out ← diag(d) · matrix · diag(d), which may be done in place. */
export function congruence({ rows: n, data }: Matrix, d: Float64Array, out: Matrix = zeros(n)): Matrix {
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out.data[i * n + j] = data[i * n + j] * (d[i] * d[j]);
  return out;
}

/** matrix · diag(d) */
export function withScaledColumns({ rows, cols, data }: Matrix, d: Float64Array): Matrix {
  const out = zeros(rows, cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) out.data[i * cols + j] = data[i * cols + j] * d[j];
  return out;
}

/** RᵀR */
export function gramOf(factor: Matrix): Matrix {
  return sumOuterProducts(factor, new Float64Array(factor.rows).fill(1), zeros(factor.cols));
}

/** The matrix with its largest entry near 1, so that squares stay in range. The unit is a power of two: no digit changes. */
export function inOwnUnit({ rows, cols, data }: Matrix): { matrix: Matrix; unit: number } {
  const unit = 2 ** Math.floor(Math.log2(maxAbs(data) || 1));
  return { matrix: tabulate(rows, cols, (i, j) => data[i * cols + j] / unit), unit };
}
