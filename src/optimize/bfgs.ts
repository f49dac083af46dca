import { dot, scaled } from '../linalg/vector.ts';
import { denseInverseHessian, limitedInverseHessian, type Preconditioner } from './inverse-hessian.ts';
import type { Counts } from './iterate.ts';
import { type LinePoint, wolfeSearch } from './line-search.ts';

export interface SmoothFunction {
  /** Returns the value and writes the gradient. */
  evaluate(x: Float64Array, gradient: Float64Array): number;
  /** The error that rounding leaves in a value of this size. */
  rounding(value: number): number;
}

export interface BfgsStep {
  /** Reused by later steps. */
  readonly x: Float64Array;
  readonly value: number;
  /** gᵀHg: twice the further fall that the quadratic model expects. */
  readonly decrement: number;
}

/** With more variables than this, the dense update costs far more than the function, and limited memory takes over. */
export const DENSE_LIMIT: number = 100;
export const MEMORY: number = 6;

/**
 * BFGS from `start`, with the preconditioner as its first H. It yields after each line search,
 * and ends when no step lowers the function.
 */
export function* bfgs(
  { evaluate, rounding }: SmoothFunction,
  start: Float64Array,
  preconditioner: Preconditioner,
  counts: Counts,
  isLimited: boolean = start.length > DENSE_LIMIT,
): Generator<BfgsStep, void, void> {
  const n = start.length;
  const x = start.slice();
  const [gradient, direction, trial, trialGradient, change] = Array.from({ length: 5 }, () => new Float64Array(n));
  const along = (step: number): LinePoint => {
    for (let i = 0; i < n; i++) trial[i] = x[i] + step * direction[i];
    return { step, value: evaluate(trial, trialGradient), slope: dot(trialGradient, direction) };
  };
  let value = evaluate(x, gradient);
  const inverse = isLimited ? limitedInverseHessian(n, preconditioner, MEMORY) : denseInverseHessian(n, preconditioner);
  const aim = (): number => {
    inverse.apply(gradient, direction);
    return dot(gradient, scaled(direction, -1, direction));
  };

  let slope = aim();
  while (slope < 0) {
    counts.lineSearches++;
    const found = wolfeSearch(along, { step: 0, value, slope }, rounding(value));
    if (!found) return;
    for (let i = 0; i < n; i++) change[i] = trialGradient[i] - gradient[i];
    inverse.update(scaled(direction, found.step, direction), change);
    x.set(trial);
    gradient.set(trialGradient);
    value = found.value;
    slope = aim();
    yield { x, value, decrement: -slope };
  }
}
