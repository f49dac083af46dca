import { rowDots, subtractRows, symmetricTimes } from './matrix-vector';
import { Doubles, doubles, mark, release } from './memory';
import { addMatrixProduct, LOWER_C, PLAIN, TRANSPOSE_A, TRANSPOSE_B } from './product';
import { addScaled, dot, setScaled } from './vectors';

/** Reflections gathered before the rest of the matrix is updated. */
const REDUCTION_PANEL: i32 = 12;
/** Reflections applied to the eigenvectors at once. */
const TRANSFORM_PANEL: i32 = 40;
/** In a matrix scaled to 1, a row with a smaller sum of squares is zero: reflecting it would only breed subnormals. */
const NEGLIGIBLE_SQUARES: f64 = 1e-60;

/**
 * Overwrites x with the v, ending in 1, for which (I − τ vvᵀ) x is zero but for its last entry.
 * Stores that entry and returns τ.
 */
function reflect(x: Doubles, n: i32, lastEntry: Doubles): f64 {
  const last = x[n - 1];
  const squares = dot(x, x, n - 1);
  x[n - 1] = 1;
  if (squares < NEGLIGIBLE_SQUARES) {
    lastEntry[0] = last;
    return 0;
  }
  const image = -copysign(sqrt(squares + last * last), last);
  setScaled(x, 1 / (last - image), x, n - 1);
  lastEntry[0] = image;
  return (image - last) / image;
}

/**
 * Reduces the lower triangle of a to tridiagonal form, from the last row up. `off[i]` joins i and i + 1.
 * Row i is left holding the vector of its reflection, whose factor is `taus[i]`.
 */
export function tridiagonalise(a: Doubles, n: i32, diagonal: Doubles, off: Doubles, taus: Doubles): void {
  const marked = mark();
  // A reflection subtracts vwᵀ + wvᵀ. With rows v, w, … and w, v, …, all that is pending is `pairs`ᵀ `swapped`.
  const stride = (n + 1) & ~1;
  const pairs = doubles(2 * REDUCTION_PANEL * stride);
  const swapped = doubles(2 * REDUCTION_PANEL * stride);
  const factors = doubles(2 * REDUCTION_PANEL);
  let pending = 0;
  for (let i = n - 1; i >= 0; i--) {
    const v = a.from(i * n);
    for (let k = 0; k < pending; k++) factors[k] = swapped[k * stride + i];
    subtractRows(v, pairs, stride, pending, i + 1, factors);
    diagonal[i] = v[i];
    if (i === 0) break;
    const tau = reflect(v, i, off.from(i - 1));
    taus[i] = tau;
    if (tau === 0) continue;

    const w = pairs.from((pending + 1) * stride);
    symmetricTimes(w, a, n, i, v);
    rowDots(factors, swapped, stride, pending, i, v);
    subtractRows(w, pairs, stride, pending, i, factors);
    setScaled(w, tau, w, i);
    addScaled(w, -0.5 * tau * dot(w, v, i), v, i);
    setScaled(pairs.from(pending * stride), 1, v, i);
    setScaled(swapped.from(pending * stride), 1, w, i);
    setScaled(swapped.from((pending + 1) * stride), 1, v, i);
    pending += 2;
    if (pending === 2 * REDUCTION_PANEL) {
      addMatrixProduct(a, n, -1, pairs, stride, swapped, stride, i, i, pending, TRANSPOSE_A | LOWER_C);
      pending = 0;
    }
  }
  release(marked);
}

/** Turns each row of `vectors` from the tridiagonal matrix's coordinates to the reduced one's or, if `isInward`, back. */
export function applyReflections(
  vectors: Doubles,
  rows: i32,
  n: i32,
  reflections: Doubles,
  taus: Doubles,
  isInward: bool,
): void {
  const marked = mark();
  const panel = min(TRANSFORM_PANEL, max(4, (rows >> 2) & ~3));
  const y = doubles(panel * n);
  const overlaps = doubles(panel);
  const along = doubles(rows * panel);
  // Row 1 has nothing to reflect.
  const panels = (n - 2 + panel - 1) / panel;
  for (let done = 0; done < panels; done++) {
    const first = 2 + panel * (isInward ? panels - 1 - done : done);
    const count = min(panel, n - first);
    const length = first + count - 1;
    const v = reflections.from(first * n);
    // The product of the panel's reflections is I − vᵀy.
    for (let k = count - 1; k >= 0; k--) {
      const own = v.from(k * n);
      const row = y.from(k * n);
      const later = count - 1 - k;
      for (let j = first + k; j < length; j++) own[j] = 0;
      rowDots(overlaps, own.from(n), n, later, first + k, own);
      setScaled(row, 1, own, length);
      subtractRows(row, row.from(n), n, later, length, overlaps);
      setScaled(row, taus[first + k], row, length);
    }
    along.clear(rows * count);
    addMatrixProduct(along, count, 1, vectors, n, isInward ? y : v, n, rows, count, length, TRANSPOSE_B);
    addMatrixProduct(vectors, n, -1, along, count, isInward ? v : y, n, rows, length, count, PLAIN);
  }
  release(marked);
}
