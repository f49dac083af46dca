import { setPartnership } from '../../optimize/shared-tasks.ts';
import type { ProblemId, SolveOptions } from '../../problems/problem.ts';
import { type Frame, type Result, startRun } from '../../problems/run.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { JobControl, Work } from '../protocol.ts';

export interface RaceRequest {
  readonly problem: ProblemId;
  readonly input: ProblemInput;
  readonly entrants: readonly SolveOptions[];
}

/** `entrant` is a place in the request's list. */
export type RaceUpdate = { readonly entrant: number } & ({ readonly frame: Frame } | { readonly result: Result });

/** Runs several methods on one problem. The one that has had least time moves next, so the race is live and fair. */
export function* race({ problem, input, entrants }: RaceRequest, control: JobControl): Work<RaceUpdate, void> {
  // A race takes its turns by the clock, and is fair on one core only.
  if (entrants.length > 1) setPartnership(undefined);
  let runners = entrants.map((options, entrant) => ({ entrant, run: startRun(problem, input, options), spent: 0 }));
  while (runners.length > 0) {
    const runner = runners.reduce((least, other) => (other.spent < least.spent ? other : least));
    const { entrant, run } = runner;
    if (control.isCancelled()) run.cancel();
    const before = performance.now();
    const next = run.steps.next();
    runner.spent += performance.now() - before;
    if (next.done) {
      runners = runners.filter((other) => other !== runner);
      yield { entrant, result: next.value };
    } else yield next.value && { entrant, frame: next.value.frame() };
  }
}
