import type { Matrix } from '../../linalg/matrix.ts';

/** Two items, counted from 0: an entry of a symmetric matrix together with its mirror. */
export type Pair = readonly [number, number];

/**
 * Chosen entries of a symmetric matrix. A vector over them stands for the matrix E that is zero elsewhere, in
 * coordinates that keep lengths: an entry off the diagonal counts twice, so it is stored times √2.
 */
export interface Entries {
  readonly count: number;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** The share of a coordinate that goes to (i, j), and again to (j, i). */
  readonly shares: Float64Array;
}

/** The first `diagonal` entries of the diagonal, and then the pairs. */
export function entriesOf(pairs: readonly Pair[], diagonal: number = 0): Entries {
  const count = diagonal + pairs.length;
  const ends = (end: number): Int32Array =>
    Int32Array.from({ length: count }, (_, k) => (k < diagonal ? k : pairs[k - diagonal][end]));
  const shares = new Float64Array(count).fill(Math.SQRT1_2).fill(0.5, 0, diagonal);
  return { count, rows: ends(0), columns: ends(1), shares };
}

/** The coordinates of a matrix's symmetric part. */
export function gather(
  { count, rows, columns, shares }: Entries,
  { cols: n, data }: Matrix,
  out: Float64Array = new Float64Array(count),
): Float64Array {
  for (let k = 0; k < count; k++)
    out[k] = shares[k] * (data[rows[k] * n + columns[k]] + data[columns[k] * n + rows[k]]);
  return out;
}

/** out ← out + E */
export function scatter({ count, rows, columns, shares }: Entries, vector: Float64Array, out: Matrix): Matrix {
  const { cols: n, data } = out;
  for (let k = 0; k < count; k++) {
    data[rows[k] * n + columns[k]] += shares[k] * vector[k];
    data[columns[k] * n + rows[k]] += shares[k] * vector[k];
  }
  return out;
}

/** out ← aE */
export function timesEntries(a: Matrix, entries: Entries, vector: Float64Array, out: Matrix): Matrix {
  const { count, rows, columns, shares } = entries;
  const [from, to] = [a.data, out.data.fill(0)];
  for (let at = 0; at < from.length; at += a.cols) {
    for (let k = 0; k < count; k++) {
      const value = shares[k] * vector[k];
      to[at + rows[k]] += value * from[at + columns[k]];
      to[at + columns[k]] += value * from[at + rows[k]];
    }
  }
  return out;
}

/** `gather` of aᵀb, without forming it. */
export function gatherProduct(
  { count, rows, columns, shares }: Entries,
  { cols: n, data: a }: Matrix,
  { data: b }: Matrix,
  out: Float64Array = new Float64Array(count),
): Float64Array {
  out.fill(0);
  for (let at = 0; at < a.length; at += n) {
    for (let k = 0; k < count; k++) {
      const i = at + rows[k];
      const j = at + columns[k];
      out[k] += a[i] * b[j] + a[j] * b[i];
    }
  }
  for (let k = 0; k < count; k++) out[k] *= shares[k];
  return out;
}

/** The lower triangle of the matrix that takes the coordinates of E to `gather` of aEb, for symmetric a and b. */
export function productSystem(
  entries: Entries,
  { cols: n, data: a }: Matrix,
  { data: b }: Matrix,
  out: Matrix,
): Matrix {
  const { count, rows, columns, shares } = entries;
  for (let k = 0; k < count; k++) {
    const i = rows[k] * n;
    const j = columns[k] * n;
    for (let l = 0; l <= k; l++) {
      const p = rows[l];
      const q = columns[l];
      const total = a[i + p] * b[j + q] + a[i + q] * b[j + p] + a[j + p] * b[i + q] + a[j + q] * b[i + p];
      out.data[k * count + l] = shares[k] * shares[l] * total;
    }
  }
  return out;
}
