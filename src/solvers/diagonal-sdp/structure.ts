import { multiply, symmetricEigen, symmetricEigenvalues } from '../../linalg/dense.ts';
import { diagonalOf, rowOf, rowsOf, zeros } from '../../linalg/matrix.ts';
import { dot } from '../../linalg/vector.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { congruence, indices, withScaledColumns } from './blocks.ts';
import { boundMultipliers, type DiagonalProof, loadOf } from './certificate.ts';
import { type DiagonalData, descentOf, isNearlySingular, slackOf } from './data.ts';
import { standardisers } from './reduction.ts';

/** Slacks and multipliers are both measured on a scale of 0 to about 1. */
const SURELY_ZERO: number = 1e-6;
const SURELY_POSITIVE: number = 0.02;
/** Where both vanish at the solution they shrink together, as the root of the gap, and the slack counts as zero. */
const DEGENERACY_MARGIN: number = 10;
/** A multiplier is measured against its own diagonal, or against this share of the ceilings if that is larger. */
const LEAST_MULTIPLIER: number = 0.1;

/** The gap is a sum of slacks times multipliers, so near the solution one of each pair is small: is it the slack? */
function isTight(slack: number, multiplier: number, gap: number): boolean {
  const doubt = Math.max(DEGENERACY_MARGIN * multiplier, Math.sqrt(DEGENERACY_MARGIN * gap));
  return slack <= SURELY_ZERO || slack <= Math.min(SURELY_POSITIVE, doubt);
}

function multiplierScales({ ceilings, curvature }: DiagonalData, { dual }: DiagonalProof): Float64Array {
  return diagonalOf(dual).map((y, i) => Math.max(y, curvature * LEAST_MULTIPLIER * ceilings[i]));
}

/** A direction in which the data have next to no variance counts as null, whether or not θ uses up the rest. */
function numericalRank({ matrix }: DiagonalData, { theta }: DiagonalProof): number {
  return countAbove(symmetricEigenvalues(congruence(slackOf(matrix, theta), standardisers(matrix))), SURELY_ZERO);
}

/** The rank of G − diag θ at the solution that the proof is close to. It does not depend on the items' units. */
export function rankOf(data: DiagonalData, proof: DiagonalProof): number {
  const { values, vectors } = symmetricEigen(loadOf(data, proof.theta));
  const count = countAbove(values, 1 - SURELY_POSITIVE);
  const directions = withScaledColumns(rowsOf(vectors, 0, count), proof.theta.map(Math.sqrt));
  const images = multiply(directions, proof.dual, zeros(count, data.n));
  const scales = multiplierScales(data, proof);
  const isNull = (k: number): boolean => {
    const direction = rowOf(directions, k);
    const squares = direction.map((entry) => entry * entry);
    return isTight(1 - values[k], dot(direction, rowOf(images, k)) / dot(squares, scales), proof.gap);
  };
  const rank = data.n - indices(count).filter(isNull).length;
  return isNearlySingular(data) ? Math.min(rank, numericalRank(data, proof)) : rank;
}

export function activeBoundsOf(data: DiagonalData, proof: DiagonalProof): number[] {
  const multipliers = boundMultipliers(proof.dual, descentOf(data, proof.theta));
  const scales = multiplierScales(data, proof);
  return indices(data.n).filter((i) =>
    isTight(proof.theta[i] / data.ceilings[i], multipliers[i] / scales[i], proof.gap),
  );
}
