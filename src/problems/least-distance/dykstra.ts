import { symmetricEigenvalues } from '../../linalg/dense.ts';
import { distance, norm } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { correctionsFor, dualFactorOf, dykstraCycles } from '../../solvers/diagonal-sdp/cycles.ts';
import {
  atBounds,
  type DiagonalData,
  type DiagonalMethod,
  type DiagonalPoint,
  descentOf,
  slackOf,
  type WarmStart,
} from '../../solvers/diagonal-sdp/data.ts';
import type { Projector } from '../../solvers/diagonal-sdp/sqp/hybrid.ts';
import type { MethodContext } from '../../solvers/method.ts';

/** The cycles have stopped moving when their residual is this share of the matrix. */
const SETTLED: number = 1e-14;
/** The corrections grow by little each cycle, and with ceilings this far apart they may have far to grow. */
const UNEVEN: number = 1000;

/** One iterate a cycle, from the target or from the multipliers of another method. */
function* dykstraSteps(
  data: DiagonalData,
  { counts }: MethodContext,
  from?: WarmStart,
  correctsBounds: boolean = true,
): Iterates<DiagonalPoint> {
  const corrections = from && correctionsFor(from.dual, descentOf(data, from.theta));
  const cycles = dykstraCycles(data.matrix, data.pull, counts, { corrections, correctsBounds });
  const settled = SETTLED * norm(data.matrix.data);
  let previous = Infinity;
  for (;;) {
    const cycle = cycles.next().value;
    const { theta, rank, eigen } = cycle;
    const length = distance(theta, data.pull);
    const point = { theta, rank, projected: () => eigen, dualFactor: () => dualFactorOf(cycle) };
    yield { point, phase: 'projection', line: 3, change: data.unit * Math.abs(length - previous) };
    if (cycle.residual <= settled) return correctsBounds ? 'stalled' : 'feasible';
    previous = length;
  }
}

function atTarget(data: DiagonalData): DiagonalPoint {
  const rank = countAbove(symmetricEigenvalues(slackOf(data.matrix, data.pull)));
  return { ...atBounds(data), theta: data.pull, rank };
}

export function* runDykstra(
  data: DiagonalData,
  context: MethodContext,
  correctsBounds: boolean,
): Iterates<DiagonalPoint> {
  if (Math.max(...data.ceilings) > UNEVEN * Math.min(...data.ceilings)) {
    context.note(
      'The items differ greatly in scale, or some nearly duplicate others, so projections may need millions of steps. ' +
        'The interior-point and SQP methods are not affected.',
    );
  }
  yield { point: atTarget(data), phase: 'start', line: 0 };
  return yield* dykstraSteps(data, context, undefined, correctsBounds);
}

export const dykstraProjector: Projector = {
  name: "Dykstra's method",
  parameters: [],
  start: atTarget,
  steps: dykstraSteps,
};

export const dykstraMethod: DiagonalMethod = {
  id: 'dykstra',
  name: 'Dykstra',
  idea:
    'Project in turn onto the semidefinite cone, the matrices with the right off-diagonal entries, and the bounds. ' +
    'Each set first gets back what it removed last time, and that makes the limit the nearest point.',
  steps: [
    'Start at the target, $A = \\bar F + \\operatorname{diag} a$, with corrections $C = 0$ and $b = 0$.',
    'Project $A + C$ onto the cone by dropping its negative eigenvalues, and keep what was dropped as $C$.',
    'Put back the off-diagonal entries $\\bar F$.',
    'Add $b$ to the diagonal, cut it down to $v$, and keep what was cut as $b$.',
  ],
  parameters: [],
  slowAbove: 130,
  run: (data, context) => runDykstra(data, context, true),
};
