import { identity, type Matrix, zeros } from '../../../linalg/matrix.ts';
import { distance, dot, norm } from '../../../linalg/vector.ts';
import { entriesOf, gather, type Pair, scatter } from '../../../solvers/nearest-in-cone/entries.ts';
import { barrierSteps } from '../completion/barrier.ts';

/** An eigenvalue of so many held items that is no farther from zero than this is rounding. */
export function heldRounding(items: number): number {
  return 16 * Number.EPSILON * (items + 16);
}

export type Completability =
  /** `witness` is semidefinite, zero but at the given entries, and has a negative product with them. */
  | { readonly kind: 'impossible'; readonly witness: Matrix }
  /** `completion` is semidefinite, and has the given entries or comes close. `singular` says that all which do are. */
  | { readonly kind: 'definite' | 'singular' | 'unknown'; readonly completion: Matrix };

/** K counts as running away once it is this large. */
const FAR: number = 1e5;
/** Where rounding ends the search, a slope this many times the usual rounding still counts as level. */
const NEARLY: number = 16;

/**
 * Whether a semidefinite matrix has the diagonal of `given` and its entries at `pairs`. It minimises
 * ⟨K, given⟩ − log det K over the K that are zero elsewhere. At the minimum K⁻¹ is the completion of greatest determinant.
 * Without one K runs away: with ⟨K, given⟩ falling below zero if there is no completion, and level if all are singular.
 */
export function completability(given: Matrix, pairs: readonly Pair[], nulls?: Matrix): Completability {
  const n = given.rows;
  const entries = entriesOf(pairs, n);
  const cost = gather(entries, given);
  const x = gather(entries, identity(n));
  const steps = barrierSteps({ entries, terms: [{ matrix: zeros(n), weight: 1 }], cost, nulls }, x);
  let [completion, leastSlope] = [zeros(n), Infinity];
  while (leastSlope > heldRounding(n)) {
    const before = x.slice();
    const next = steps.next();
    if (next.done && leastSlope <= NEARLY * heldRounding(n)) break;
    if (next.done) return { kind: next.value ? 'definite' : 'unknown', completion };
    completion = next.value;
    const [size, moved, product] = [norm(x), distance(x, before), dot(cost, x)];
    if (product < -heldRounding(n) * size) return { kind: 'impossible', witness: scatter(entries, x, zeros(n)) };
    if (size > FAR && moved > size / 20)
      leastSlope = Math.min(leastSlope, Math.abs(product - dot(cost, before)) / moved);
  }
  return { kind: 'singular', completion };
}
