import { constant } from '../../linalg/constant.ts';
import { type Eigen, multiply, sumOuterProducts } from '../../linalg/dense.ts';
import { type Matrix, rowsOf, zeros } from '../../linalg/matrix.ts';
import { addColumnProducts, addMatrixTimes } from '../../linalg/matrix-vector.ts';
import { sum } from '../../linalg/vector.ts';
import type { LinearOperator } from '../../optimize/conjugate-gradients.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { isThin, negativeDiagonal, type ThinEigen } from './cones.ts';

/** Keeps the Jacobian positive definite where the answer is degenerate. */
const RIDGE: number = 1e-12;

function view(buffer: Float64Array, rows: number, cols: number): Matrix {
  return { rows, cols, data: buffer.subarray(0, rows * cols) };
}

function multiplyEntries(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i];
}

function scaleColumns({ rows, cols, data }: Matrix, factors: Float64Array, { data: out }: Matrix): void {
  for (let k = 0; k < rows; k++) for (let i = 0; i < cols; i++) out[k * cols + i] = data[k * cols + i] * factors[i];
}

/** How the diagonal of the part on one side of the spectrum moves along Diag(h). */
interface SideDerivative extends LinearOperator {
  readonly isPositiveSide: boolean;
}

/**
 * It moves by diag(Uᵀ(Ω ∘ U Diag(h) Uᵀ)U), where Ω is 1 within that side S, 0 within the other side T, and
 * λₛ/(λₛ − λₜ) between them. The smaller side serves as S, and a product costs 4n·|S|·|T| operations.
 */
function denseDerivative(dimension: number, n: number): (eigen: Eigen) => SideDerivative {
  const half = Math.ceil(dimension / 2);
  const within = zeros(n);
  const [ratioBuffer, crossBuffer] = [0, 1].map(() => new Float64Array(half * half));
  const sideBuffer = new Float64Array(half * n);
  const ones = new Float64Array(half).fill(1);
  const diagonal = new Float64Array(n);

  return ({ values, vectors }) => {
    const rank = countAbove(values);
    const isPositiveSide = 2 * rank <= dimension;
    const [sideStart, otherStart, count] = isPositiveSide ? [0, rank, rank] : [rank, 0, dimension - rank];
    const side = rowsOf(vectors, sideStart, sideStart + count);
    const other = constant(rowsOf(vectors, otherStart, otherStart + dimension - count));
    const ratios = view(ratioBuffer, side.rows, other.rows);
    const cross = view(crossBuffer, side.rows, other.rows);
    const sideWork = view(sideBuffer, side.rows, n);
    for (let s = 0; s < side.rows; s++) {
      const value = values[sideStart + s];
      for (let t = 0; t < other.rows; t++)
        ratios.data[s * other.rows + t] = (2 * value) / (value - values[otherStart + t]);
    }

    // `within` first lends its room to the squared eigenvectors, which give the diagonal.
    const squares = view(within.data, dimension, n);
    multiplyEntries(vectors.data, vectors.data, squares.data);
    multiply(ratios, rowsOf(squares, otherStart, otherStart + other.rows), sideWork);
    addColumnProducts(rowsOf(squares, sideStart, sideStart + count), sideWork, diagonal.fill(0));
    sumOuterProducts(side, ones.subarray(0, count), within);
    multiplyEntries(within.data, within.data, within.data);
    for (let i = 0; i < n; i++) diagonal[i] += within.data[i * n + i];

    const apply = (h: Float64Array, out: Float64Array): void => {
      scaleColumns(side, h, sideWork);
      multiply(sideWork, other, cross, { transposeB: true });
      multiplyEntries(cross.data, ratios.data, cross.data);
      multiply(cross, other, sideWork);
      addMatrixTimes(out.fill(0), 1, within, h);
      addColumnProducts(side, sideWork, out);
    };
    return { isPositiveSide, diagonal, apply };
  };
}

/** The same from the positive side alone. Its diagonal is an estimate: each item sees all λₜ as their mean there. */
function thinDerivative(eigen: ThinEigen): SideDerivative {
  const { values, vectors, derive } = eigen;
  const { rows: rank, cols: n } = vectors;
  const work = zeros(rank, n);
  const shares = new Float64Array(n);
  addColumnProducts(vectors, vectors, shares);
  const diagonal = negativeDiagonal(eigen, new Float64Array(n)).map((removed, i) => {
    const rest = Math.max(1 - 1 / n - shares[i], Number.EPSILON);
    const depth = Math.max(removed, 0) / rest;
    let across = 0;
    for (let s = 0; s < rank; s++) across += (vectors.data[s * n + i] ** 2 * values[s]) / (values[s] + depth);
    return shares[i] ** 2 + 2 * rest * across;
  });
  const apply = (h: Float64Array, out: Float64Array): void => {
    scaleColumns(vectors, h, work);
    addColumnProducts(vectors, derive(work), out.fill(0));
  };
  return { isPositiveSide: true, diagonal, apply };
}

/**
 * The generalised Jacobian of the dual gradient, for eigenpairs on a subspace of this dimension in Rⁿ.
 * An operator holds until the next decomposition.
 */
export function dualJacobian(dimension: number, n: number): (eigen: Eigen) => LinearOperator {
  const denseAt = denseDerivative(dimension, n);
  // What lies outside the subspace passes through the projection: h − diag(J Diag(h) J) with J = I − eeᵀ/n.
  const [ownShare, commonShare] = dimension < n ? [2 / n, 1 / n ** 2] : [0, 0];
  return (eigen) => {
    const { isPositiveSide, diagonal, apply } = isThin(eigen) ? thinDerivative(eigen) : denseAt(eigen);
    const whole = (sidePart: number, own: number, total: number): number =>
      RIDGE * own + (isPositiveSide ? sidePart + ownShare * own - commonShare * total : own - sidePart);
    return {
      diagonal: diagonal.map((sidePart) => Math.max(RIDGE, whole(sidePart, 1, 1))),
      apply: (h, out) => {
        apply(h, out);
        const total = sum(h);
        for (let i = 0; i < n; i++) out[i] = whole(out[i], h[i], total);
      },
    };
  };
}
