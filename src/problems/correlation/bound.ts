import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { norm, scaled } from '../../linalg/vector.ts';
import { gramMatrix, negativeAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { type Entries, gather } from '../../solvers/nearest-in-cone/entries.ts';
import { addFaceCorrection } from '../../solvers/nearest-in-cone/face.ts';
import type { FixedDiagonal, Projected } from '../../solvers/nearest-in-cone/model.ts';
import { refit } from './completion/refit.ts';

export interface Bound {
  /** No feasible matrix is nearer than this. */
  readonly lower: number;
  /** The N that proves it. The next bound overwrites it. */
  readonly normal: Matrix;
  /** N times this is the multiplier of the cone. */
  readonly scale: number;
}

/**
 * Takes N from what a projection removed, so that ⟨N, Y⟩ ≥ 0 for every feasible Y. Then by Cauchy and Schwarz
 * ‖H ∘ (Y − base)‖ ≥ −⟨N, base⟩ / ‖N / H‖, where fixed entries drop out of the norm. An entry without weight can lie
 * anywhere within ± the diagonal, and is charged for that. `isWorthIt` says whether a bound, were there no such charge,
 * would be worth the work of moving N to zero there.
 */
export function boundFinder(
  { base, cone }: FixedDiagonal,
  gaps: Entries,
  weights: Float64Array,
): (point: Projected, feasible: Matrix, isWorthIt: (lower: number) => boolean) => Bound {
  const n = base.rows;
  const normal = zeros(n);

  const measure = (axes: Matrix, outside: Matrix | undefined, feasible: Matrix): [Bound, hoped: number] => {
    gramMatrix(axes, normal);
    let [product, size, squares, charge, likely] = [0, 0, 0, 0, 0];
    for (let at = 0; at < weights.length; at++) {
      if (outside) normal.data[at] += outside.data[at];
      const entry = normal.data[at];
      size += Math.abs(entry);
      if (weights[at] > 0) {
        product -= entry * base.data[at];
        squares += (entry * entry) / weights[at];
      } else {
        charge += Math.abs(entry) * base.data[0];
        likely += entry * feasible.data[at];
      }
    }
    const sure = product - 2 * Number.EPSILON * (size + Math.sqrt(n) * norm(normal.data));
    const over = (value: number): number => (value > 0 && squares > 0 ? value / Math.sqrt(squares) : 0);
    const lower = over(sure - charge);
    return [{ lower, normal, scale: over(lower) }, over(sure - likely)];
  };

  return ({ projected, source }, feasible, isWorthIt) => {
    const axes = negativeAxes(projected);
    const outside = cone.nulls && source && addFaceCorrection(source, cone.nulls, zeros(n));
    const [bound, hoped] = measure(axes, outside, feasible);
    if (gaps.count === 0 || isWorthIt(bound.lower) || !isWorthIt(hoped)) return bound;
    const target = outside ? scaled(gather(gaps, outside), -1) : new Float64Array(gaps.count);
    return measure(refit(axes, gaps, target).axes, outside, feasible)[0];
  };
}
