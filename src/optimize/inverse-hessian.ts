import { addScaled, dot, scaled } from '../linalg/vector.ts';

/** out ← Mx */
export type LinearMap = (x: Float64Array, out: Float64Array) => void;

/** The BFGS estimate H of the inverse Hessian. */
export interface InverseHessian {
  /** Learns from a step δ and the change γ in the gradient over it, with δ·γ > 0. */
  update(step: Float64Array, change: Float64Array): void;
  readonly apply: LinearMap;
}

/** A positive definite guess at the inverse Hessian, at the point that was evaluated last. */
export type Preconditioner = () => LinearMap;

export function diagonalPreconditioner(diagonal: Float64Array): Preconditioner {
  return () => (x, out) => {
    for (let i = 0; i < x.length; i++) out[i] = diagonal[i] * x[i];
  };
}

/** Holds the lower triangle of H, row after row. It starts as the preconditioner. */
export function denseInverseHessian(n: number, preconditioner: Preconditioner): InverseHessian {
  const lower = new Float64Array((n * (n + 1)) / 2);
  const image = new Float64Array(n);
  const [first, unit] = [preconditioner(), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    first(unit.fill(0).fill(1, i, i + 1), image);
    lower.set(image.subarray(0, i + 1), (i * (i + 1)) / 2);
  }

  const apply = (x: Float64Array, out: Float64Array): void => {
    for (let i = 0, at = 0; i < n; i++) {
      const own = x[i];
      let total = 0;
      for (let j = 0; j < i; j++, at++) {
        total += lower[at] * x[j];
        out[j] += lower[at] * own;
      }
      out[i] = total + lower[at++] * own;
    }
  };

  const update = (step: Float64Array, change: Float64Array): void => {
    apply(change, image);
    const curvature = dot(step, change);
    const weight = (1 + dot(change, image) / curvature) / 2;
    // The BFGS formula is H + δuᵀ + uδᵀ for this u.
    for (let i = 0; i < n; i++) image[i] = (weight * step[i] - image[i]) / curvature;
    for (let i = 0, at = 0; i < n; i++) {
      const ownStep = step[i];
      const ownImage = image[i];
      for (let j = 0; j <= i; j++, at++) lower[at] += ownStep * image[j] + ownImage * step[j];
    }
  };
  return { update, apply };
}

/** A new preconditioner costs a fair part of a step, and differs little from the last. */
const REFRESH_EVERY: number = 3;

/** Holds only the last `memory` steps, on top of a multiple of the preconditioner, which follows the point. */
export function limitedInverseHessian(n: number, preconditioner: Preconditioner, memory: number): InverseHessian {
  const work = new Float64Array(n);
  let first = preconditioner();
  let updates = 0;
  const pairs: { step: Float64Array; change: Float64Array; curvature: number }[] = [];
  const weights = new Float64Array(memory);
  let scale = 1;

  const update = (step: Float64Array, change: Float64Array): void => {
    const oldest = pairs.length === memory ? pairs.shift() : undefined;
    const pair = oldest ?? { step: new Float64Array(n), change: new Float64Array(n), curvature: 0 };
    pair.step.set(step);
    pair.change.set(change);
    pair.curvature = dot(step, change);
    pairs.push(pair);
    if (++updates % REFRESH_EVERY === 0) first = preconditioner();
    first(change, work);
    // This gives the first estimate the curvature seen along the step.
    scale = pair.curvature / dot(change, work);
  };

  const apply = (x: Float64Array, out: Float64Array): void => {
    work.set(x);
    for (let k = pairs.length - 1; k >= 0; k--) {
      weights[k] = dot(pairs[k].step, work) / pairs[k].curvature;
      addScaled(work, -weights[k], pairs[k].change);
    }
    first(work, out);
    scaled(out, scale, out);
    for (const [k, { step, change, curvature }] of pairs.entries()) {
      addScaled(out, weights[k] - dot(change, out) / curvature, step);
    }
  };
  return { update, apply };
}
