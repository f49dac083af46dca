import type { Matrix } from '../../../linalg/matrix.ts';
import type { View } from '../../../state/project.ts';

export type Shown = NonNullable<View['matrix']>;
export type Entry = (i: number, j: number) => number;

/** Reads single entries, so that a large matrix is never copied to be drawn. */
export function entriesOf(input: Matrix, result: Matrix, shown: Shown, showsRoots: boolean): Entry {
  const n = result.rows;
  const reader =
    ({ data }: Matrix): Entry =>
    (i, j) =>
      showsRoots ? Math.sqrt(Math.max(data[i * n + j], 0)) : data[i * n + j];
  const [given, solved] = [reader(input), reader(result)];
  return { input: given, result: solved, change: (i: number, j: number) => solved(i, j) - given(i, j) }[shown];
}
