import { sumOuterProducts } from '../../linalg/dense.ts';
import { copyOf, type Matrix, zeros } from '../../linalg/matrix.ts';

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

/** The Gram matrix of these axes times `diagonal`, within ± that and with exactly that on its diagonal. */
export function boundedGram(axes: Matrix, diagonal: number, out: Matrix = zeros(axes.cols)): Matrix {
  const { rows: n, data } = sumOuterProducts(axes, new Float64Array(axes.rows).fill(diagonal), out);
  for (let i = 0; i < data.length; i++) if (Math.abs(data[i]) > diagonal) data[i] = diagonal * Math.sign(data[i]);
  for (let i = 0; i < n; i++) data[i * n + i] = diagonal;
  return out;
}

/** A change no larger than this is the rounding of an eigendecomposition. A matrix so near its input is that input. */
export function unchangedWithin(n: number): number {
  return 4 * n * Number.EPSILON * Math.sqrt(n);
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
    shift[i] = product / x[i * (n + 1)];
  }
  return Math.sqrt(total);
}
