import { type Eigen, sumOuterProducts } from '../../linalg/dense.ts';
import { diagonalOf, rowsOf, setDiagonal } from '../../linalg/matrix.ts';
import { scaled } from '../../linalg/vector.ts';
import type { Projection } from '../../optimize/alternating.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import type { FixedDiagonal } from './model.ts';

/** The projection onto the cone takes away the negative eigenpairs. It leaves all eigenpairs in `eigen`. */
export function coneProjection({ base, cone }: FixedDiagonal, eigen: Eigen): Projection {
  const weights = new Float64Array(cone.dimension);
  return (point, out) => {
    const { values, vectors } = cone.decompose({ ...base, data: point }, eigen);
    const rank = countAbove(values);
    const negated = scaled(values.subarray(rank), -1, weights.subarray(rank));
    out.set(point);
    sumOuterProducts(rowsOf(vectors, rank, cone.dimension), negated, { ...base, data: out }, 1);
  };
}

export function diagonalProjection({ base }: FixedDiagonal): Projection {
  const diagonal = diagonalOf(base);
  return (point, out) => {
    out.set(point);
    setDiagonal({ ...base, data: out }, diagonal);
  };
}
