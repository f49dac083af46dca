import type { Eigen } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import type { Method } from '../method.ts';
import type { Cone } from './cones.ts';
import type { Entries } from './entries.ts';

/** Items among which all entries are held, with the eigenvectors of that block as rows. */
export interface HeldBlock {
  readonly items: readonly number[];
  readonly basis: Matrix;
}

export interface Held extends Entries {
  readonly blocks: readonly HeldBlock[];
}

/** Find the matrix in a cone that is nearest to `base` and has the same diagonal. */
export interface FixedDiagonal {
  /** −F/2, scaled, for distances, so that its eigenvalues on the cone's subspace are those of the Gram matrix. */
  readonly base: Matrix;
  readonly cone: Cone;
  /** The Frobenius norm of `base`. */
  readonly size: number;
  /** Turns a distance from `base`, or a shift of its diagonal, into the user's units. */
  readonly unit: number;
  /** The diagonal and then the other entries that must stay, if there are any. A shift then covers them all. */
  readonly held?: Held;
  /** H, where the distance is ‖H ∘ (X − base)‖. Only the methods that split the problem take it. */
  readonly weights?: Matrix;
}

/** A point of the dual problem. N is the negative part of base + Diag(shift), with its sign turned. */
export interface DualPoint {
  readonly shift: Float64Array;
  readonly eigen: Eigen;
  /** The shifted matrix, where it was formed. */
  readonly source?: Matrix;
  /** How far the projection's diagonal is from where it should be: shift + diag N. */
  readonly gradient: Float64Array;
  /** ½‖shift‖² − ½‖N‖² up to a constant, to be minimised. */
  readonly value: number;
  /** A change of `value` below this may be rounding. */
  readonly rounding: number;
  /** No feasible matrix is nearer to `base` than this. */
  readonly bound: number;
}

export interface Projected {
  readonly projected: Eigen;
  /** The matrix that was projected. On a face of the cone, its eigenpairs do not tell all that was removed. */
  readonly source?: Matrix;
  /** The negative part, where a method keeps it apart from the positive one. */
  readonly removed?: Eigen;
}

/** An iterate: the positive part of a matrix that was projected, or coordinates with one row an axis. */
export type ConePoint = (Projected | { readonly axes: Matrix }) & {
  /** Where the method has one at hand, the certificate needs no eigendecomposition of its own. */
  readonly dual?: DualPoint;
  /** Asks the certificate to spend none: the bound is then zero. */
  readonly isUnbounded?: boolean;
};

export type ConeMethod = Method<FixedDiagonal, ConePoint>;

/** How the cards of the shared methods speak of one problem. The symbols are TeX. */
export interface Wording {
  readonly matrix: string;
  readonly projection: string;
  /** The diagonal that the answer must have, as a vector. */
  readonly diagonal: string;
  /** How far the diagonal of X is from that. */
  readonly error: string;
  /** The diagonal in a word: "zero" or "unit". */
  readonly diagonalWord: string;
}
