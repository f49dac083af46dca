import type { Reduction } from './backend.ts';
import { backend } from './choose-backend.ts';
import { type Matrix, zeros } from './matrix.ts';
import { addMatrixTimes, addTransposeTimes } from './matrix-vector.ts';

/** Eigenvalues in descending order. Row k of `vectors` belongs to `values[k]`. */
export interface Eigen {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

export interface ProductOptions {
  transposeA?: boolean;
  transposeB?: boolean;
  alpha?: number;
  beta?: number;
}

export function createEigen(n: number): Eigen {
  return { values: new Float64Array(n), vectors: zeros(n) };
}

/** Reads the lower triangle, and throws a `RangeError` if it holds NaN or an infinity. */
export function symmetricEigen(a: Matrix, out: Eigen = createEigen(a.rows)): Eigen {
  if (a.rows > 0) backend().eigen(a, out.values, out.vectors);
  return out;
}

/** The values of `symmetricEigen`, for less than half of its work. */
export function symmetricEigenvalues(a: Matrix, out: Float64Array = new Float64Array(a.rows)): Float64Array {
  if (a.rows > 0) backend().eigen(a, out);
  return out;
}

/** The first third of `symmetricEigen`, for a matrix that is not empty. Q is kept in `a`. */
export function reduceToTridiagonal(a: Matrix): Reduction {
  return backend().reduce(a);
}

/**
 * out ← alpha · op(a) · op(b) + beta · out, with alpha = 1 and beta = 0 unless given. `out` is neither operand.
 * The zeros of a triangular or banded operand are found and skipped, so they need not spread a NaN in the other.
 */
export function multiply(a: Matrix, b: Matrix, out: Matrix, options: ProductOptions = {}): Matrix {
  const { transposeA = false, transposeB = false, alpha = 1, beta = 0 } = options;
  const { rows, cols, data } = out;
  if (rows > 1 && cols > 1 && a.rows * a.cols > 0) {
    backend().multiply(a, transposeA, b, transposeB, alpha, beta, out);
    return out;
  }
  for (let i = 0; i < rows * cols; i++) data[i] = beta === 0 ? 0 : beta * data[i];
  if (cols === 1) (transposeA ? addTransposeTimes : addMatrixTimes)(data, alpha, a, b.data);
  else if (rows === 1) (transposeB ? addMatrixTimes : addTransposeTimes)(data, alpha, b, a.data);
  return out;
}

/** out ← beta · out + Σ weights[k] · vₖvₖᵀ over the rows vₖ of `vectors`. The result is exactly symmetric. */
export function sumOuterProducts(vectors: Matrix, weights: Float64Array, out: Matrix, beta: number = 0): Matrix {
  if (out.rows > 0) backend().sumOuterProducts(vectors, weights, beta, out);
  return out;
}

/**
 * φ = ‖R‖², where R = `squared` − D and D holds the squared distances between the columns X of `axes`. NaN is an
 * unknown pair, with no residual. It writes Re into `rowSums`, and ∇φ = −8·X·(Diag(Re) − R) into `gradient`.
 */
export function squaredMisfit(squared: Matrix, axes: Matrix, rowSums: Float64Array, gradient?: Matrix): number {
  return backend().squaredMisfit(squared, axes, rowSums, gradient);
}

/**
 * Writes the lower triangular L with a = LLᵀ, from the lower triangle of a.
 * Returns false, and leaves `factor` as it was, when a pivot is not a positive finite number.
 */
export function cholesky(a: Matrix, factor: Matrix): boolean {
  return a.rows === 0 || backend().cholesky(a, factor);
}

/** The verdict of `cholesky`, without the cost of storing the factor. */
export function isPositiveDefinite(a: Matrix): boolean {
  return a.rows === 0 || backend().cholesky(a);
}

/** x ← (LLᵀ)⁻¹ x */
export function choleskySolve({ rows: n, data: l }: Matrix, x: Float64Array): Float64Array {
  for (let i = 0; i < n; i++) {
    let total = x[i];
    for (let k = 0; k < i; k++) total -= l[i * n + k] * x[k];
    x[i] = total / l[i * n + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    const solved = x[i] / l[i * n + i];
    x[i] = solved;
    for (let k = 0; k < i; k++) x[k] -= l[i * n + k] * solved;
  }
  return x;
}

/** out ← (LLᵀ)⁻¹, exactly symmetric. */
export function choleskyInverse(factor: Matrix, out: Matrix): Matrix {
  if (out.rows > 0) backend().choleskyInverse(factor, out);
  return out;
}

/** out ← L⁻¹, lower triangular. */
export function triangularInverse(factor: Matrix, out: Matrix): Matrix {
  if (out.rows > 0) backend().triangularInverse(factor, out);
  return out;
}
