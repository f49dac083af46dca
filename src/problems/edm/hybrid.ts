import type { Eigen } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import type { Random } from '../../linalg/random.ts';
import { norm } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { roundingLevel } from '../../solvers/nearest-in-cone/certificate.ts';
import type { DualFunction } from '../../solvers/nearest-in-cone/dual.ts';
import { projectionStep } from '../../solvers/nearest-in-cone/dykstra.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import { type EdmData, handOver } from './data.ts';
import { descend } from './descent.ts';
import { translated } from './parametrisations.ts';
import { withRank } from './starts.ts';

/** The lines that both hybrids' cards end with. */
export const HYBRID_STEPS: readonly string[] = [
  'Minimise $\\phi = \\|F - D\\|_F^2$ by BFGS over points in $\\mathbb{R}^r$, with $p_1 = 0$.',
  'Hand over: $\\Delta e = (F - D)e$. Stop if $\\operatorname{diag} P_M(-F + \\Delta) = 0$.',
  'Take the rank $r$ and new points from $P_M(-F + \\Delta)$, and minimise again.',
];

export interface HybridStart {
  readonly axes: Matrix;
  readonly dualAt: DualFunction;
  readonly random: Random;
  /** Where `HYBRID_STEPS` begin on the card. */
  readonly line: number;
  readonly event?: string;
}

/** An eigenvalue this small beside the error on the diagonal says nothing about the rank. */
const UNTRUSTED: number = 1e-3;

export function projectedRank(data: EdmData, { values }: Eigen, error: number = 0): number {
  return countAbove(values, Math.max(roundingLevel(data), UNTRUSTED * error));
}

/** BFGS and single projections in turn. A rank that has failed is never tried again, so ranks cannot cycle. */
export function* alternateWithProjection(
  data: EdmData,
  start: HybridStart,
  context: MethodContext,
): Iterates<ConePoint> {
  const { dualAt, random, line } = start;
  const shift = new Float64Array(data.base.rows);
  let { axes, event } = start;
  for (;;) {
    axes = yield* descend(data, axes, translated, context, { line, event });
    handOver(data, axes, shift);
    const dual = dualAt(shift);
    const error = norm(dual.gradient);
    yield { point: { axes, dual }, phase: 'bfgs', line: line + 1, change: data.unit * error };

    const failed = axes.rows;
    yield { ...projectionStep(data, dual, line + 2), event: `rank ${failed} is not proved optimal: one projection` };
    if (failed >= data.cone.dimension) return 'stalled';
    const seen = projectedRank(data, dual.eigen, error);
    const rank = Math.max(seen, failed + 1);
    axes = withRank(data, positiveAxes(dual.eigen, rank), rank, random);
    event = `the projection has rank ${seen}: BFGS takes over${rank > seen ? ` at rank ${rank}` : ''}`;
  }
}
