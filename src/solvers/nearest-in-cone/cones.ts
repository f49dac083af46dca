import { createEigen, type Eigen, symmetricEigen } from '../../linalg/dense.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';

/** The symmetric n×n matrices that are positive semidefinite on a subspace. */
export interface Cone {
  /** Of the subspace: n, or n − 1 for the vectors that sum to zero. */
  readonly dimension: number;
  /** For a face of the cone: orthonormal rows, which its matrices must send to zero. */
  readonly nulls?: Matrix;
  /** The eigenpairs of a + Diag(shift) on the subspace. Each eigenvector has n entries. */
  decompose(a: Matrix, out: Eigen, shift?: Float64Array): Eigen;
}

export function createConeEigen({ dimension }: Cone, n: number): Eigen {
  return { values: new Float64Array(dimension), vectors: zeros(dimension, n) };
}

export function semidefiniteCone(n: number): Cone {
  const shifted = zeros(n);
  return {
    dimension: n,
    decompose: (a, out, shift) => {
      if (!shift) return symmetricEigen(a, out);
      shifted.data.set(a.data);
      for (let i = 0; i < n; i++) shifted.data[i * n + i] += shift[i];
      return symmetricEigen(shifted, out);
    },
  };
}

/** Q = I − βwwᵀ with w = e + √n·eₙ reflects e onto the last axis. */
function householderFactor(n: number): number {
  return 1 / (n + Math.sqrt(n));
}

/** out ← the leading block of Q(a + Diag(shift))Q, of order n − 1, in O(n²). */
export function householderBlock({ rows: n, data: a }: Matrix, out: Matrix, shift?: Float64Array): Matrix {
  const m = n - 1;
  const beta = householderFactor(n);
  const root = Math.sqrt(n);
  const offset = new Float64Array(n);
  let quadratic = 0;
  for (let i = 0; i < n; i++) {
    const weight = i < m ? 1 : 1 + root;
    let total = root * a[i * n + m] + (shift ? weight * shift[i] : 0);
    for (let j = 0; j < n; j++) total += a[i * n + j];
    offset[i] = beta * total;
    quadratic += weight * offset[i];
  }
  for (let i = 0; i < m; i++) offset[i] -= (beta * quadratic) / 2;
  const block = out.data;
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < m; j++) block[i * m + j] = a[i * n + j] - (offset[i] + offset[j]);
    if (shift) block[i * m + i] += shift[i];
  }
  return out;
}

/** Row k of `out` ← Q(zₖ, 0) for the rows zₖ of `vectors`. */
function reflectBack({ rows: m, data: z }: Matrix, { data: out }: Matrix): void {
  const n = m + 1;
  const beta = householderFactor(n);
  for (let k = 0; k < m; k++) {
    let total = 0;
    for (let i = 0; i < m; i++) total += z[k * m + i];
    for (let i = 0; i < m; i++) out[k * n + i] = z[k * m + i] - beta * total;
    out[k * n + m] = -total / Math.sqrt(n);
  }
}

/** K_M: semidefinite on the vectors that sum to zero. */
export function centredCone(n: number): Cone {
  const block = zeros(n - 1);
  const { vectors } = createEigen(n - 1);
  return {
    dimension: n - 1,
    decompose: (a, out, shift) => {
      if (n === 1) return out;
      symmetricEigen(householderBlock(a, block, shift), { values: out.values, vectors });
      reflectBack(vectors, out.vectors);
      return out;
    },
  };
}
