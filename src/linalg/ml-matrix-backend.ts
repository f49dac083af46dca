import { CholeskyDecomposition, EigenvalueDecomposition, Matrix as MlMatrix } from 'ml-matrix';
import type { Backend, Reduction } from './backend.ts';
import { type Matrix, rowOf, toRows } from './matrix.ts';
import { addScaled } from './vector.ts';

function convert(matrix: Matrix, transpose: boolean = false): MlMatrix {
  const converted = new MlMatrix(toRows(matrix));
  return transpose ? converted.transpose() : converted;
}

function fromLowerTriangle({ rows: n, data }: Matrix): MlMatrix {
  const full = new MlMatrix(n, n);
  for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) full.set(i, j, data[i * n + j]).set(j, i, data[i * n + j]);
  return full;
}

/** out ← alpha · source + beta · out */
function store(source: MlMatrix, { rows, cols, data }: Matrix, alpha: number = 1, beta: number = 0): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      data[i * cols + j] = alpha * source.get(i, j) + (beta === 0 ? 0 : beta * data[i * cols + j]);
    }
  }
}

function storeSymmetric(source: MlMatrix, out: Matrix, beta: number = 0): void {
  const { rows: n, data } = out;
  store(source, out, 1, beta);
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) data[j * n + i] = data[i * n + j];
}

/** By substitution: ml-matrix's general inverse would pivot, and leave rounding above the diagonal. */
function invertTriangle({ rows: n, data: l }: Matrix): MlMatrix {
  const inverse: Matrix = { rows: n, cols: n, data: new Float64Array(n * n) };
  for (let i = 0; i < n; i++) {
    const row = rowOf(inverse, i);
    row[i] = 1;
    for (let k = 0; k < i; k++) addScaled(row.subarray(0, k + 1), -l[i * n + k], rowOf(inverse, k));
    for (let j = 0; j <= i; j++) row[j] /= l[i * n + i];
  }
  return convert(inverse);
}

/**
 * On an exactly singular matrix, such as all ones, ml-matrix reflects ever smaller rounding errors until they
 * underflow, and its vectors are then far from orthogonal. Shifting by a number that no data holds prevents that.
 */
const SHIFT: number = 0.5772156649015329;
/** Beside entries of about 1 this is nothing, and it too could lead to underflow. */
const NEGLIGIBLE: number = 1e-30;

function eigen(a: Matrix, values: Float64Array, vectors?: Matrix): void {
  const n = a.rows;
  const full = fromLowerTriangle(a);
  const entries = full.to1DArray();
  if (!entries.every(Number.isFinite)) throw new RangeError('Eigenvalues need a matrix of finite numbers.');
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  // A power of two scales exactly, and keeps squares from overflowing or vanishing.
  const scale = largest === 0 ? 1 : 2 ** Math.min(1023, Math.floor(Math.log2(largest)));
  full.div(scale).apply((i, j) => {
    const entry = full.get(i, j);
    full.set(i, j, i === j ? entry + SHIFT : Math.abs(entry) < NEGLIGIBLE ? 0 : entry);
  });
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(full, { assumeSymmetric: true });
  for (let k = 0; k < n; k++) {
    values[k] = scale * (realEigenvalues[n - 1 - k] - SHIFT);
    vectors?.data.set(eigenvectorMatrix.getColumn(n - 1 - k), k * n);
  }
}

/** ml-matrix does not stop halfway, so T is diagonal. */
function reduce(a: Matrix): Reduction {
  const diagonal = new Float64Array(a.rows);
  eigen(a, diagonal, a);
  return {
    diagonal,
    off: new Float64Array(a.rows - 1),
    eigen: (values, vectors) => {
      values.set(diagonal);
      vectors?.data.set(a.data);
    },
    turn: (rows, isInward) => store(convert(rows).mmul(convert(a, isInward)), rows),
  };
}

function squaredMisfit({ rows: n, data: f }: Matrix, axes: Matrix, rowSums: Float64Array, gradient?: Matrix): number {
  const x = axes.data;
  let value = 0;
  rowSums.fill(0);
  gradient?.data.fill(0);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let residual = f[i * n + j];
      if (Number.isNaN(residual)) continue;
      for (let at = 0; at < x.length; at += n) residual -= (x[at + i] - x[at + j]) ** 2;
      value += residual * residual;
      rowSums[i] += residual;
      if (!gradient) continue;
      for (let at = 0; at < x.length; at += n) gradient.data[at + i] -= 8 * residual * (x[at + i] - x[at + j]);
    }
  }
  return value;
}

/** The path for browsers without WebAssembly SIMD. */
export const mlMatrixBackend: Backend = {
  name: 'ml-matrix',
  eigen,
  reduce,
  squaredMisfit,
  multiply: (a, transposeA, b, transposeB, alpha, beta, out) => {
    store(convert(a, transposeA).mmul(convert(b, transposeB)), out, alpha, beta);
  },
  sumOuterProducts: (vectors, weights, beta, out) => {
    if (vectors.rows === 0) return storeSymmetric(new MlMatrix(out.rows, out.rows), out, beta);
    const weighted = convert(vectors, true).mulRowVector(Array.from(weights.subarray(0, vectors.rows)));
    storeSymmetric(weighted.mmul(convert(vectors)), out, beta);
  },
  cholesky: (a, factor) => {
    const full = fromLowerTriangle(a);
    if (!full.to1DArray().every(Number.isFinite)) return false;
    const lower = new CholeskyDecomposition(full).lowerTriangularMatrix;
    if (!lower.diag().every((pivot) => pivot > 0)) return false;
    if (factor) store(lower, factor);
    return true;
  },
  choleskyInverse: (factor, out) => {
    const inverse = invertTriangle(factor);
    storeSymmetric(inverse.transpose().mmul(inverse), out);
  },
  triangularInverse: (factor, out) => store(invertTriangle(factor), out),
};
