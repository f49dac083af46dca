import { type Matrix, setDiagonal } from '../../../linalg/matrix.ts';
import type { Projection } from '../../../optimize/alternating.ts';
import { psdProjection } from '../../../optimize/psd-projection.ts';
import { solve } from '../../../problems/run.ts';
import type { View } from '../../scenes/geometry/camera.ts';
import { separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { bothMethods } from '../spatial/both-methods.ts';
import type { Trail } from '../spatial/trails.ts';
import { offDiagonal, symmetric } from '../spatial/triples.ts';

export const LARGEST_ENTRY: number = 2;

export interface State {
  readonly view: View;
  readonly entries: Vec3;
  /** Whether to draw the values that the third entry may take, given the other two. */
  readonly showsRange: boolean;
  /** Whether to draw the sphere about the matrix that touches the elliptope, and the answers' third entries. */
  readonly showsSphere: boolean;
}

export interface Model {
  readonly trails: readonly Trail[];
  /** The distance to the nearest correlation matrix, as Newton's method proves it. */
  readonly leastDistance: number;
}

const ONES: Vec3 = [1, 1, 1];

export function matrixAt(entries: Vec3): Matrix {
  return symmetric(ONES, entries);
}

/** In the Frobenius norm, where each entry counts twice. */
export function matrixDistance(a: Vec3, b: Vec3): number {
  return Math.SQRT2 * separation(a, b);
}

/** The least and the greatest third correlation that fit the other two; none if they are impossible themselves. */
export function thirdRange([x, y]: Vec3): [number, number] | undefined {
  if (Math.max(Math.abs(x), Math.abs(y)) > 1) return undefined;
  const slack = Math.sqrt((1 - x * x) * (1 - y * y));
  return [x * y - slack, x * y + slack];
}

export function modelOf(entries: Vec3): Model {
  const matrix = matrixAt(entries);
  const ontoUnitDiagonal: Projection = (point, out) => {
    out.set(point);
    setDiagonal({ ...matrix, data: out }, ONES);
  };
  return {
    trails: bothMethods(matrix.data, [psdProjection(3).project, ontoUnitDiagonal], offDiagonal, 'cycle'),
    leastDistance: solve('correlation', { matrix, labels: ['1', '2', '3'] }).objective,
  };
}
