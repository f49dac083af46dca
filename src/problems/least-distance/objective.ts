import { diagonalOf } from '../../linalg/matrix.ts';
import { distance, dot, norm } from '../../linalg/vector.ts';
import { multiplierOf, type Objective } from '../../solvers/diagonal-sdp/certificate.ts';
import type { DiagonalData } from '../../solvers/diagonal-sdp/data.ts';

/** ‖x − a‖, where x − a = c − θ on the free items and c on those held at their bounds. */
export function distanceObjective(data: DiagonalData, variances: Float64Array, heldPull: Float64Array): Objective {
  return {
    size: norm(variances),
    valueAt: (theta) => Math.hypot(distance(data.pull, theta), norm(heldPull)),
    boundFrom: (dualFactor) => {
      const { dual, product } = multiplierOf(data, dualFactor);
      // Twice the least over θ ≥ 0 of the Lagrangian ½‖c − θ‖² − ⟨Y, G − diag θ⟩.
      const square = diagonalOf(dual).reduce((total, y, i) => {
        const c = data.pull[i];
        return total + (c > y ? y * (2 * c - y) : c * c);
      }, -2 * product);
      return { dual, bound: Math.sqrt(Math.max(0, square + dot(heldPull, heldPull))) };
    },
  };
}
