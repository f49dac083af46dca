import type { Matrix } from '../../linalg/matrix.ts';
import { leaders } from '../../optimize/leaders.ts';

/** One entry above the diagonal: i < j, counted from 0. */
export interface Change {
  readonly i: number;
  readonly j: number;
  readonly before: number;
  readonly after: number;
}

/** The `count` correlations that moved most, largest first. Those that did not move are left out. */
export function largestChanges({ rows: n, data: input }: Matrix, result: Matrix, count: number): readonly Change[] {
  const largest = leaders<Change>(count);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const before = input[i * n + j];
      const after = result.data[i * n + j];
      const size = Math.abs(after - before);
      if (size > largest.bar) largest.add(size, { i, j, before, after });
    }
  }
  return largest.items;
}

/** The first `count` entries that were missing. */
export function filledEntries({ rows: n, data: input }: Matrix, result: Matrix, count: number): readonly Change[] {
  const filled: Change[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n && filled.length < count; j++) {
      if (Number.isNaN(input[i * n + j])) filled.push({ i, j, before: Number.NaN, after: result.data[i * n + j] });
    }
  }
  return filled;
}

export function sizeOf({ before, after }: Change): number {
  return Math.abs(after - before);
}
