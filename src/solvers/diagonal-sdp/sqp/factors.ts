import { cholesky, multiply, sumOuterProducts, triangularInverse } from '../../../linalg/dense.ts';
import { diagonalOf, type Matrix, zeros } from '../../../linalg/matrix.ts';
import type { Evaluation } from '../../../optimize/l1-sqp.ts';
import { block, congruence, gramOf } from '../blocks.ts';
import { type DiagonalData, slackOf } from '../data.ts';

/** The problem in the variables uᵢ = θᵢ / ceilingᵢ, each of which lies between 0 and 1 whatever the item's units. */
export interface Scaled {
  readonly data: DiagonalData;
  readonly matrix: Matrix;
}

/** The r leading items carry the variables. The diagonal of the trailing ones is eliminated. */
export interface Partition {
  readonly leading: readonly number[];
  readonly trailing: readonly number[];
}

/** The partial factors of A = G − diag u. The constraints are the lower triangle of `schur`, by rows. */
export interface Factors extends Partition, Evaluation {
  /** On all the items: the variables, and the diagonal of `schur`. */
  readonly shares: Float64Array;
  /** L⁻¹ for A₁₁ = LLᵀ. */
  readonly inverseFactor: Matrix;
  /** V = A₁₁⁻¹A₁₂ */
  readonly regression: Matrix;
  /** G₂₂ − A₂₁A₁₁⁻¹A₁₂, which is D₂ once its diagonal is taken for the trailing u. */
  readonly schur: Matrix;
}

export function scaledProblem(data: DiagonalData): Scaled {
  const scales = data.ceilings.map((ceiling) => 1 / Math.sqrt(ceiling));
  return { data, matrix: congruence(data.matrix, scales) };
}

export function thetaOf({ ceilings }: DiagonalData, shares: Float64Array): Float64Array {
  return shares.map((share, i) => share * ceilings[i]);
}

/** The pairs j ≤ i of k items, in the order of the constraints. */
export function pairsOf(k: number): (readonly [number, number])[] {
  return Array.from({ length: k }, (_, i) => Array.from({ length: i + 1 }, (_, j) => [i, j] as const)).flat();
}

export function lowerTriangle({ rows, data }: Matrix): Float64Array {
  return Float64Array.from(pairsOf(rows), ([i, j]) => data[i * rows + j]);
}

function objectiveAt(data: DiagonalData, shares: Float64Array): number {
  const cost = (theta: number, c: number): number => (data.curvature ? (c - theta) ** 2 / 2 : -c * theta);
  return thetaOf(data, shares).reduce((total, theta, i) => total + cost(theta, data.pull[i]), 0);
}

/** Nothing unless the leading block is positive definite. `variables` are the leading items' u. */
export function factorise(
  { data, matrix }: Scaled,
  partition: Partition,
  variables: Float64Array,
): Factors | undefined {
  const { leading, trailing } = partition;
  const [r, k] = [leading.length, trailing.length];
  const factor = zeros(r);
  if (!cholesky(slackOf(block(matrix, leading), variables), factor)) return undefined;
  const inverseFactor = triangularInverse(factor, zeros(r));
  const half = multiply(inverseFactor, block(matrix, leading, trailing), zeros(r, k));
  const regression = multiply(inverseFactor, half, zeros(r, k), { transposeA: true });
  const schur = sumOuterProducts(half, new Float64Array(r).fill(-1), block(matrix, trailing), 1);
  const shares = new Float64Array(r + k);
  for (const [s, item] of leading.entries()) shares[item] = variables[s];
  for (const [i, item] of trailing.entries()) shares[item] = schur.data[i * (k + 1)];
  const values = { objective: objectiveAt(data, shares), constraints: lowerTriangle(schur) };
  return { leading, trailing, shares, inverseFactor, regression, schur, ...values };
}

/** 1 / (A₁₁⁻¹)ₛₛ: the pivot that each leading item would have if it came last. */
export function lastPivots({ inverseFactor }: Factors): Float64Array {
  return diagonalOf(gramOf(inverseFactor)).map((entry) => 1 / entry);
}

/** ‖D₂‖ in the user's units. */
export function d2Norm({ ceilings, unit }: DiagonalData, { trailing, constraints }: Factors): number {
  const squares = pairsOf(trailing.length).map(([i, j], pair) =>
    i === j ? 0 : 2 * constraints[pair] ** 2 * ceilings[trailing[i]] * ceilings[trailing[j]],
  );
  return unit * Math.sqrt(squares.reduce((total, square) => total + square, 0));
}
