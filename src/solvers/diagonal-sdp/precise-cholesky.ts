import { type Matrix, zeros } from '../../linalg/matrix.ts';

/** 2²⁷ + 1 cuts a double into two halves whose products are exact (Veltkamp). */
const SPLITTER: number = 134_217_729;

function upperHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** What rounding dropped from a·b (Dekker). */
function productError(a: number, b: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** What rounding dropped from a + b (Knuth). */
function sumError(a: number, b: number): number {
  const taken = a + b - a;
  return a - (a + b - taken) + (b - taken);
}

/**
 * The Cholesky factor, worked in twice the precision and then rounded; nothing unless the matrix is definite.
 * An ordinary factor misstates the least eigenvalue by the share ε·κ, for the condition number κ. This one by ε·√κ.
 */
export function preciseCholesky({ rows: n, data }: Matrix): Matrix | undefined {
  const factor = zeros(n);
  const [high, low] = [factor.data, new Float64Array(n * n)];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = data[i * n + j];
      let error = 0;
      for (let a = i * n, b = j * n; b < j * n + j; a++, b++) {
        const product = high[a] * high[b];
        error += sumError(rest, -product) - productError(high[a], high[b]) - high[a] * low[b] - low[a] * high[b];
        rest -= product;
      }
      if (i === j && !(rest + error > 0)) return undefined;
      const entry = i === j ? Math.sqrt(rest + error) : (rest + error) / high[j * (n + 1)];
      high[i * n + j] = entry;
      const pivot = high[j * (n + 1)];
      const left = rest - entry * pivot - productError(entry, pivot) + error - entry * low[j * (n + 1)];
      low[i * n + j] = left / (i === j ? 2 * pivot : pivot);
    }
  }
  for (let k = 0; k < n * n; k++) high[k] += low[k];
  return factor;
}
