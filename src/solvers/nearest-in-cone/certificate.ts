import { type Matrix, rowsOf } from '../../linalg/matrix.ts';
import { type Certificate, relativeGap } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { axisSquares, positiveAxes, principalAxes } from './axes.ts';
import { type DualFunction, dualFunction } from './dual.ts';
import type { ConePoint, FixedDiagonal } from './model.ts';

export interface ConeProof extends Certificate {
  /** The feasible point, on principal axes and in the units of `base`. It has a row for each unit of rank. */
  readonly axes: Matrix;
  /** The dual point, and the eigenvalues there; those of the feasible point where no bound was sought. */
  readonly shift: Float64Array;
  readonly spectrum: Float64Array;
}

export interface Feasibility {
  /**
   * The distance from `base` to the feasible matrix that these axes give. It also writes the shift
   * that would prove this matrix nearest, if it is.
   */
  measure(axes: Matrix, shift: Float64Array): number;
  readonly tolerance: number;
  /** A part of the objective that no feasible point can avoid, at right angles to the rest. */
  readonly offset?: number;
  /** Whether an iterate that brings no dual point is worth an eigendecomposition. If not, its bound is zero. */
  readonly seeksBound: boolean;
}

/** Below this gap, an axis that the gap cannot tell from zero is left out. */
const CLOSE: number = 1e-6;
/** An axis below this share of the first is left out when that costs nothing. */
const NEGLIGIBLE: number = 1e-9;

/** An eigenvalue no larger than this is rounding. */
export function roundingLevel({ base, size }: FixedDiagonal): number {
  return 4 * Math.sqrt(base.rows) * Number.EPSILON * size;
}

export function coneCertificate(data: FixedDiagonal, feasibility: Feasibility): (point: ConePoint) => ConeProof {
  const { measure, tolerance, offset = 0, seeksBound } = feasibility;
  const n = data.base.rows;
  const rounding = roundingLevel(data);
  const unusedShift = new Float64Array(n);
  let ownDual: DualFunction | undefined;

  return (point) => {
    const all = 'axes' in point ? principalAxes(point.axes) : positiveAxes(point.projected);
    const squares = axisSquares(all);
    const shift = new Float64Array(n);
    let rank = countAbove(squares, rounding);
    let misfit = measure(rowsOf(all, 0, rank), shift);

    let { dual } = point;
    if (!dual && seeksBound && !point.isUnbounded) {
      ownDual ??= dualFunction(data);
      dual = ownDual(shift);
    }
    const lower = dual?.bound ?? 0;
    const gapOf = (upper: number): number =>
      relativeGap(Math.hypot(upper, offset), Math.hypot(lower, offset), data.size);
    const misfitAt = (count: number): number => (count === rank ? misfit : measure(rowsOf(all, 0, count), unusedShift));
    const rankAbove = (floor: number): number => Math.min(rank, countAbove(squares, floor));

    if (gapOf(misfit) <= Math.max(CLOSE, Math.min(tolerance, 100 * CLOSE))) {
      // The nearest matrix is within this distance, and so are its eigenvalues: the longer axes are proved to exist.
      const proved = rankAbove(Math.sqrt(Math.max(0, (misfit - lower) * (misfit + lower))));
      [rank, misfit] = [proved, misfitAt(proved)];
    }
    const visible = rankAbove(NEGLIGIBLE * squares[0]);
    const without = misfitAt(visible);
    if (gapOf(without) <= Math.max(tolerance, (1 + CLOSE) * gapOf(misfit))) [rank, misfit] = [visible, without];

    return {
      objective: data.unit * Math.hypot(misfit, offset),
      bound: data.unit * Math.hypot(Math.min(lower, misfit), offset),
      gap: gapOf(misfit),
      axes: rowsOf(all, 0, rank),
      shift: dual?.shift.slice() ?? shift,
      spectrum: dual?.eigen.values.slice() ?? squares,
    };
  };
}
