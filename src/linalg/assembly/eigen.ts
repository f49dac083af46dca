import { eigenByDivision } from './divide';
import { applyReflections, tridiagonalise } from './householder';
import { Doubles, zeroed } from './memory';
import { eigenvaluesByQl } from './ql';
import { ascendingOrder } from './sort';
import { largestMagnitude, setScaled } from './vectors';

const EXPONENT_BITS: u64 = u64(0x7ff) << 52;

/** Divides the lower triangle by a power of two, which is exact, so that squares neither overflow nor vanish. */
function normalise(a: Doubles, n: i32): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < n; i++) largest = max(largest, largestMagnitude(a.from(i * n), i + 1));
  if (!(largest >= 0)) throw new Error('Eigenvalues need a matrix of finite numbers.');
  const scale = max(reinterpret<f64>(reinterpret<u64>(largest) & EXPONENT_BITS), f64.MIN_NORMAL_VALUE);
  for (let i = 0; i < n; i++) setScaled(a.from(i * n), 1 / scale, a.from(i * n), i + 1);
  return scale;
}

/**
 * Reduces the lower triangle of a, over the scale that it returns, to tridiagonal form.
 * `form` gets three rows of n: the diagonal, the entries beside it, and the factors of the reflections left in a.
 */
export function reduce(a: Doubles, n: i32, form: Doubles): f64 {
  const scale = normalise(a, n);
  tridiagonalise(a, n, form, form.from(n), form.from(2 * n));
  return scale;
}

/** Descending eigenvalues. Unless a is null, its rows become their eigenvectors. */
export function eigenOfReduced(a: Doubles, n: i32, form: Doubles, scale: f64, values: Doubles): void {
  const wantsVectors = changetype<usize>(a) !== 0;
  const vectors = zeroed(wantsVectors ? n * n : 0);
  if (wantsVectors) {
    eigenByDivision(form, form.from(n), n, vectors, n);
    applyReflections(vectors, n, n, a, form.from(2 * n), false);
  } else {
    eigenvaluesByQl(form, form.from(n), n);
  }
  const order = ascendingOrder(form, n);
  for (let k = 0; k < n; k++) {
    const source = order[n - 1 - k];
    values[k] = scale * form[source];
    if (wantsVectors) setScaled(a.from(k * n), 1, vectors.from(source * n), n);
  }
}
