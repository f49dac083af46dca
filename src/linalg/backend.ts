import type { Matrix } from './matrix.ts';
import type { Tridiagonal } from './tridiagonal.ts';

/** A symmetric matrix as QᵀTQ, with T tridiagonal and Q orthogonal. */
export interface Reduction extends Tridiagonal {
  /** The rest of the eigendecomposition. `vectors` may be the matrix that was reduced, and Q is then lost. */
  eigen(values: Float64Array, vectors?: Matrix): void;
  /** Turns each row from T's coordinates to the matrix's or, if `isInward`, back. */
  turn(rows: Matrix, isInward: boolean): void;
}

/** The O(n³) operations behind dense.ts, which documents them. No matrix here is empty, but for `vectors`. */
export interface Backend {
  readonly name: 'simd' | 'ml-matrix';
  eigen(a: Matrix, values: Float64Array, vectors?: Matrix): void;
  reduce(a: Matrix): Reduction;
  multiply(
    a: Matrix,
    transposeA: boolean,
    b: Matrix,
    transposeB: boolean,
    alpha: number,
    beta: number,
    out: Matrix,
  ): void;
  sumOuterProducts(vectors: Matrix, weights: Float64Array, beta: number, out: Matrix): void;
  squaredMisfit(squared: Matrix, axes: Matrix, rowSums: Float64Array, gradient?: Matrix): number;
  cholesky(a: Matrix, factor?: Matrix): boolean;
  choleskyInverse(factor: Matrix, out: Matrix): void;
  triangularInverse(factor: Matrix, out: Matrix): void;
}
