import type { Matrix } from '../../linalg/matrix.ts';
import { type Random, seededRandom } from '../../linalg/random.ts';
import { distance } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData, EdmMethod } from './data.ts';
import { descend } from './descent.ts';
import { fitDimension } from './fixed-dimension.ts';
import { squaredDistancesOf } from './misfit.ts';
import { free, type Parametrisation, rotated, translated } from './parametrisations.ts';
import { SEED, START, shaken, startingAxes, withRank } from './starts.ts';

interface Search {
  readonly start: Matrix;
  readonly parametrisation: Parametrisation;
  readonly random: Random;
}

/** The driver ends the run as soon as the certificate holds, so going on means that the rank is too low. */
function* growRank(
  data: EdmData,
  { start, parametrisation, random }: Search,
  context: MethodContext,
): Iterates<ConePoint> {
  let axes = start;
  let previous: Matrix | undefined;
  for (;;) {
    axes = yield* descend(data, axes, parametrisation, context, { line: 1 });
    const distances = squaredDistancesOf(axes, data.scale);
    yield { point: { axes }, phase: 'bfgs', line: 2, change: previous && distance(distances.data, previous.data) };
    if (axes.rows >= data.cone.dimension) return 'stalled';
    previous = distances;
    const event = `rank ${axes.rows} is not proved optimal: rank ${axes.rows + 1} is next`;
    axes = withRank(data, axes, axes.rows + 1, random);
    yield { point: { axes }, phase: 'bfgs', line: 3, event };
  }
}

function bfgsMethod(
  card: Pick<EdmMethod, 'id' | 'name' | 'idea' | 'slowAbove'>,
  parametrisation: Parametrisation,
  variables: string,
): EdmMethod {
  return {
    ...card,
    steps: [
      'Choose a rank $r$ and points $p_1, \\dots, p_n$ in $\\mathbb{R}^r$.',
      `Minimise $\\phi = \\sum_{ij} (f_{ij} - \\|p_i - p_j\\|^2)^2$ by BFGS over ${variables}.`,
      'Stop if the points are proved optimal, or if the dimension is fixed.',
      'Add a short random axis, $r \\leftarrow r + 1$, and minimise again.',
    ],
    parameters: [
      START,
      {
        key: 'rank',
        label: 'First rank',
        help: 'The rank to grow from. A fixed dimension takes its place.',
        type: 'integer',
        min: 1,
        initial: 1,
      },
      SEED,
    ],
    fitsDimension: true,
    *run(data, context): Iterates<ConePoint> {
      const random = seededRandom(Number(context.parameters.seed));
      const rank = data.dimension ?? Math.min(Number(context.parameters.rank), data.cone.dimension);
      const axes = startingAxes(data, rank, random, context);
      yield { point: { axes }, phase: 'start', line: 0 };
      if (data.dimension === undefined) return yield* growRank(data, { start: axes, parametrisation, random }, context);
      return yield* fitDimension(data, shaken(data, axes, random), parametrisation, context);
    },
  };
}

export const bfgsFree: EdmMethod = bfgsMethod(
  {
    id: 'bfgs-free',
    name: 'BFGS, free points',
    idea: 'Distances between points are always Euclidean, so move the points and forget the constraint. The dimension is not known beforehand: it grows by one until the answer is proved.',
    slowAbove: 200,
  },
  free,
  'all $rn$ coordinates',
);

export const bfgsTranslated: EdmMethod = bfgsMethod(
  {
    id: 'bfgs-translated',
    name: 'BFGS, translated',
    idea: 'Move the points themselves, with the first held at the origin, since a translation changes no distance. The dimension grows by one until the answer is proved.',
    slowAbove: 200,
  },
  translated,
  'the $r(n - 1)$ coordinates left when $p_1 = 0$',
);

export const bfgsRotated: EdmMethod = bfgsMethod(
  {
    id: 'bfgs-rotated',
    name: 'BFGS, rotated',
    idea: 'Move the points themselves, with one held at the origin, one on the first axis, one in the first plane, and so on. This leaves the fewest variables, but a narrower way to the minimum.',
    slowAbove: 100,
  },
  rotated,
  'the $r(n - 1) - r(r - 1)/2$ coordinates left by translation and rotation',
);
