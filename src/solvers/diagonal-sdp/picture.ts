import { type Eigen, symmetricEigen, symmetricEigenvalues } from '../../linalg/dense.ts';
import { diagonalOf, identity, type Matrix, transposed } from '../../linalg/matrix.ts';
import { scaled } from '../../linalg/vector.ts';
import type { Picture } from '../method.ts';
import { compress, extremeDirections, type Plane } from '../nearest-in-cone/picture.ts';
import type { DiagonalProof } from './certificate.ts';
import { type DiagonalData, type DiagonalPoint, slackOf } from './data.ts';
import { liftTheta } from './lift.ts';
import type { Reduction } from './reduction.ts';
import { rankOf } from './structure.ts';

function positivePartOn(plane: Plane, { values, vectors }: Eigen): number[] {
  return compress(vectors, plane, (k) => Math.max(0, values[k]));
}

/** G − diag θ = LLᵀ − Σ θᵢeᵢeᵢᵀ */
function slackOn(plane: Plane, { n, factor }: DiagonalData, theta: Float64Array): number[] {
  const lowering = compress(identity(n), plane, (i) => theta[i]);
  return compress(transposed(factor), plane, () => 1).map((entry, k) => entry - lowering[k]);
}

/** `whole` is the input in the data's units. The cone is seen on the extreme eigenvectors of G with no diagonal. */
export function painter(
  whole: Matrix,
  reduction: Reduction,
  data: DiagonalData,
): (point: DiagonalPoint, proof: DiagonalProof, isProved: boolean) => Picture {
  let plane: Plane | undefined;
  return (iterate, proof, isProved) => {
    // An iterate far outside the bounds can already prove its repair optimal, and then that is the point to show.
    const point = isProved ? { ...iterate, theta: proof.theta } : iterate;
    plane ??= extremeDirections(symmetricEigen(slackOf(data.matrix, diagonalOf(data.matrix))));
    const onCone = point.projected ? positivePartOn(plane, point.projected()) : [];
    const slack = slackOf(whole, liftTheta(reduction, point.theta));
    return {
      rank: reduction.heldRank + (point.rank ?? rankOf(data, proof)),
      spectrum: scaled(symmetricEigenvalues(slack), data.unit),
      diagonal: scaled(diagonalOf(slack), data.unit),
      cone: scaled(Float64Array.of(...onCone, ...slackOn(plane, data, point.theta)), data.unit),
    };
  };
}
