import { zeros } from '../../linalg/matrix.ts';
import { addScaled, dot, norm, sum } from '../../linalg/vector.ts';
import type { Counts } from '../../optimize/iterate.ts';
import { positiveAxes } from './axes.ts';
import { createConeEigen } from './cones.ts';
import { type Entries, gather, gatherProduct, scatter } from './entries.ts';
import { addFaceCorrection } from './face.ts';
import type { DualPoint, FixedDiagonal } from './model.ts';

/**
 * The dual function when the shift covers held entries as well as the diagonal. A held block that is nearly singular
 * needs a huge shift, so the value comes from whichever side of the spectrum is the smaller.
 */
export function heldDual(
  { base, cone, size }: FixedDiagonal,
  held: Entries,
  counts?: Counts,
): (shift: Float64Array) => DualPoint {
  const eigen = createConeEigen(cone, base.rows);
  const source = zeros(base.rows);
  const target = gather(held, base);
  const [shift, gradient] = [0, 1].map(() => new Float64Array(held.count));
  return (given) => {
    shift.set(given);
    source.data.set(base.data);
    cone.decompose(scatter(held, shift, source), eigen);
    if (counts) counts.eigendecompositions++;
    const axes = positiveAxes(eigen);
    addScaled(gatherProduct(held, axes, axes, gradient), -1, target);
    const positive = eigen.values.subarray(0, axes.rows);
    const negative = eigen.values.subarray(axes.rows);
    const outside = cone.nulls ? norm(addFaceCorrection(source, cone.nulls, zeros(base.rows)).data) : 0;
    const removed = outside - sum(negative);
    const value =
      removed < sum(positive)
        ? (dot(shift, shift) - dot(negative, negative) - outside ** 2) / 2
        : (dot(positive, positive) - size ** 2) / 2 - dot(shift, target);
    const rounding = 8 * Number.EPSILON * norm(source.data) * Math.min(removed, sum(positive));
    return { shift, eigen, source, gradient, value, rounding, bound: 0 };
  };
}
