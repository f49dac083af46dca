import type { Certificate, Ending, Iterate, Iterates, Status } from './iterate.ts';
import type { Settings } from './settings.ts';

export interface Checked<Point, Proof> {
  readonly iteration: number;
  readonly iterate: Iterate<Point>;
  readonly certificate: Proof;
}

export interface Outcome<Proof> {
  readonly status: Status;
  readonly iterations: number;
  /** The proved point, or else the best one so far. */
  readonly best: Proof;
}

export interface Task<Point, Proof> {
  readonly iterates: Iterates<Point>;
  certify(point: Point): Proof;
  readonly maximise: boolean;
  readonly settings: Settings;
  isCancelled(): boolean;
  /** Whether a proof within the tolerance may end the run. If not, the method gets a while to improve on it. */
  isEnough?(proof: Proof): boolean;
}

/** Every step is certified up to twice this count, then ever fewer: a run of k steps keeps O(log k) of them. */
const DENSE_STEPS: number = 100;
/** A run has stalled when none of gap, objective and bound has improved for this many steps, and for half of the run. */
const PATIENCE: number = 5000;
/** A proof that is not enough gets this many more steps, or as many again as it took. */
const GRACE: number = 200;

/**
 * Runs a method to its end. It yields once a step, so that its caller can pause between any two:
 * the certified iterate, or nothing where the history is thinned.
 */
export function* drive<Point, Proof extends Certificate>(
  task: Task<Point, Proof>,
): Generator<Checked<Point, Proof> | undefined, Outcome<Proof>, void> {
  const { iterates, maximise, settings } = task;
  const { tolerance, maxIterations, changeTolerance } = settings;
  const first = iterates.next();
  if (first.done) throw new Error('A method must yield its starting point.');

  let iterate = first.value;
  let iteration = 0;
  let latest = task.certify(iterate.point);
  let best = latest;
  let checkedAt = 0;
  let improvedAt = 0;
  let leastGap = latest.gap;
  let bestBound = latest.bound;

  const check = (): Checked<Point, Proof> => {
    latest = task.certify(iterate.point);
    checkedAt = iteration;
    const [now, before] = [latest, best].map(({ merit, objective }) => merit ?? objective);
    const isBetter = maximise ? now > before : now < before;
    const isTighter = maximise ? latest.bound < bestBound : latest.bound > bestBound;
    if (isBetter || isTighter || latest.gap < leastGap) improvedAt = iteration;
    if (isTighter) bestBound = latest.bound;
    if (isBetter || Number.isNaN(best.objective)) best = latest;
    if (latest.gap < leastGap) leastGap = latest.gap;
    return { iteration, iterate, certificate: latest };
  };

  const limitReached = (): Status | undefined => {
    if (task.isCancelled()) return 'cancelled';
    if (changeTolerance !== undefined && (iterate.change ?? Infinity) < changeTolerance) return 'feasible';
    if (iteration >= maxIterations) return 'iteration-limit';
    return checkedAt - improvedAt > Math.max(PATIENCE, improvedAt) ? 'stalled' : undefined;
  };

  let proved: { readonly proof: Proof; readonly since: number } | undefined;
  const isProved = (): boolean => {
    if (changeTolerance !== undefined) return false;
    if (latest.gap <= (proved?.proof.gap ?? tolerance)) proved = { proof: latest, since: proved?.since ?? iteration };
    if (!proved) return false;
    return (task.isEnough?.(proved.proof) ?? true) || iteration - proved.since >= Math.max(GRACE, proved.since);
  };

  yield { iteration, iterate, certificate: latest };
  let stop: Status | undefined;
  while (!isProved()) {
    stop = limitReached();
    if (stop) break;
    const next: IteratorResult<Iterate<Point>, Ending> = iterates.next();
    if (next.done) {
      stop = next.value;
      break;
    }
    if (next.value.isPause) {
      yield;
      continue;
    }
    const isSwitch = next.value.event !== undefined || next.value.phase !== iterate.phase;
    iterate = next.value;
    iteration++;
    const spacing = Math.max(iterate.spacing ?? 1, Math.floor(iteration / DENSE_STEPS));
    yield isSwitch || iteration - checkedAt >= spacing ? check() : undefined;
  }
  if (checkedAt < iteration) yield check();

  const solution = proved && !(latest.gap <= proved.proof.gap) ? proved.proof : latest;
  if (stop === undefined || solution.gap <= tolerance)
    return { status: 'solved', iterations: iteration, best: solution };
  // A method that settled is reported where it settled, even if it passed a better point on the way.
  const hasSettled = stop === 'feasible' || stop === 'local-minimum';
  return { status: stop, iterations: iteration, best: hasSettled ? latest : best };
}
