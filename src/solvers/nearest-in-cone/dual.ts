import { dot, norm, sum } from '../../linalg/vector.ts';
import type { Counts } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { createConeEigen, negativeDiagonal } from './cones.ts';
import { heldDual } from './held-dual.ts';
import type { DualPoint, FixedDiagonal } from './model.ts';

/** One eigendecomposition. The result may share its arrays with the previous one. */
export type DualFunction = (shift: Float64Array) => DualPoint;

/**
 * Every X in the cone has ⟨N, X⟩ ≥ 0, so with the right diagonal ‖X − base‖ ≥ −⟨N, base⟩ / ‖off-diagonal of N‖.
 * ‖N‖ comes from the negative eigenvalues alone: no square of the size of the data is subtracted.
 */
function lowerBound(squaredNorm: number, diagonal: Float64Array, shift: Float64Array): number {
  const rounding = diagonal.length * Number.EPSILON * squaredNorm;
  const offDiagonal = Math.sqrt(squaredNorm - dot(diagonal, diagonal) + rounding);
  return offDiagonal > 0 ? Math.max(0, (squaredNorm + dot(shift, diagonal)) / offDiagonal) : 0;
}

export function noShift({ base, held }: FixedDiagonal): Float64Array {
  return new Float64Array(held?.count ?? base.rows);
}

export function dualFunction(data: FixedDiagonal, counts?: Counts): DualFunction {
  const { base, cone, held } = data;
  if (held) return heldDual(data, held, counts);
  const n = base.rows;
  const whole = createConeEigen(cone, n);
  const shift = new Float64Array(n);
  const diagonal = new Float64Array(n);
  const gradient = new Float64Array(n);
  return (given) => {
    shift.set(given);
    const eigen = (cone.decomposeThinly ?? cone.decompose)(base, whole, shift);
    if (counts) counts.eigendecompositions++;
    const { values } = eigen;
    let squaredNorm = 0;
    for (let k = countAbove(values); k < values.length; k++) squaredNorm += values[k] * values[k];
    negativeDiagonal(eigen, diagonal);
    for (let i = 0; i < n; i++) gradient[i] = shift[i] + diagonal[i];
    const value = (dot(shift, shift) - squaredNorm) / 2;
    const rounding = 8 * Number.EPSILON * norm(values) * sum(diagonal);
    return { shift, eigen, gradient, value, rounding, bound: lowerBound(squaredNorm, diagonal, shift) };
  };
}
