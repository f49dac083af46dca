import { type Eigen, reduceToTridiagonal, symmetricEigen } from '../../linalg/dense.ts';
import { type Matrix, rowOf, zeros } from '../../linalg/matrix.ts';
import { type PositivePart, positivePart } from '../../linalg/positive-part.ts';
import { scaled, sum } from '../../linalg/vector.ts';
import { countAbove } from '../../optimize/psd-projection.ts';

export interface ThinEigen extends PositivePart {
  /** The diagonal of the matrix on the subspace: all that is known of the eigenvectors that are left out. */
  readonly diagonal: Float64Array;
}

/** The symmetric n×n matrices that are positive semidefinite on a subspace. */
export interface Cone {
  /** Of the subspace: n, or n − 1 for the vectors that sum to zero. */
  readonly dimension: number;
  /** For a face of the cone: orthonormal rows, which its matrices must send to zero. */
  readonly nulls?: Matrix;
  /** The eigenpairs of a + Diag(shift) on the subspace. Each eigenvector has n entries. */
  decompose(a: Matrix, out: Eigen, shift?: Float64Array): Eigen;
  /** The same or, where few eigenvalues are positive, only their vectors. That holds until the next call. */
  decomposeThinly?(a: Matrix, out: Eigen, shift: Float64Array): Eigen | ThinEigen;
}

export function isThin(eigen: Eigen): eigen is ThinEigen {
  return 'derive' in eigen;
}

/** The diagonal of N, the negative part with its sign turned: summed directly, or the positive part less the whole. */
export function negativeDiagonal(eigen: Eigen, out: Float64Array): Float64Array {
  const { values, vectors } = eigen;
  const { rows, cols: n, data } = vectors;
  if (isThin(eigen)) scaled(eigen.diagonal, -1, out);
  else out.fill(0);
  for (let k = isThin(eigen) ? 0 : countAbove(values); k < rows; k++) {
    const size = Math.abs(values[k]);
    for (let i = 0; i < n; i++) out[i] += size * data[k * n + i] * data[k * n + i];
  }
  return out;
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
function reflectBack({ rows, cols: m, data: z }: Matrix, out: Matrix = zeros(rows, m + 1)): Matrix {
  const n = m + 1;
  const beta = householderFactor(n);
  const { data } = out;
  for (let k = 0; k < rows; k++) {
    let total = 0;
    for (let i = 0; i < m; i++) total += z[k * m + i];
    for (let i = 0; i < m; i++) data[k * n + i] = z[k * m + i] - beta * total;
    data[k * n + m] = -total / Math.sqrt(n);
  }
  return out;
}

/** Row k of `out` ← all but the last entry of Qxₖ. */
function reflectIn(vectors: Matrix, out: Matrix): Matrix {
  const { rows, cols: n, data: x } = vectors;
  const m = n - 1;
  for (let k = 0; k < rows; k++) {
    const offset = householderFactor(n) * (sum(rowOf(vectors, k)) + Math.sqrt(n) * x[k * n + m]);
    for (let i = 0; i < m; i++) out.data[k * m + i] = x[k * n + i] - offset;
  }
  return out;
}

/** The diagonal of J(a + Diag(shift))J, with J = I − eeᵀ/n. */
function centredDiagonal(a: Matrix, shift: Float64Array): Float64Array {
  const n = a.rows;
  const means = shift.map((own, i) => (sum(rowOf(a, i)) + own) / n);
  const common = sum(means) / n;
  return shift.map((own, i) => a.data[i * n + i] + own - 2 * means[i] + common);
}

/** Below this order, all the eigenvectors are as quickly found as a few. */
const THIN_FROM: number = 200;

/** K_M: semidefinite on the vectors that sum to zero. */
export function centredCone(n: number): Cone {
  const block = zeros(n - 1);
  const decompose: Cone['decompose'] = (a, out, shift) => {
    if (n === 1) return out;
    symmetricEigen(householderBlock(a, block, shift), { values: out.values, vectors: block });
    reflectBack(block, out.vectors);
    return out;
  };
  const decomposeThinly: Cone['decomposeThinly'] = (a, out, shift) => {
    const reduction = reduceToTridiagonal(householderBlock(a, block, shift));
    const part = positivePart(reduction);
    if (!part) {
      reduction.eigen(out.values, block);
      reflectBack(block, out.vectors);
      return out;
    }
    return {
      values: part.values,
      vectors: reflectBack(part.vectors),
      diagonal: centredDiagonal(a, shift),
      derive: (rows) => reflectBack(part.derive(reflectIn(rows, zeros(rows.rows, n - 1))), rows),
    };
  };
  return { dimension: n - 1, decompose, decomposeThinly: n < THIN_FROM ? undefined : decomposeThinly };
}
