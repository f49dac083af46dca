import type { Eigen } from '../../linalg/dense.ts';
import { copyOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import type { Method } from '../method.ts';

/**
 * What every method solves, in units of `unit`: minimise ½κ‖θ‖² − cᵀθ subject to G − diag θ ⪰ 0 and θ ≥ 0,
 * where θ = v − x and G is positive definite.
 */
export interface DiagonalData {
  readonly n: number;
  /** G: the input, less the items that a null vector holds at their bounds. */
  readonly matrix: Matrix;
  /** The Cholesky factor of G. */
  readonly factor: Matrix;
  readonly inverse: Matrix;
  /** 1 / (G⁻¹)ᵢᵢ, the variance that the other items do not explain. No feasible θᵢ is larger. */
  readonly ceilings: Float64Array;
  /** κ: 0 for the educational testing problem, 1 for the least distance. */
  readonly curvature: 0 | 1;
  /** c: all ones for the first, v − a for the second. */
  readonly pull: Float64Array;
  readonly unit: number;
  /** Σv over all the items, so that Σx = trace − Σθ. */
  readonly trace: number;
  /** What the items that were taken out add to the rank. */
  readonly heldRank: number;
  /** What they add to ⟨G, Y⟩, so that a bound holds for the matrix as given. */
  allowance(dual: Matrix): number;
}

/** An iterate, feasible or not. */
export interface DiagonalPoint {
  readonly theta: Float64Array;
  /** R in the method's multiplier Y = RᵀR, which is thus semidefinite whatever the method does. */
  dualFactor(): Matrix;
  /** The rank that the method works with, if it has one. */
  readonly rank?: number;
  /** The matrix that this step projected onto the semidefinite cone, as a sum of outer products. */
  projected?(): Eigen;
}

/** What one method hands to another. The multiplier may be indefinite. */
export interface WarmStart {
  readonly theta: Float64Array;
  readonly dual: Matrix;
}

export type DiagonalMethod = Method<DiagonalData, DiagonalPoint>;

/** With less of an item's variance unexplained than this, the conditioning of G costs digits that are needed. */
export const NEARLY_DEPENDENT: number = 1e-4;

export function isNearlySingular({ n, matrix, ceilings }: DiagonalData): boolean {
  return ceilings.some((ceiling, i) => ceiling < NEARLY_DEPENDENT * matrix.data[i * (n + 1)]);
}

/** The given matrix itself, x = v, with no multiplier. */
export function atBounds({ n }: DiagonalData): DiagonalPoint {
  return { theta: new Float64Array(n), dualFactor: () => zeros(0, n), rank: n };
}

/** out ← matrix − diag θ */
export function slackOf(matrix: Matrix, theta: Float64Array, out: Matrix = copyOf(matrix)): Matrix {
  out.data.set(matrix.data);
  for (let i = 0; i < theta.length; i++) out.data[i * (theta.length + 1)] -= theta[i];
  return out;
}

/** c − κθ: minus the objective's gradient, which is Yᵢᵢ at the solution unless the bound of item i is active. */
export function descentOf({ curvature, pull }: DiagonalData, theta: Float64Array): Float64Array {
  return pull.map((c, i) => c - curvature * theta[i]);
}
