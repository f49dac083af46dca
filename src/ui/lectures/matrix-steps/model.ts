import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { alignedTo } from '../../../linalg/procrustes.ts';
import { distance, maxAbs, norm, scaled } from '../../../linalg/vector.ts';
import { dykstra, type HalfStep, vonNeumann } from '../../../optimize/alternating.ts';
import type { Point } from '../../../optimize/plane-points.ts';
import { countAbove } from '../../../optimize/psd-projection.ts';
import { coordinatesOf, positiveAxes } from '../../../solvers/nearest-in-cone/axes.ts';
import { createConeEigen } from '../../../solvers/nearest-in-cone/cones.ts';
import { coneProjection, diagonalProjection } from '../../../solvers/nearest-in-cone/projections.ts';
import type { MethodId } from '../two-sets/model.ts';
import { type Kind, matrixOf, POSINGS } from './state.ts';

/** Two half-steps. The matrices are in the data's units. */
export interface Cycle {
  /** What was projected onto the cone, and its eigenvalues. */
  readonly shifted: Float64Array;
  readonly eigenvalues: Float64Array;
  readonly clipped: Float64Array;
  /** The same with its diagonal put right. */
  readonly reset: Float64Array;
  /** Of the clipped matrix, on its first two axes. */
  readonly points: readonly Point[];
  readonly rank: number;
}

export interface Run {
  readonly cycles: readonly Cycle[];
  readonly hasSettled: boolean;
}

export interface Model extends Record<MethodId, Run> {
  readonly data: Matrix;
  /** The eigenvalues that decide whether a matrix is in the cone, largest first. */
  eigenvaluesOf(entries: Float64Array): Float64Array;
}

export const MOST_CYCLES: number = 300;
/** As shares of the largest entry: a step that has settled, and an eigenvalue that counts as zero. */
const [STILL, NOTHING]: readonly number[] = [1e-7, 1e-5];

export function modelOf(kind: Kind, cells: readonly number[]): Model {
  const { factor, coneOf } = POSINGS[kind];
  const data = matrixOf(kind, cells);
  const [n, largest] = [data.rows, maxAbs(data.data)];
  const base = { ...data, data: scaled(data.data, factor) };
  const problem = { base, cone: coneOf(n), size: norm(base.data), unit: 1 / Math.abs(factor) };
  const eigen = createConeEigen(problem.cone, n);
  const projections = [coneProjection(problem, eigen), diagonalProjection(problem)];
  let first: Matrix | undefined;

  /** Turned to lie over those of the first projection, which both methods share. */
  function pointsNow(): Point[] {
    const { cols, data: found } = coordinatesOf(positiveAxes(eigen, 2), 1);
    const flat = tabulate(n, 2, (i, axis) => (axis < cols ? found[i * cols + axis] : 0));
    first ??= flat;
    const { data: aligned } = alignedTo(flat, first);
    return Array.from({ length: n }, (_, i) => [aligned[2 * i], aligned[2 * i + 1]]);
  }

  function follow(halfSteps: Iterator<HalfStep, never>): Run {
    const cycles: Cycle[] = [];
    while (cycles.length < MOST_CYCLES) {
      const onCone = halfSteps.next().value;
      const [shifted, clipped] = [onCone.shifted, onCone.point].map((entries) => scaled(entries, 1 / factor));
      const reset = scaled(halfSteps.next().value.point, 1 / factor);
      const rank = countAbove(eigen.values, NOTHING * largest);
      cycles.push({ shifted, eigenvalues: eigen.values.slice(), clipped, reset, points: pointsNow(), rank });
      if (distance(clipped, reset) <= STILL * largest) return { cycles, hasSettled: true };
    }
    return { cycles, hasSettled: false };
  }

  return {
    data,
    // The matrices with the right diagonal are an affine set, which needs no correction.
    dykstra: follow(dykstra(base.data, projections, { isCorrected: (set) => set === 0 })),
    'von-neumann': follow(vonNeumann(base.data, projections)),
    eigenvaluesOf: (entries) =>
      problem.cone.decompose({ ...data, data: scaled(entries, factor) }, eigen).values.slice(),
  };
}

export const lengthOf = (model: Model): number =>
  2 * Math.max(model.dykstra.cycles.length, model['von-neumann'].cycles.length);
