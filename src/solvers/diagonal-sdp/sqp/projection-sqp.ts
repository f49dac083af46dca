import type { Iterates } from '../../../optimize/iterate.ts';
import type { MethodContext } from '../../method.ts';
import type { DiagonalData, DiagonalMethod, DiagonalPoint } from '../data.ts';
import { scaledProblem } from './factors.ts';
import { factorsFrom, type Projector, projectionAdviser } from './hybrid.ts';
import { FIRST_RADIUS, searchRanks } from './search.ts';
import { sqp } from './sqp.ts';

/** A rank that flickers is used as it is after this many times s steps. */
const MOST_WAITS: number = 20;

export function projectionSqp(projector: Projector): DiagonalMethod {
  function* run(data: DiagonalData, context: MethodContext): Iterates<DiagonalPoint> {
    const wanted = Number(context.parameters.steady);
    let point = projector.start(data);
    yield { point, phase: 'start', line: 0 };
    let [steps, steady] = [0, 0];
    for (const iterate of projector.steps(data, context)) {
      steady = steps++ > 0 && iterate.point.rank === point.rank ? steady + 1 : 0;
      point = iterate.point;
      yield { ...iterate, line: 0, change: undefined };
      if (steady >= wanted || steps >= MOST_WAITS * wanted) break;
    }

    const problem = scaledProblem(data);
    const factors = factorsFrom(problem, point, context.counts);
    const event = `rank ${(point.rank ?? 0) + data.heldRank} for ${steady + 1} steps: SQP takes over`;
    const adviser = projectionAdviser(problem, projector, context, 3);
    return yield* searchRanks(problem, factors, context, { line: 2, event, adviser });
  }

  return {
    id: 'projection-sqp',
    name: 'Projection, then SQP',
    idea:
      'Projections are slow to finish but soon show roughly what the rank is, and SQP is fast once it has the rank. ' +
      'So project until the rank holds still, and hand over.',
    steps: [
      `Run ${projector.name} until the number of positive eigenvalues has held for $s$ more steps.`,
      'Take that number as the rank $r$, and the diagonal as the start.',
      'Run $\\ell_1$ SQP at rank $r$.',
      'If the rank proves wrong, one projection from there gives a new one. Go back to SQP.',
    ],
    parameters: [
      {
        key: 'steady',
        label: 'Steady steps s',
        help: 'More steps cost projections, but give a better rank and so save QP solves.',
        type: 'integer',
        min: 1,
        initial: 40,
      },
      FIRST_RADIUS,
      ...projector.parameters,
    ],
    slowAbove: sqp.slowAbove,
    run,
  };
}
