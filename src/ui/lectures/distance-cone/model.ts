import type { Matrix } from '../../../linalg/matrix.ts';
import { scaled } from '../../../linalg/vector.ts';
import { dykstra } from '../../../optimize/alternating.ts';
import { edmData } from '../../../problems/edm/data.ts';
import { createConeEigen } from '../../../solvers/nearest-in-cone/cones.ts';
import { coneProjection, diagonalProjection } from '../../../solvers/nearest-in-cone/projections.ts';
import type { View } from '../../scenes/geometry/camera.ts';
import { type RoundCone, roundCone } from '../../scenes/geometry/round-cone.ts';
import { ORIGIN, type Vec3 } from '../../scenes/geometry/space.ts';
import { follow, type Trail, trailOf } from '../spatial/trails.ts';
import { offDiagonal, symmetric } from '../spatial/triples.ts';

export const ENTRY_RANGE: readonly [number, number] = [-1.5, 4.5];

export interface State {
  readonly view: View;
  /** The squared distances of the pairs (1, 2), (1, 3) and (2, 3). */
  readonly entries: Vec3;
  readonly showsNormal: boolean;
}

/** The 3×3 Euclidean distance matrices: round about (1, 1, 1), and touching the three coordinate planes. */
export const DISTANCE_CONE: RoundCone = roundCone([1, 1, 1], Math.SQRT1_2, [1, 0, 0]);

export function matrixAt(entries: Vec3): Matrix {
  return symmetric(ORIGIN, entries);
}

/** Dykstra's method on the two sets that the solver uses. They also take the negative entries that it refuses. */
export function repair(entries: Vec3): Trail {
  const data = edmData(matrixAt(entries));
  const projections = [coneProjection(data, createConeEigen(data.cone, 3)), diagonalProjection(data)];
  const place = (point: Float64Array): Vec3 => offDiagonal(scaled(point, -data.unit));
  return trailOf('dykstra', 'Dykstra', ...follow(dykstra(data.base.data, projections), entries, place, 'cycle'));
}
