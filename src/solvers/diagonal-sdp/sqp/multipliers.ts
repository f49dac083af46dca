import { multiply, symmetricEigen } from '../../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, zeros } from '../../../linalg/matrix.ts';
import type { Counts } from '../../../optimize/iterate.ts';
import { congruence, gramOf } from '../blocks.ts';
import type { DiagonalData } from '../data.ts';
import { type Factors, pairsOf } from './factors.ts';
import { scaledDescent, weightsOf } from './model.ts';

/** Λ taken apart. Its eigenvalues are those of Λ with its diagonal scaled to about 1. */
export interface LambdaParts {
  /** R with RᵀR the positive part of Λ. */
  readonly root: Matrix;
  /** Λ with the signs of its eigenvalues dropped. */
  readonly absolute: Matrix;
  /** Minus the least eigenvalue, or 0, and its vector. */
  readonly deficit: number;
  readonly direction: Float64Array;
}

/** Λ from the QP's multipliers of the constraints, or with none given, its diagonal alone. */
export function lambdaOf(data: DiagonalData, { shares, trailing }: Factors, multipliers?: Float64Array): Matrix {
  const k = trailing.length;
  const descent = scaledDescent(data, shares);
  const lambda = zeros(k);
  for (const [pair, [i, j]] of pairsOf(k).entries()) {
    const multiplier = multipliers?.[pair] ?? 0;
    // One constraint stands for both tᵢⱼ and tⱼᵢ.
    lambda.data[i * k + j] = lambda.data[j * k + i] = i === j ? descent[trailing[i]] - multiplier : -multiplier / 2;
  }
  return lambda;
}

export function partsOf(data: DiagonalData, factors: Factors, lambda: Matrix, counts: Counts): LambdaParts {
  const k = lambda.rows;
  if (k > 0) counts.eigendecompositions++;
  const spreads = weightsOf(data, factors).map(Math.sqrt);
  const reciprocals = spreads.map((spread) => 1 / spread);
  const { values, vectors } = symmetricEigen(congruence(lambda, reciprocals));
  const rootOf = (size: (value: number) => number): Matrix =>
    tabulate(k, k, (m, i) => Math.sqrt(size(values[m])) * vectors.data[m * k + i] * spreads[i]);
  return {
    root: rootOf((value) => Math.max(0, value)),
    absolute: gramOf(rootOf(Math.abs)),
    deficit: Math.max(0, -(values.at(-1) ?? 0)),
    direction: rowOf(vectors, Math.max(0, k - 1)),
  };
}

/** Zᵀ, whose rows span the null space when D₂ = 0, so that Y = ZΛZᵀ. */
export function nullBasisOf({ leading, trailing, regression }: Factors): Matrix {
  const k = trailing.length;
  const basis = zeros(k, k + leading.length);
  for (const [i, item] of trailing.entries()) {
    const row = rowOf(basis, i);
    row[item] = 1;
    for (const [s, leader] of leading.entries()) row[leader] = -regression.data[s * k + i];
  }
  return basis;
}

/** RZᵀ, a factor of Y for RᵀR = Λ. */
export function dualFactorOf(factors: Factors, root: Matrix): Matrix {
  return multiply(root, nullBasisOf(factors), zeros(root.rows, factors.shares.length));
}
