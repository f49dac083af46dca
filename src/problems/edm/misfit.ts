import { constant } from '../../linalg/constant.ts';
import { squaredMisfit } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { gramMatrix } from '../../solvers/nearest-in-cone/axes.ts';

/**
 * φ = ‖R‖² over the known pairs, where R = F − D and D holds the squared distances between the points.
 * It writes Re into `rowSums`, and ∇φ = −8·L(R)·X into `gradient`, where L(R) = Diag(Re) − R.
 */
export type Misfit = (axes: Matrix, rowSums: Float64Array, gradient?: Matrix) => number;

/** The squared distances between the points, times `factor`. */
export function squaredDistancesOf(axes: Matrix, factor: number = 1, out?: Matrix): Matrix {
  const matrix = gramMatrix(axes, out);
  const { rows: n, data } = matrix;
  const own = diagonalOf(matrix);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) data[i * n + j] = factor * Math.max(0, own[i] + own[j] - 2 * data[i * n + j]);
  }
  return matrix;
}

/** Overwrites the Gram matrix with L(R), and returns φ. */
export function gramToLaplacian({ rows: n, data: f }: Matrix, gram: Matrix, rowSums: Float64Array): number {
  const own = diagonalOf(gram);
  const { data } = gram;
  let total = 0;
  for (let i = 0; i < n; i++) {
    let rowSum = 0;
    let squares = 0;
    for (let j = 0, at = i * n; j < n; j++, at++) {
      const residual = Number.isNaN(f[at]) ? 0 : f[at] - (own[i] + own[j] - 2 * data[at]);
      data[at] = -residual;
      rowSum += residual;
      squares += residual * residual;
    }
    data[i * n + i] = rowSum;
    rowSums[i] = rowSum;
    total += squares;
  }
  return total;
}

/** In three dimensions, one pass over the pairs beats forming matrices. `points` and `gradient` are 3×n. */
function spatialMisfit(squared: Matrix, points: Float64Array, rowSums: Float64Array, gradient: Float64Array): number {
  const { rows: n, data: f } = squared;
  let total = 0;
  for (let i = 0; i < n; i++) {
    const x = points[i];
    const y = points[n + i];
    const z = points[2 * n + i];
    let alongX = 0;
    let alongY = 0;
    let alongZ = 0;
    let rowSum = 0;
    let squares = 0;
    for (let j = 0; j < i; j++) {
      const given = f[i * n + j];
      if (Number.isNaN(given)) continue;
      const dx = x - points[j];
      const dy = y - points[n + j];
      const dz = z - points[2 * n + j];
      const residual = given - (dx * dx + dy * dy + dz * dz);
      const pull = 8 * residual;
      squares += residual * residual;
      rowSum += residual;
      rowSums[j] += residual;
      alongX -= pull * dx;
      alongY -= pull * dy;
      alongZ -= pull * dz;
      gradient[j] += pull * dx;
      gradient[n + j] += pull * dy;
      gradient[2 * n + j] += pull * dz;
    }
    gradient[i] = alongX;
    gradient[n + i] = alongY;
    gradient[2 * n + i] = alongZ;
    rowSums[i] = rowSum;
    total += squares;
  }
  return 2 * total;
}

export function misfitTo(squared: Matrix): Misfit {
  const n = squared.rows;
  const points = new Float64Array(3 * n);
  const spatialGradient = new Float64Array(3 * n);
  const fixed = constant(squared);
  return (axes, rowSums, gradient) => {
    if (axes.rows > 3) return squaredMisfit(fixed, axes, rowSums, gradient);
    points.fill(0).set(axes.data);
    const value = spatialMisfit(squared, points, rowSums, spatialGradient);
    gradient?.data.set(spatialGradient.subarray(0, axes.data.length));
    return value;
  };
}
