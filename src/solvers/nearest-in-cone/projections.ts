import { type Eigen, sumOuterProducts } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, rowsOf, setDiagonal } from '../../linalg/matrix.ts';
import { addScaled, scaled } from '../../linalg/vector.ts';
import type { Projection } from '../../optimize/alternating.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import type { Cone } from './cones.ts';
import { addFaceCorrection } from './face.ts';
import type { FixedDiagonal } from './model.ts';

/** out ← what the projection onto the cone adds to `source`, given its eigenpairs: chiefly the negative ones, turned. */
export function normalOf({ dimension, nulls }: Cone, { values, vectors }: Eigen, source: Matrix, out: Matrix): Matrix {
  const rank = countAbove(values);
  sumOuterProducts(rowsOf(vectors, rank, dimension), scaled(values.subarray(rank), -1), out);
  return nulls ? addFaceCorrection(source, nulls, out) : out;
}

/** It leaves all eigenpairs in `eigen`. */
export function coneProjection({ base, cone }: FixedDiagonal, eigen: Eigen): Projection {
  return (point, out) => {
    const source = { ...base, data: point };
    normalOf(cone, cone.decompose(source, eigen), source, { ...base, data: out });
    addScaled(out, 1, point);
  };
}

/** Onto the matrices with the diagonal of `base`, and its held entries. */
export function diagonalProjection({ base, held }: FixedDiagonal): Projection {
  const { rows: n, data } = base;
  const diagonal = diagonalOf(base);
  return (point, out) => {
    out.set(point);
    setDiagonal({ ...base, data: out }, diagonal);
    for (let k = n; held && k < held.count; k++) {
      const [i, j] = [held.rows[k], held.columns[k]];
      out[i * n + j] = out[j * n + i] = data[i * n + j];
    }
  };
}

/** H², for each entry. It is infinite for those that must stay. */
export function squaredWeights({ base: { rows: n }, held, weights }: FixedDiagonal): Float64Array {
  const squares = weights?.data.map((weight) => weight * weight) ?? new Float64Array(n * n).fill(1);
  for (let i = 0; i < n; i++) squares[i * n + i] = Infinity;
  if (!held) return squares;
  const { count, rows, columns } = held;
  for (let k = 0; k < count; k++) squares[rows[k] * n + columns[k]] = squares[columns[k] * n + rows[k]] = Infinity;
  return squares;
}

/** The X with the fixed entries that minimises ‖H ∘ (X − base)‖² + penalty · ‖X − point‖². */
export function pullToData(data: FixedDiagonal, penalty: number): Projection {
  const base = data.base.data;
  const shares = squaredWeights(data).map((square) => penalty / (square + penalty));
  return (point, out) => {
    for (let at = 0; at < out.length; at++) out[at] = base[at] + shares[at] * (point[at] - base[at]);
  };
}
