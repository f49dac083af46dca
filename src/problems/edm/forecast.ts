import { krylovSpaces, type RitzPairs } from '../../linalg/lanczos.ts';
import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import type { Counts } from '../../optimize/iterate.ts';

interface Spectrum extends Pick<RitzPairs, 'values' | 'leading' | 'multiplicity'> {
  /** How many leading pairs are good enough for a start. */
  readonly reach: number;
}

/** What the spectrum of classical scaling foretells of the nearest matrix. */
export interface Forecast extends Pick<Spectrum, 'leading' | 'reach'> {
  readonly rank: number;
  /** The t for which −tI is nearest to being the optimal shift. */
  readonly level: number;
}

const BLOCKS: number = 10;
/** Up to this order the dense solver is as quick. */
const DENSE_UP_TO: number = 100;
/** A Ritz value whose residual is below this share of it stands for one eigenvalue. */
const CONVERGED: number = 0.05;
const ROUNDING: number = 1e-12;

function spectrumOf(base: Matrix, counts: Counts): Spectrum {
  const n = base.rows;
  if (n <= DENSE_UP_TO) {
    counts.eigendecompositions++;
    const all = leadingEigenpairs(base, n, { isCentred: true });
    return { values: all.values, leading: () => all, multiplicity: () => 1, reach: Infinity };
  }
  const width = 4 * Math.round(Math.sqrt(n) / 7);
  const spaces = [...krylovSpaces(base, width, BLOCKS * width, true)];
  const { values, residual, multiplicity, leading } = spaces[BLOCKS - 1].ritzPairs();
  return {
    values,
    leading: (count) => leading(Math.min(count, values.length)),
    multiplicity: (k) => (residual(k) < CONVERGED * values[k] ? 1 : Math.max(1, multiplicity(k))),
    reach: values.length / 2,
  };
}

/**
 * The shift −tI lowers every eigenvalue λ of classical scaling by t, and the nearest matrix keeps their sum.
 * So t solves Σ max(λ − t, 0) = Σλ, and the eigenvalues above t number about the rank of the answer.
 */
export function forecast(base: Matrix, counts: Counts): Forecast {
  const { values, leading, multiplicity, reach } = spectrumOf(base, counts);
  const trace = -sum(base.data) / base.rows;
  let [rank, total, level] = [0, 0, 0];
  for (let k = 0; k < values.length && values[k] > Math.max(level, ROUNDING * values[0]); k++) {
    const count = multiplicity(k);
    rank += count;
    total += count * values[k];
    level = (total - trace) / rank;
  }
  // The quadrature's error must not shift data that are Euclidean already.
  const deepest = -(values.at(-1) ?? 0);
  return {
    rank: Math.min(Math.round(rank), base.rows - 1),
    level: Math.max(0, Math.min(level, deepest)),
    leading,
    reach,
  };
}
