import { range } from 'd3-array';

/** The rows to name where names would touch: the first two lit ones, and evenly spaced others that are clear of those. */
export function namedRows(n: number, rowHeight: number, textSize: number, lit: readonly number[]): number[] {
  const stride = Math.ceil((1.05 * textSize) / rowHeight);
  const isClear = (row: number, others: readonly number[]): boolean =>
    others.every((other) => Math.abs(other - row) >= stride);
  const first = lit.slice(0, 2).filter((row, k) => isClear(row, lit.slice(0, k)));
  return [...first, ...range(0, n, stride).filter((row) => isClear(row, first))];
}
