import { type Eigen, multiply, sumOuterProducts, symmetricEigen } from '../../linalg/dense.ts';
import { copyOf, type Matrix, rowOf, zeros } from '../../linalg/matrix.ts';
import { dot, scaled, sum } from '../../linalg/vector.ts';
import { countAbove } from '../../optimize/psd-projection.ts';

// Coordinates are held as "axes": one row an axis, one column an item.

/** The rows √λₖ·uₖ for the positive eigenvalues, at most `limit` of them. */
export function positiveAxes({ values, vectors }: Eigen, limit: number = Infinity): Matrix {
  const axes = zeros(Math.min(countAbove(values), limit), vectors.cols);
  for (let k = 0; k < axes.rows; k++) scaled(rowOf(vectors, k), Math.sqrt(values[k]), rowOf(axes, k));
  return axes;
}

/** The rows √−λₖ·uₖ for the other eigenvalues. */
export function negativeAxes({ values, vectors }: Eigen): Matrix {
  const rank = countAbove(values);
  const axes = zeros(values.length - rank, vectors.cols);
  for (let k = 0; k < axes.rows; k++) scaled(rowOf(vectors, rank + k), Math.sqrt(-values[rank + k]), rowOf(axes, k));
  return axes;
}

export function centredAxes(axes: Matrix): Matrix {
  const centred = copyOf(axes);
  for (let k = 0; k < axes.rows; k++) {
    const row = rowOf(centred, k);
    const mean = sum(row) / row.length;
    for (let i = 0; i < row.length; i++) row[i] -= mean;
  }
  return centred;
}

/** The same points, centred and turned so that the axes are orthogonal and descend in length. */
export function principalAxes(axes: Matrix): Matrix {
  const centred = centredAxes(axes);
  if (axes.rows < 2) return centred;
  const { vectors } = symmetricEigen(multiply(centred, centred, zeros(axes.rows), { transposeB: true }));
  return multiply(vectors, centred, zeros(axes.rows, axes.cols));
}

/** The sum of squares along each axis. For principal axes, the eigenvalues of the Gram matrix. */
export function axisSquares(axes: Matrix): Float64Array {
  return Float64Array.from({ length: axes.rows }, (_, k) => dot(rowOf(axes, k), rowOf(axes, k)));
}

export function gramMatrix(axes: Matrix, out: Matrix = zeros(axes.cols)): Matrix {
  return sumOuterProducts(axes, new Float64Array(axes.rows).fill(1), out);
}

/** One row an item, times `factor`. Each axis points to the item that lies farthest along it. */
export function coordinatesOf(axes: Matrix, factor: number, limit: number = Infinity): Matrix {
  const out = zeros(axes.cols, Math.min(axes.rows, limit));
  for (let k = 0; k < out.cols; k++) {
    const row = rowOf(axes, k);
    const farthest = row.reduce((best, entry) => (Math.abs(entry) > Math.abs(best) ? entry : best), 0);
    const signed = farthest < 0 ? -factor : factor;
    for (let i = 0; i < out.rows; i++) out.data[i * out.cols + k] = signed * row[i];
  }
  return out;
}
