import { fromRows, type Matrix } from '../../../linalg/matrix.ts';
import { formatFixed } from '../../../words/numbers.ts';
import type { Vec3 } from '../../scenes/geometry/space.ts';

/** The symmetric 3×3 matrix with this diagonal, and these entries at (1, 2), (1, 3) and (2, 3). */
export function symmetric([a, b, c]: Vec3, [x, y, z]: Vec3): Matrix {
  return fromRows([
    [a, x, y],
    [x, b, z],
    [y, z, c],
  ]);
}

export function offDiagonal(entries: Float64Array): Vec3 {
  return [entries[1], entries[2], entries[5]];
}

export function formatList(values: Iterable<number>, decimals: number = 2): string {
  return [...values].map((value) => formatFixed(value, decimals)).join(', ');
}
