import type { Iterates } from '../../../optimize/iterate.ts';
import type { MethodContext } from '../../method.ts';
import { atBounds, type DiagonalData, type DiagonalMethod, type DiagonalPoint } from '../data.ts';
import { scaledProblem } from './factors.ts';
import { type Projector, projectionAdviser } from './hybrid.ts';
import { FIRST_RADIUS, FIRST_RANK, firstFactors, searchRanks } from './search.ts';
import { sqp } from './sqp.ts';

export function sqpProjection(projector: Projector): DiagonalMethod {
  function* run(data: DiagonalData, context: MethodContext): Iterates<DiagonalPoint> {
    const problem = scaledProblem(data);
    const factors = firstFactors(problem, context);
    yield { point: { ...atBounds(data), rank: factors.leading.length }, phase: 'start', line: 0 };
    const adviser = projectionAdviser(problem, projector, context, 2);
    return yield* searchRanks(problem, factors, context, { line: 1, adviser });
  }

  return {
    id: 'sqp-projection',
    name: 'SQP, then projection',
    idea:
      'Start SQP at a low rank, and when that proves wrong let a single projection say what the rank should be. ' +
      "SQP's multipliers supply the corrections that the projections would have taken many steps to build up.",
    steps: [
      sqp.steps[0],
      'Run $\\ell_1$ SQP at rank $r$ until it is solved or the rank proves wrong.',
      `Take one step of ${projector.name} from there, with corrections from $Y = Z \\Lambda Z^T$.`,
      'Set $r$ to the number of positive eigenvalues, and go back to SQP.',
    ],
    parameters: [FIRST_RANK, FIRST_RADIUS],
    slowAbove: sqp.slowAbove,
    run,
  };
}
