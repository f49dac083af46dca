import type { Matrix } from '../../linalg/matrix.ts';
import { taskRandom } from '../../linalg/random.ts';
import type { Counts, Iterate, Iterates, Phase } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import {
  bestOfStarts,
  type Ending,
  ROUGH_STEPS,
  type Tally,
  TRIAL_STEPS,
} from '../../solvers/points/best-of-starts.ts';
import { broughtDown, type Ground, laterStart, scattered } from '../../solvers/points/starts.ts';
import { classicalAxes, classicalBase, squaresOf } from './classical.ts';
import type { MapData, MapPoint } from './data.ts';
import type { Loss } from './losses.ts';
import { typicalDistance } from './pairs.ts';

export interface DescentStep {
  /** A copy of its own. */
  readonly axes: Matrix;
  readonly value: number;
  /** How much more the loss is expected to fall. */
  readonly fall: number;
}

/** One method's way down from some points. It goes on for as long as it can. */
export interface Descent {
  readonly phase: Phase;
  steps(loss: Loss, start: Matrix, counts: Counts): Iterable<DescentStep>;
}

/** The lines that both methods' cards begin and end with. */
export const FIRST_LINE: string = 'Start from classical scaling. Later starts are random, lifted or built up.';
export const LAST_LINE: string = 'At a minimum, keep the points if they are the best so far, and take the next start.';

/** A descent that only leads to another stops at this accuracy. */
const ROUGH: number = 1e-4;
/** A loss that has neither halved in so many steps, nor moved the stress by the tolerance, is creeping to zero. */
const WINDOW: number = 50;
/** For the robust start, a distance is at most this multiple of the median, so that no typo rules it. */
const CEILING: number = 4;
/** So many pairs make a step long enough to be worth leaving most of them uncertified. */
const PAIRS_PER_SPACING: number = 100_000;
/** Descent keeps any symmetry of its start, and could end on a saddle or with an axis of zeros. */
const SHAKE: number = 1e-3;
/** A loss below this is an exact fit, as far as rounding can tell. */
const EXACT: number = 1e-28;

/** Descends from each start, and ends at the best minimum. */
export function* search(data: MapData, descent: Descent, { counts, settings }: MethodContext): Iterates<MapPoint> {
  const { fit, dimension, isComplete, pairs, loss, approach } = data;
  const spacing = Math.min(10, Math.ceil(pairs.given.length / PAIRS_PER_SPACING));

  function* descend(
    stage: Loss,
    start: Matrix,
    limit: number,
    work: Counts,
    tally?: Tally,
  ): Generator<Iterate<MapPoint>, Ending, void> {
    const tolerance = limit === ROUGH_STEPS ? ROUGH : settings.tolerance;
    let last: DescentStep | undefined;
    let [steps, earlier] = [0, Infinity];
    for (last of descent.steps(stage, start, work)) {
      const { axes, value, fall } = last;
      yield { point: { axes, tally }, phase: descent.phase, line: 2, spacing };
      if (fall <= tolerance * value || value < EXACT || ++steps === limit) break;
      if (steps % WINDOW > 0) continue;
      if (2 * value > earlier && Math.sqrt(earlier) - Math.sqrt(value) < tolerance) break;
      earlier = value;
    }
    const { value } = last ?? stage(start, new Float64Array(start.data.length));
    return { axes: last?.axes ?? start, value: Math.sqrt(value), isCutShort: steps === limit };
  }

  const ceiling = fit === 'robust' ? CEILING * typicalDistance(pairs) : undefined;
  const first = classicalAxes(classicalBase(data, ceiling), dimension, counts, ROUGH ** 1.5).axes;
  yield { point: { axes: first }, phase: 'start', line: 0 };
  const ground: Ground = { gaps: isComplete ? undefined : squaresOf(data, 1), first, seed: settings.seed };

  function* attempt(index: number, work: Counts): Generator<Iterate<MapPoint>, Ending & { name: string }, void> {
    let { name, axes } =
      index === 0
        ? { name: 'classical scaling', axes: scattered(first, SHAKE, taskRandom(settings.seed, 0)) }
        : laterStart(ground, index);
    // A metric fit would lead most ordinal starts to the same few minima.
    const stages = fit === 'ordinal' && index > 0 && isComplete ? [] : approach;
    if (axes.rows > dimension)
      axes = broughtDown((yield* descend(stages[0] ?? loss, axes, ROUGH_STEPS, work)).axes, dimension);
    for (const stage of stages) ({ axes } = yield* descend(stage, axes, ROUGH_STEPS, work));
    return { name, ...(yield* descend(loss, axes, data.starts > 1 ? TRIAL_STEPS : Infinity, work)) };
  }

  const pointOf = (axes: Matrix, tally: Tally): MapPoint => ({ axes, tally });
  const best = yield* bestOfStarts({ count: data.starts, first, counts, line: 3, attempt, pointOf });
  if (best.isCutShort) yield* descend(loss, best.axes, Infinity, counts, best.tally);
  return 'local-minimum';
}
