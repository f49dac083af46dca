import { dot, maxAbs } from './vector.ts';

function squaresOf(values: Float64Array): number {
  const all = dot(values, values);
  if (!Number.isNaN(all)) return all;
  let total = 0;
  for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) total += values[at] * values[at];
  return total;
}

/** The Euclidean norm of the entries that are not missing, even where their squares would underflow or overflow. */
export function knownNorm(values: Float64Array): number {
  const total = squaresOf(values);
  if (total > 1e-280 && total < Infinity) return Math.sqrt(total);
  const largest = maxAbs(values);
  return largest === 0 ? 0 : largest * Math.sqrt(squaresOf(values.map((value) => value / largest)));
}
