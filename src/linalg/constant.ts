import type { Matrix } from './matrix.ts';

const tokens: WeakMap<Float64Array, symbol> = new WeakMap();

/**
 * A view of a matrix that will not change while the view is in use. The kernels keep their copy of the last such
 * view between calls, which matters where a call does little work on each entry.
 */
export function constant(matrix: Matrix): Matrix {
  if (tokens.has(matrix.data)) return matrix;
  const data = matrix.data.subarray();
  tokens.set(data, Symbol());
  return { ...matrix, data };
}

/** Stands for a constant view without keeping its numbers alive. Other matrices have none. */
export function tokenOf({ data }: Matrix): symbol | undefined {
  return tokens.get(data);
}
