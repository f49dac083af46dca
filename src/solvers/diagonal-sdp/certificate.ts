import { isPositiveDefinite, multiply, symmetricEigenvalues } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import { dot, scaled } from '../../linalg/vector.ts';
import { type Certificate, type Counts, relativeGap } from '../../optimize/iterate.ts';
import { congruence, gramOf, withScaledColumns } from './blocks.ts';
import { type DiagonalData, type DiagonalPoint, isNearlySingular, slackOf } from './data.ts';

/** A semidefinite multiplier Y with ⟨G, Y⟩, allowing for the held items. */
export interface Multiplier {
  readonly dual: Matrix;
  readonly product: number;
}

/** What tells the two problems apart in the certificate. All is in the data's scaled units. */
export interface Objective {
  /** What an objective near zero is measured against. */
  readonly size: number;
  valueAt(theta: Float64Array): number;
  /** A multiplier near RᵀR, and the bound that it proves. */
  boundFrom(dualFactor: Matrix): { readonly dual: Matrix; readonly bound: number };
}

export interface DiagonalProof extends Certificate {
  /** Feasible. */
  readonly theta: Float64Array;
  readonly dual: Matrix;
}

/** Y = DRᵀRD, for the scales D that `chooseScales` picks. */
export function multiplierOf(
  data: DiagonalData,
  dualFactor: Matrix,
  chooseScales?: (gram: Matrix) => Float64Array,
): Multiplier {
  const dual = gramOf(dualFactor);
  const scales = chooseScales?.(dual);
  if (scales) congruence(dual, scales, dual);
  const allowance = data.allowance(dual);
  if (!isNearlySingular(data)) return { dual, product: dot(data.matrix.data, dual.data) + allowance };
  // The terms of ⟨G, Y⟩ are then huge and cancel, but those of ‖RDL‖² do not.
  const rescaled = scales ? withScaledColumns(dualFactor, scales) : dualFactor;
  const root = multiply(rescaled, data.factor, zeros(dualFactor.rows, data.n)).data;
  return { dual, product: dot(root, root) + allowance };
}

/** Θ^½ G⁻¹ Θ^½, whose eigenvalues are at most 1 exactly when G − Θ ⪰ 0, with 1 for each null vector. */
export function loadOf({ inverse }: DiagonalData, theta: Float64Array): Matrix {
  return congruence(inverse, theta.map(Math.sqrt));
}

/** Clips θ to its bounds, then moves it towards 0, which is feasible, just far enough. Active bounds stay active. */
export function feasibleTheta(data: DiagonalData, theta: Float64Array, counts?: Counts): Float64Array {
  const clipped = theta.map((value) => (value > 0 && value < Infinity ? value : 0));
  // A factorisation of G − diag θ cannot see an error that is small beside G but large beside the least ceiling.
  if (!isNearlySingular(data) && isPositiveDefinite(slackOf(data.matrix, clipped))) return clipped;
  if (counts) counts.eigendecompositions++;
  const load = symmetricEigenvalues(loadOf(data, clipped))[0];
  return load > 1 ? scaled(clipped, 1 / load) : clipped;
}

export function certify(data: DiagonalData, objective: Objective, point: DiagonalPoint): DiagonalProof {
  const theta = feasibleTheta(data, point.theta);
  const value = objective.valueAt(theta);
  const { dual, bound } = objective.boundFrom(point.dualFactor());
  const gap = relativeGap(value, bound, objective.size);
  return { theta, dual, objective: value * data.unit, bound: bound * data.unit, gap };
}

/** The multipliers of the bounds θ ≥ 0 that go with Y. */
export function boundMultipliers(dual: Matrix, descent: Float64Array): Float64Array {
  return diagonalOf(dual).map((y, i) => y - descent[i]);
}
