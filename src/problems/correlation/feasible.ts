import { copyOf, type Matrix } from '../../linalg/matrix.ts';
import { gramMatrix } from '../../solvers/nearest-in-cone/axes.ts';

/** Scales each item's loadings to length one. An item with none keeps none, and is uncorrelated with the rest. */
export function unitLoadings(axes: Matrix): Matrix {
  const out = copyOf(axes);
  const { rows, cols: n, data } = out;
  const squares = new Float64Array(n);
  for (let k = 0; k < rows; k++) for (let i = 0; i < n; i++) squares[i] += data[k * n + i] * data[k * n + i];
  const factors = squares.map((square) => (square > 0 ? 1 / Math.sqrt(square) : 0));
  for (let k = 0; k < rows; k++) for (let i = 0; i < n; i++) data[k * n + i] *= factors[i];
  return out;
}

/** The correlation matrix of these loadings: semidefinite, within ±1, and with an exact unit diagonal. */
export function correlationsOf(axes: Matrix, out?: Matrix): Matrix {
  const matrix = gramMatrix(unitLoadings(axes), out);
  const { rows: n, data } = matrix;
  for (let i = 0; i < data.length; i++) if (Math.abs(data[i]) > 1) data[i] = Math.sign(data[i]);
  for (let i = 0; i < n; i++) data[i * n + i] = 1;
  return matrix;
}

/** ‖A − X‖. If X is nearest, then (A + Diag(shift) − X)X = 0, and the diagonal of this gives the shift. */
export function measureChange({ rows: n, data: a }: Matrix, { data: x }: Matrix, shift: Float64Array): number {
  let total = 0;
  for (let i = 0; i < n; i++) {
    let squares = 0;
    let product = 0;
    for (let at = i * n; at < (i + 1) * n; at++) {
      const change = x[at] - a[at];
      squares += change * change;
      product += change * x[at];
    }
    total += squares;
    shift[i] = product;
  }
  return Math.sqrt(total);
}
