import { seededRandom } from '../../linalg/random.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { dualFunction } from '../../solvers/nearest-in-cone/dual.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData, EdmMethod } from './data.ts';
import { alternateWithProjection, HYBRID_STEPS } from './hybrid.ts';
import { SEED, START, startingAxes } from './starts.ts';

function* run(data: EdmData, context: MethodContext): Iterates<ConePoint> {
  const { parameters, counts } = context;
  const random = seededRandom(Number(parameters.seed));
  const guess = Number(parameters.rank ?? Math.round(Math.sqrt(data.base.rows)));
  const axes = startingAxes(data, Math.min(guess, data.cone.dimension), random, context);
  yield { point: { axes }, phase: 'start', line: 0 };
  return yield* alternateWithProjection(data, { axes, dualAt: dualFunction(data, counts), random, line: 1 }, context);
}

export const bfgsProjection: EdmMethod = {
  id: 'bfgs-projection',
  name: 'BFGS, then projection',
  idea: 'Guess a rank and let BFGS move the points at once. If the guess was too low, a single projection shows the missing axes all together, instead of one by one.',
  steps: ['Choose a rank $r$ and points $p_1, \\dots, p_n$ in $\\mathbb{R}^r$.', ...HYBRID_STEPS],
  parameters: [
    {
      key: 'rank',
      label: 'First rank',
      help: 'The first guess at the rank; $\\sqrt n$ unless given.',
      type: 'integer',
      min: 1,
    },
    START,
    SEED,
  ],
  slowAbove: 800,
  run,
};
