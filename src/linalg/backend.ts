import type { Matrix } from './matrix.ts';

/** The O(n³) operations behind dense.ts, which documents them. No matrix here is empty, but for `vectors`. */
export interface Backend {
  readonly name: 'simd' | 'ml-matrix';
  eigen(a: Matrix, values: Float64Array, vectors?: Matrix): void;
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
