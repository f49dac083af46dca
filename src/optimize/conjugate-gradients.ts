import { addScaled, dot, norm } from '../linalg/vector.ts';

/** A symmetric positive definite matrix, known by its products and by its diagonal or a better likeness. */
export interface LinearOperator {
  readonly diagonal: Float64Array;
  /** Overwrites those parts of residual / diagonal for which it knows a better estimate of the solution. */
  refine?(residual: Float64Array, estimate: Float64Array): void;
  apply(x: Float64Array, out: Float64Array): void;
}

/**
 * Solves `operator` · x = `right` by conjugate gradients, preconditioned by the diagonal, until the residual is
 * below `tolerance` times the norm of `right`.
 */
export function conjugateGradients(
  operator: LinearOperator,
  right: Float64Array,
  tolerance: number,
  maxProducts: number,
): { solution: Float64Array; products: number } {
  const n = right.length;
  const solution = new Float64Array(n);
  const residual = right.slice();
  const preconditioned = new Float64Array(n);
  const direction = new Float64Array(n);
  const image = new Float64Array(n);
  const goal = tolerance * norm(right);
  let previous = Infinity;
  let products = 0;
  while (products < maxProducts && norm(residual) > goal) {
    for (let i = 0; i < n; i++) preconditioned[i] = residual[i] / operator.diagonal[i];
    operator.refine?.(residual, preconditioned);
    const current = dot(residual, preconditioned);
    for (let i = 0; i < n; i++) direction[i] = preconditioned[i] + (current / previous) * direction[i];
    operator.apply(direction, image);
    products++;
    const curvature = dot(direction, image);
    if (!(curvature > 0)) break;
    addScaled(solution, current / curvature, direction);
    addScaled(residual, -current / curvature, image);
    previous = current;
  }
  return { solution, products };
}
