import { range } from 'd3-array';
import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import type { View } from '../../../state/project.ts';

export type Spot = readonly [number, number];
type Orientation = Pick<View, 'flipped' | 'rotation'>;

/** Flipped and then rotated as the user chose. In three dimensions the camera does the turning. */
export function orientedPoints({ rows, cols, data }: Matrix, { flipped, rotation }: Orientation): Matrix {
  const angle = cols === 2 ? (rotation * Math.PI) / 180 : 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return tabulate(rows, cols, (i, k) => {
    const [a, b] = [flipped ? -data[i * cols] : data[i * cols], data[i * cols + 1]];
    return k === 0 ? cos * a - sin * b : k === 1 ? sin * a + cos * b : data[i * cols + k];
  });
}

/** The same for a flat map, as pairs. */
export function oriented(points: Matrix, orientation: Orientation): Spot[] {
  const { rows, cols, data } = orientedPoints(points, orientation);
  return range(rows).map((i) => [data[i * cols], data[i * cols + 1]]);
}
