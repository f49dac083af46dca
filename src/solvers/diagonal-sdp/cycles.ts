import type { Eigen } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import { distance } from '../../linalg/vector.ts';
import { dykstra, type Projection } from '../../optimize/alternating.ts';
import type { Counts } from '../../optimize/iterate.ts';
import { countAbove, psdProjection } from '../../optimize/psd-projection.ts';
import { slackOf } from './data.ts';

/** One round of the three projections. Its arrays are reused by the next. */
export interface Cycle {
  readonly theta: Float64Array;
  /** Of the matrix that was projected onto the cone. */
  readonly eigen: Eigen;
  /** How many of its eigenvalues are positive. */
  readonly rank: number;
  /** How far the cycle ended from where it touched the cone. It is zero only at a fixed point. */
  readonly residual: number;
  readonly corrections: readonly Float64Array[];
}

export interface CycleOptions {
  corrections?: readonly Float64Array[];
  /** Without it the cycles settle on a feasible point that need not be the nearest. */
  correctsBounds?: boolean;
}

const CONE: number = 0;
const BOUNDS: number = 2;

/** Dykstra's method for the θ ≥ 0 nearest to `target` with matrix − diag θ ⪰ 0. */
export function* dykstraCycles(
  matrix: Matrix,
  target: Float64Array,
  counts: Counts,
  { corrections: initial, correctsBounds = true }: CycleOptions = {},
): Generator<Cycle, never, void> {
  const n = matrix.rows;
  const bounds = diagonalOf(matrix);
  const cone = psdProjection(n, counts);
  const ontoOffDiagonal: Projection = (point, out) => {
    out.set(matrix.data);
    for (let k = 0; k < n * n; k += n + 1) out[k] = point[k];
  };
  const ontoBounds: Projection = (point, out) => {
    out.set(point);
    for (let i = 0; i < n; i++) out[i * (n + 1)] = Math.min(point[i * (n + 1)], bounds[i]);
  };

  const start = slackOf(matrix, target).data.map((entry, k) =>
    (initial ?? []).reduce((rest, correction) => rest - correction[k], entry),
  );
  const halfSteps = dykstra(start, [cone.project, ontoOffDiagonal, ontoBounds], {
    corrections: initial,
    isCorrected: (set) => set === CONE || correctsBounds,
  });
  const onCone = new Float64Array(n * n);
  const theta = new Float64Array(n);
  for (;;) {
    const { set, point, corrections } = halfSteps.next().value;
    if (set === CONE) onCone.set(point);
    if (set !== BOUNDS) continue;
    for (let i = 0; i < n; i++) theta[i] = bounds[i] - point[i * (n + 1)];
    const { eigen } = cone;
    yield { theta, eigen, rank: countAbove(eigen.values), residual: distance(point, onCone), corrections };
  }
}

/** A factor of the multiplier Y: what the projection onto the cone added. */
export function dualFactorOf({ eigen: { values, vectors }, rank }: Cycle): Matrix {
  const n = values.length;
  return tabulate(n - rank, n, (k, i) => Math.sqrt(-values[rank + k]) * vectors.data[(rank + k) * n + i]);
}

/**
 * The corrections with which the cycles would stand still at a solution with multiplier Y: −Y for the cone,
 * Y off the diagonal for the fixed entries, and for the bounds whatever diag Y has beyond `descent`.
 */
export function correctionsFor(dual: Matrix, descent: Float64Array): Float64Array[] {
  const { rows: n, data } = dual;
  const symmetric = tabulate(n, n, (i, j) => data[Math.max(i, j) * n + Math.min(i, j)]).data;
  const isDiagonal = (k: number): boolean => k % (n + 1) === 0;
  return [
    symmetric.map((y) => -y),
    symmetric.map((y, k) => (isDiagonal(k) ? 0 : y)),
    symmetric.map((y, k) => (isDiagonal(k) ? Math.max(0, y - descent[k / (n + 1)]) : 0)),
  ];
}
