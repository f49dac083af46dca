import { copyOf, type Matrix, tabulate } from '../../linalg/matrix.ts';

/** Each chosen item is reflected within the range of its scores. */
export function reversedScores(scores: Matrix, items: readonly number[]): Matrix {
  const reversed = copyOf(scores);
  const { cols, data } = reversed;
  for (const item of items) {
    let [least, most] = [Infinity, -Infinity];
    for (let at = item; at < data.length; at += cols) {
      if (data[at] < least) least = data[at];
      if (data[at] > most) most = data[at];
    }
    for (let at = item; at < data.length; at += cols) data[at] = least + most - data[at];
  }
  return reversed;
}

/** The chosen items' covariances with the others change sign. A zero stays +0, so that no export shows −0. */
export function reversedCovariances({ rows: n, data }: Matrix, items: readonly number[]): Matrix {
  const isReversed = Array.from({ length: n }, (_, i) => items.includes(i));
  return tabulate(n, n, (i, j) => (isReversed[i] === isReversed[j] ? data[i * n + j] : 0 - data[i * n + j]));
}
