import { addScaled, dot, norm, scaled } from '../../linalg/vector.ts';
import { conjugateGradients } from '../../optimize/conjugate-gradients.ts';
import type { Iterate, Iterates } from '../../optimize/iterate.ts';
import { SUFFICIENT_DECREASE } from '../../optimize/line-search.ts';
import type { MethodContext } from '../method.ts';
import { type DualFunction, dualFunction, noShift } from './dual.ts';
import { heldJacobian } from './held-jacobian.ts';
import { dualJacobian } from './jacobian.ts';
import type { ConeMethod, ConePoint, DualPoint, FixedDiagonal, Wording } from './model.ts';

const MAX_PRODUCTS: number = 200;
const MAX_HALVINGS: number = 40;
/** A Newton system is solved to a relative residual between these, which shrinks as the gradient does. */
const FORCING: number = 0.01;
const FINEST_FORCING: number = 1e-6;

/** Halves the step until the dual function falls. Where rounding hides the fall, the gradient must shrink instead. */
function backtrack(dualAt: DualFunction, from: DualPoint, direction: Float64Array): DualPoint | undefined {
  const start = from.shift.slice();
  const slope = dot(from.gradient, direction);
  const residual = norm(from.gradient);
  const trial = new Float64Array(start.length);
  for (let halvings = 0, step = 1; halvings < MAX_HALVINGS; halvings++, step /= 2) {
    trial.set(start);
    addScaled(trial, step, direction);
    const next = dualAt(trial);
    const isHidden = -step * slope <= from.rounding;
    if (isHidden && norm(next.gradient) < (1 - step / 4) * residual) return next;
    if (!isHidden && next.value <= from.value + SUFFICIENT_DECREASE * step * slope) return next;
    if (isHidden && halvings >= 3) break;
  }
  // The last iterate shares these arrays.
  dualAt(start);
  return undefined;
}

/** How a card shows Newton's method: its first projection, and the line of every step after that. */
interface Telling {
  readonly first: Pick<Iterate<ConePoint>, 'phase' | 'line' | 'event'>;
  readonly line: number;
}

export function* newtonFrom(
  data: FixedDiagonal,
  shift: Float64Array,
  { counts }: MethodContext,
  { first, line }: Telling,
): Iterates<ConePoint> {
  const { base, cone, held } = data;
  const dualAt = dualFunction(data, counts);
  let dual = dualAt(shift);
  yield { point: { projected: dual.eigen, dual }, ...first };

  const jacobianAt = held ? heldJacobian(held, base.rows) : dualJacobian(cone.dimension, base.rows);
  const firstResidual = norm(dual.gradient);
  for (;;) {
    const residual = norm(dual.gradient);
    if (residual === 0) return 'stalled';
    const fine = Math.min(FORCING, Math.max(residual / firstResidual, FINEST_FORCING));
    // With held entries the products cost more, and the steps gain less from being exact.
    const forcing = held ? Math.sqrt(fine) : fine;
    const descent = scaled(dual.gradient, -1);
    const { solution, products } = conjugateGradients(jacobianAt(dual.eigen), descent, forcing, MAX_PRODUCTS);
    // Where the Jacobian is nearly singular, no sensible step is longer than the matrix itself.
    const reach = Math.min(1, norm(dual.eigen.values) / norm(solution));
    counts.lineSearches++;
    const next = backtrack(dualAt, dual, scaled(solution, reach, solution));
    if (!next) return 'stalled';
    dual = next;
    const change = data.unit * norm(dual.gradient);
    yield { point: { projected: dual.eigen, dual }, phase: 'newton', line, change, details: { products } };
  }
}

export function newtonMethod({ matrix, projection, error, diagonalWord }: Wording, slowAbove: number): ConeMethod {
  return {
    id: 'newton',
    name: 'Newton',
    idea: `The answer is the projection of $${matrix} + \\Delta$ onto the cone, for the one diagonal $\\Delta$ that gives it a ${diagonalWord} diagonal. Newton's method solves these $n$ equations, in a handful of eigendecompositions.`,
    steps: [
      `Start from $\\Delta = 0$ and project: $X = ${projection}(${matrix})$.`,
      `Measure the error on the diagonal, $g = ${error}$.`,
      'Solve $Vh = -g$ by conjugate gradients, where $V$ is the generalised Jacobian of $g$.',
      `Move $\\Delta$ along $h$, halving the step until the dual function falls, and project: $X = ${projection}(${matrix} + \\Delta)$.`,
    ],
    parameters: [],
    slowAbove,
    run: (data, context) => newtonFrom(data, noShift(data), context, { first: { phase: 'start', line: 0 }, line: 3 }),
  };
}
