import { cholesky, choleskySolve, multiply, symmetricEigen } from '../../../linalg/dense.ts';
import { diagonalOf, identity, type Matrix, tabulate, zeros } from '../../../linalg/matrix.ts';
import { addScaled, maxAbs } from '../../../linalg/vector.ts';
import type { Counts } from '../../../optimize/iterate.ts';
import { longestPositiveStep } from '../../../optimize/longest-step.ts';
import { block, congruence, gramOf, indices, pick, withScaledColumns } from '../blocks.ts';
import type { DiagonalData } from '../data.ts';
import type { Factors } from './factors.ts';
import { scaledDescent, weightsOf } from './model.ts';
import { dualFactorOf } from './multipliers.ts';

const MOST_STEPS: number = 50;
const FITTED: number = 1e-11;
/** A variable this near to 0 is at its bound. */
const AT_BOUND: number = 1e-9;
/** A Yᵢᵢ below this share of the item's own scale counts as zero. */
const NEGLIGIBLE: number = 1e-13;
const TO_BOUNDARY: number = 0.8;

/**
 * A damped Newton step towards the analytic centre of diag UᵀU − π = wanted. It changes π, whose zeros stay zero,
 * and returns the T for which TU is the new U.
 */
function centringStep(columns: Matrix, pi: Float64Array, wanted: Float64Array): Matrix | undefined {
  const k = columns.rows;
  const gram = gramOf(columns);
  const diagonal = diagonalOf(gram);
  const scales = diagonal.map((y, i) => 1 / (y + pi[i]));
  const squares = tabulate(
    gram.rows,
    gram.rows,
    (i, j) => gram.data[i * gram.rows + j] ** 2 + (i === j ? pi[i] ** 2 : 0),
  );
  const normal = congruence(squares, scales);
  // The equations may be dependent.
  for (let e = 0; e < normal.data.length; e += gram.rows + 1) normal.data[e] += 1e-13;
  const factor = zeros(gram.rows);
  if (!cholesky(normal, factor)) return undefined;
  const misses = diagonal.map((y, i) => (wanted[i] - 2 * (y - pi[i])) * scales[i]);
  const mu = choleskySolve(factor, misses).map((value, i) => value * scales[i]);
  const change = multiply(withScaledColumns(columns, mu), columns, identity(k), { transposeB: true, beta: 1 });
  const { values, vectors } = symmetricEigen(change);
  const piChange = pi.map((value, i) => value * (1 - value * mu[i]));
  const reach = longestPositiveStep(new Float64Array(k).fill(1), values, 1 / TO_BOUNDARY);
  const length = TO_BOUNDARY * longestPositiveStep(pi, piChange, reach);
  addScaled(pi, length, piChange);
  return tabulate(k, k, (i, j) => Math.sqrt(1 + length * values[i]) * vectors.data[i * k + j]);
}

/**
 * With dependent constraints, as for an exact factor model, many Λ are stationary and the QP returns a vertex of them.
 * This seeks a semidefinite one: Y = UᵀU on the null space, with diag Y equal to the descent off the active bounds.
 * `misfit` is the largest relative error left in those equations.
 */
export function semidefiniteLambda(
  data: DiagonalData,
  factors: Factors,
  counts: Counts,
): { lambda: Matrix; misfit: number } {
  const { shares, trailing } = factors;
  const k = trailing.length;
  const root = withScaledColumns(identity(k), weightsOf(data, factors).map(Math.sqrt));
  let factor = dualFactorOf(factors, root);
  const sizes = data.ceilings.map((ceiling, i) => ceiling * (Math.abs(data.pull[i]) + data.curvature * ceiling));
  const first = diagonalOf(gramOf(factor));
  const items = indices(data.n).filter((i) => first[i] > NEGLIGIBLE ** 2 * sizes[i]);
  const descent = scaledDescent(data, shares);
  const wanted = Float64Array.from(items, (i) => Math.max(descent[i], NEGLIGIBLE * sizes[i]));
  const pi = Float64Array.from(items, (i, m) => (shares[i] > AT_BOUND ? 0 : wanted[m] + first[i]));

  let best = { lambda: gramOf(root), misfit: Infinity };
  for (let step = 0; step < MOST_STEPS && best.misfit > FITTED; step++) {
    const transform = centringStep(block(factor, indices(k), items), pi, wanted);
    if (!transform) break;
    counts.eigendecompositions++;
    factor = multiply(transform, factor, zeros(k, data.n));
    const dual = gramOf(factor);
    const misfit = maxAbs(pick(diagonalOf(dual), items).map((y, m) => (y - pi[m] - wanted[m]) / sizes[items[m]]));
    if (misfit < best.misfit) best = { lambda: block(dual, trailing), misfit };
  }
  return best;
}
