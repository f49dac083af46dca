import type { Matrix } from '../../linalg/matrix.ts';
import { type Counts, type Iterate, noCounts } from '../../optimize/iterate.ts';
import { sharedTasks } from '../../optimize/shared-tasks.ts';
import { InputError } from '../../words/input-error.ts';

export interface Tally {
  readonly tried: number;
  /** How many of them ended at the best value. */
  readonly reached: number;
}

export interface Ending {
  readonly axes: Matrix;
  /** The root of what was minimised, as a share of the data's size. */
  readonly value: number;
  /** It ran out of steps, and must go on if it turns out the best. */
  readonly isCutShort: boolean;
}

export interface Starts<Point> {
  readonly count: number;
  /** The points of the first start. */
  readonly first: Matrix;
  /** The line of the method's card on which starts are compared. */
  readonly line: number;
  readonly counts: Counts;
  /** Descends from one start, and adds its work to the given counts. It depends on no other. */
  attempt(index: number, counts: Counts): Generator<Iterate<Point>, Ending & { readonly name: string }, void>;
  pointOf(axes: Matrix, tally: Tally): Point;
}

/** A descent in more dimensions, or on an easier loss, only makes a start, and near an exact fit it would crawl. */
export const ROUGH_STEPS: number = 200;
/** So would one on a network that is folded, and keep the other starts waiting. */
export const TRIAL_STEPS: number = 1000;

const MOST_STARTS: number = 1000;
/** Values agree if they differ by this share, or are both this close to an exact fit. */
const SAME: number = 1e-4;
const EXACT: number = 1e-7;

/** As many as were asked for, or else fewer as the items grow more. */
export function countOfStarts(n: number, asked: number | undefined): number {
  if (asked === undefined) return Math.max(2, Math.min(50, Math.round(3000 / n)));
  if (Number.isInteger(asked) && asked >= 1 && asked <= MOST_STARTS) return asked;
  throw new InputError(`The number of starts must be a whole number from 1 to ${MOST_STARTS}; it is ${asked}.`);
}

/** The first descent is shown step by step. Each later one counts as a single step, to the best points so far. */
export function* bestOfStarts<Point>(
  starts: Starts<Point>,
): Generator<Iterate<Point>, Ending & { readonly tally: Tally }, void> {
  const { count, first, line, counts, attempt, pointOf } = starts;
  const pauseAt = (point: Point): Iterate<Point> => ({ point, phase: 'start', line, isPause: true });
  const endingOf = sharedTasks(
    count,
    function* (index) {
      const work = noCounts();
      return { ...(yield* attempt(index, index === 0 ? counts : work)), work };
    },
    () => pauseAt(pointOf(first, { tried: 0, reached: 0 })),
  );
  let best: Ending = yield* endingOf(0);
  const values = [best.value];
  const isBest = (value: number): boolean => value <= (1 + SAME) * best.value + EXACT;
  const tally = (): Tally => ({ tried: values.length, reached: values.filter(isBest).length });

  for (let index = 1; index < count; index++) {
    const waiting = pauseAt(pointOf(best.axes, tally()));
    const steps = endingOf(index);
    let next = steps.next();
    for (; !next.done; next = steps.next()) yield waiting;
    const ending = next.value;
    for (const key of Object.keys(counts) as (keyof Counts)[]) counts[key] += ending.work[key];
    const isBetter = (1 + SAME) * ending.value < best.value;
    values.push(ending.value);
    if (isBetter) best = ending;
    const event = isBetter ? `start ${index + 1}, from ${ending.name}, fits better` : undefined;
    yield { point: pointOf(best.axes, tally()), phase: 'start', line, event, details: { done: values.length / count } };
  }
  return { ...best, tally: tally() };
}
