import type { Iterates } from '../../../optimize/iterate.ts';
import type { MethodContext } from '../../method.ts';
import { atBounds, type DiagonalData, type DiagonalMethod, type DiagonalPoint } from '../data.ts';
import { scaledProblem } from './factors.ts';
import { FIRST_RADIUS, FIRST_RANK, firstFactors, searchRanks } from './search.ts';
import { sqpStage } from './stage.ts';

const STEP_LINE: number = 2;

function* run(data: DiagonalData, context: MethodContext): Iterates<DiagonalPoint> {
  const problem = scaledProblem(data);
  const factors = firstFactors(problem, context);
  yield { point: { ...atBounds(data), rank: factors.leading.length }, phase: 'start', line: 0 };
  if (context.parameters.rankRule === 'search')
    return yield* searchRanks(problem, factors, context, { line: STEP_LINE });
  const { reason, isStationary } = yield* sqpStage(problem, factors, context, { line: STEP_LINE });
  context.note(`The rank was kept fixed, and ${reason}.`);
  return isStationary ? 'local-minimum' : 'stalled';
}

export const sqp: DiagonalMethod = {
  id: 'sqp',
  name: 'ℓ₁ SQP',
  idea:
    'Guess the rank $r$: the matrix is semidefinite with that rank when $r$ steps of $LDL^T$ leave a zero block $D_2$, ' +
    'which is a smooth constraint. Newton steps on it converge at second order, but only when the guess is right.',
  steps: [
    'Start at $x = v$ with the least likely rank $r$.',
    'Factor $r$ leading items, those at their bounds first, and eliminate the other $x_i$ by $d_{ii} = 0$.',
    'Minimise a quadratic model of $f + \\sigma \\sum |d_{ij}|$ within the trust radius $\\rho$, and correct for curvature.',
    'Accept the step if the penalty function falls, and adjust $\\rho$.',
    'Raise $r$ if $D_2 \\ne 0$ or $\\Lambda \\not\\succeq 0$ at the minimum; lower it if a pivot vanishes.',
  ],
  parameters: [
    FIRST_RANK,
    FIRST_RADIUS,
    {
      key: 'rankRule',
      label: 'A wrong rank',
      help: 'Keep it to see what happens: too low stops short, too high crawls while a pivot vanishes.',
      type: 'choice',
      choices: [
        { value: 'search', label: 'Change it' },
        { value: 'fixed', label: 'Keep it' },
      ],
      initial: 'search',
    },
  ],
  slowAbove: 150,
  run,
};
