import { createEigen, multiply, symmetricEigen } from '../../linalg/dense.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { norm } from '../../linalg/vector.ts';
import type { Cone } from './cones.ts';

// A face of the semidefinite cone is the matrices in it that send some vectors to zero. These `nulls` are the
// orthonormal rows of a matrix Z, and Q = I − ZᵀZ projects them away.

/** a ← aQ */
export function dropNulls(a: Matrix, nulls: Matrix): Matrix {
  if (nulls.rows === 0) return a;
  const along = multiply(a, nulls, zeros(a.rows, nulls.rows), { transposeB: true });
  return multiply(along, nulls, a, { alpha: -1, beta: 1 });
}

/** out ← out + QaQ − a + lift·ZᵀZ. What is added is at right angles to the face, up to its own rounding. */
export function addFaceCorrection(a: Matrix, nulls: Matrix, out: Matrix, lift: number = 0): Matrix {
  if (nulls.rows === 0) return out;
  const half = multiply(nulls, a, zeros(nulls.rows, a.cols));
  const corner = multiply(half, nulls, zeros(nulls.rows), { transposeB: true });
  for (let k = 0; k < nulls.rows; k++) corner.data[k * nulls.rows + k] += lift;
  multiply(corner, nulls, half, { alpha: -0.5, beta: 1 });
  const { rows: n, data } = multiply(nulls, half, zeros(a.rows), { transposeA: true });
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out.data[i * n + j] -= data[i * n + j] + data[j * n + i];
  return out;
}

export function faceCone(nulls: Matrix): Cone {
  const n = nulls.cols;
  const dimension = n - nulls.rows;
  const shifted = zeros(n);
  const all = createEigen(n);
  return {
    dimension,
    nulls,
    decompose: (a, out, shift) => {
      shifted.data.set(a.data);
      if (shift) for (let i = 0; i < n; i++) shifted.data[i * n + i] += shift[i];
      // The nulls are sent below the rest of the spectrum, and left there.
      symmetricEigen(addFaceCorrection(shifted, nulls, shifted, -1 - 1.1 * norm(shifted.data)), all);
      out.values.set(all.values.subarray(0, dimension));
      out.vectors.data.set(all.vectors.data.subarray(0, dimension * n));
      return out;
    },
  };
}
