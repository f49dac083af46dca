import { constant } from '../../linalg/constant.ts';
import { knownNorm } from '../../linalg/known-norm.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { maxAbs, norm, scaled } from '../../linalg/vector.ts';
import type { Method } from '../../solvers/method.ts';
import { centredCone } from '../../solvers/nearest-in-cone/cones.ts';
import type { ConePoint, FixedDiagonal } from '../../solvers/nearest-in-cone/model.ts';
import { countOfStarts } from '../../solvers/points/best-of-starts.ts';
import { fillByShortestPaths } from '../../solvers/points/missing.ts';
import { type Misfit, misfitTo } from './misfit.ts';

export interface EdmData extends FixedDiagonal {
  /** The user's squared distances over `scale`; NaN where missing, though `base` has shortest paths there. */
  readonly squared: Matrix;
  readonly scale: number;
  readonly isComplete: boolean;
  /** Set when the user fixed it. At most n − 1. */
  readonly dimension?: number;
  /** Of a fit in a fixed dimension. */
  readonly starts: number;
  readonly misfit: Misfit;
}

export type EdmMethod = Method<EdmData, ConePoint>;

/** Scales checked squared distances, in place, to a largest entry of one. */
export function edmData(squared: Matrix, dimension?: number, starts?: number): EdmData {
  const { rows: n, data } = squared;
  const scale = maxAbs(data) || 1;
  for (let at = 0; at < data.length; at++) data[at] /= scale;
  const wholeNorm = norm(data);
  const isComplete = !Number.isNaN(wholeNorm);
  const filled = isComplete ? squared : fillByShortestPaths(squared);
  return {
    // The one change of sign: from here on, a Euclidean matrix is one whose `base` is in the cone.
    base: constant({ ...squared, data: scaled(filled.data, -1 / 2) }),
    cone: centredCone(n),
    size: (isComplete ? wholeNorm : knownNorm(data)) / 2,
    unit: 2 * scale,
    squared,
    scale,
    isComplete,
    dimension: dimension === undefined ? undefined : Math.min(dimension, n - 1),
    starts: countOfStarts(n, starts ?? (isComplete ? 1 : undefined)),
    misfit: misfitTo(squared),
  };
}

/** ‖F − D‖ in the units of `base`. It writes the shift Δe = (F − D)e, which hands the points over to the projections. */
export function handOver({ misfit }: EdmData, axes: Matrix, shift: Float64Array): number {
  const value = misfit(axes, shift);
  scaled(shift, 1 / 2, shift);
  return Math.sqrt(value) / 2;
}
