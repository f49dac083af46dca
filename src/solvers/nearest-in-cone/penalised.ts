import { type Eigen, multiply } from '../../linalg/dense.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { dot, norm } from '../../linalg/vector.ts';
import type { LinearOperator } from '../../optimize/conjugate-gradients.ts';
import type { Counts } from '../../optimize/iterate.ts';
import { createConeEigen } from './cones.ts';
import { sideDerivative } from './derivative.ts';
import type { FixedDiagonal } from './model.ts';
import { normalOf, squaredWeights } from './projections.ts';

/** The augmented Lagrangian ½‖H ∘ (X − base)‖² + ½σ‖normal‖² at one X. Its arrays are reused by the next. */
export interface Penalised {
  /** X − N/σ for the multiplier N, and its eigenpairs. */
  readonly source: Matrix;
  readonly eigen: Eigen;
  /** What the projection onto the cone adds to the source: the next N/σ. */
  readonly normal: Float64Array;
  readonly value: number;
  readonly rounding: number;
  /** Zero at the fixed entries. */
  readonly gradient: Float64Array;
}

export interface PenalisedFunction {
  /** `multiplier` is N/σ. */
  at(x: Float64Array, multiplier: Float64Array, penalty: number): Penalised;
  hessian(eigen: Eigen, penalty: number, ridge: number): LinearOperator;
}

export function penalisedFunction(data: FixedDiagonal, counts: Counts): PenalisedFunction {
  const { base, cone } = data;
  const n = base.rows;
  const weights = squaredWeights(data);
  const eigen = createConeEigen(cone, n);
  const [source, normal, work] = [zeros(n), zeros(n), zeros(n)];
  const gradient = new Float64Array(n * n);
  return {
    at(x, multiplier, penalty): Penalised {
      for (let at = 0; at < x.length; at++) source.data[at] = x[at] - multiplier[at];
      normalOf(cone, cone.decompose(source, eigen), source, normal);
      counts.eigendecompositions++;
      let squares = penalty * dot(normal.data, normal.data);
      for (let at = 0; at < x.length; at++) {
        if (weights[at] === Infinity) continue;
        const change = x[at] - base.data[at];
        squares += weights[at] * change * change;
        gradient[at] = weights[at] * change - penalty * normal.data[at];
      }
      const rounding = 16 * Number.EPSILON * (squares + penalty * norm(normal.data) * norm(source.data));
      return { source, eigen, normal: normal.data, value: squares / 2, rounding, gradient };
    },

    hessian(eigen, penalty, ridge): LinearOperator {
      const { isPositive, side, respond, squares } = sideDerivative(eigen);
      const product = zeros(side.rows, n);
      // Given SᵀW in `work`, out ← the Hessian times h.
      const finish = (h: Float64Array, out: Float64Array): Float64Array => {
        for (let i = 0; i < n; i++) {
          for (let j = 0, at = i * n; j < n; j++, at++) {
            const part = (work.data[at] + work.data[j * n + i]) / 2;
            const curvature = (weights[at] + ridge) * h[at] + penalty * (isPositive ? h[at] - part : part);
            out[at] = weights[at] === Infinity ? 0 : curvature;
          }
        }
        return out;
      };
      multiply(...squares(), work, { transposeA: true });
      const ones = new Float64Array(n * n).fill(1);
      const diagonal = finish(ones, ones).map((entry) => Math.max(entry, ridge));
      const apply = (h: Float64Array, out: Float64Array): void => {
        multiply(side, respond(multiply(side, { ...base, data: h }, product)), work, { transposeA: true });
        finish(h, out);
      };
      return { diagonal, apply };
    },
  };
}
