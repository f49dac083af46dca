import { checkItems } from '../formats/core/limits.ts';
import type { Matrix } from '../linalg/matrix.ts';
import { type Checked, drive } from '../optimize/driver.ts';
import { finish } from '../optimize/finish.ts';
import { type Certificate, type Counts, noCounts, type Phase, type Status } from '../optimize/iterate.ts';
import { validSettings } from '../optimize/settings.ts';
import type { Picture, ProblemInput } from '../solvers/method.ts';
import { validParameters } from '../solvers/parameters.ts';
import { InputError } from '../words/input-error.ts';
import type { Warning } from '../words/warning.ts';
import type { Answer } from './answers.ts';
import { floorGuard } from './floor.ts';
import type { ProblemId, SolveOptions } from './problem.ts';
import { findMethod, findProblem, sizeWarning } from './registry.ts';

/** One certified step of a run: an immutable copy of O(n) numbers. */
export interface Frame extends Certificate, Picture {
  readonly iteration: number;
  /** Spent solving and certifying so far; pauses and pictures are left out. */
  readonly seconds: number;
  readonly counts: Counts;
  readonly phase: Phase;
  readonly line: number;
  readonly event?: string;
  readonly details?: Readonly<Record<string, number>>;
}

export interface Result extends Certificate {
  readonly method: string;
  readonly status: Status;
  readonly iterations: number;
  readonly seconds: number;
  readonly counts: Counts;
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
  readonly answer: Answer;
}

/** A certified step. What it offers is computed on request, and only until the run moves on. */
export interface Step {
  readonly iteration: number;
  frame(): Frame;
  matrix(): Matrix;
}

export interface Run {
  readonly method: string;
  /** What to tell the user before the first step, if the run may be long. */
  readonly warning?: string;
  /** Yields once an iteration: a step, or nothing where the history is thinned. */
  readonly steps: Generator<Step | undefined, Result, void>;
  /** The next steps end the run as `cancelled`, with the best point so far. */
  cancel(): void;
}

/** Checks the request at once, throwing an `InputError`; the work happens as the steps are drawn. */
export function startRun(problemId: ProblemId, input: ProblemInput, options: SolveOptions = {}): Run {
  let resumedAt = performance.now();
  const n = input.matrix.rows;
  if (n === 0) throw new InputError('The matrix is empty.');
  checkItems(n);
  const problem = findProblem(problemId);
  const method = findMethod(
    problem,
    options.method ?? problem.defaultMethod?.(input, options) ?? problem.methods[0].id,
  );
  const settings = validSettings(options);
  const parameters = validParameters(method, { seed: settings.seed, ...options.parameters });
  const guard = problem.isUnitless ? undefined : floorGuard(input.matrix, settings.tolerance);
  const aim = { ...settings, tolerance: guard?.tolerance ?? settings.tolerance };
  const instance = problem.prepare(input, { ...options, ...aim }, method);

  const counts = noCounts();
  const notes = [...instance.notes];
  const note = (text: string | undefined): void => {
    if (text !== undefined && !notes.includes(text)) notes.push(text);
  };
  const warning = sizeWarning(method, n, instance.dimension);
  note(warning);
  let isCancelled = false;
  let seconds = 0;
  const stopClock = (): void => {
    seconds += (performance.now() - resumedAt) / 1000;
  };

  const stepOf = ({ iteration, iterate, certificate }: Checked<unknown, Certificate>): Step => ({
    iteration,
    matrix: () => instance.matrix(certificate),
    frame: () => {
      const { phase, line, event, details, point } = iterate;
      const { objective, bound, gap } = certificate;
      const progress = { iteration, seconds, counts: { ...counts }, phase, line, event, details };
      return { ...progress, objective, bound, gap, ...instance.picture(point, certificate, gap <= settings.tolerance) };
    },
  });

  function* steps(): Generator<Step | undefined, Result, void> {
    const shared = { method: method.id, counts, notes };
    if (instance.infeasible) {
      note(instance.infeasible.cause);
      const nothing = { objective: Number.NaN, bound: Number.NaN, gap: Number.NaN, iterations: 0 };
      return { ...shared, ...nothing, status: 'infeasible', seconds, warnings: [], answer: instance.infeasible.answer };
    }
    const driver = drive({
      iterates: method.run(instance.data, { counts, settings: aim, parameters, note }),
      certify: (point) => instance.certify(point),
      maximise: problem.maximise,
      settings,
      isCancelled: () => isCancelled,
      isEnough: guard?.isEnough,
    });
    for (;;) {
      resumedAt = performance.now();
      const next = driver.next();
      if (next.done) {
        const { status, iterations, best } = next.value;
        const answer = instance.answer(best);
        const doubts = (status === 'solved' && guard?.warnings(best)) || [];
        const warnings = [...doubts, ...(instance.warnings?.(best, status, answer) ?? [])];
        stopClock();
        return {
          ...shared,
          status,
          iterations,
          seconds,
          objective: best.objective,
          bound: best.bound,
          gap: best.gap,
          warnings,
          answer,
        };
      }
      stopClock();
      yield next.value && stepOf(next.value);
    }
  }

  stopClock();
  return {
    method: method.id,
    warning,
    steps: steps(),
    cancel: () => {
      isCancelled = true;
    },
  };
}

/** Draws all the steps of a run, and passes each certified one to `onStep`. */
export function finishRun({ steps }: Run, onStep?: (step: Step) => void): Result {
  return finish(steps, (step) => step && onStep?.(step));
}

export function solve(problem: ProblemId, input: ProblemInput, options: SolveOptions = {}): Result {
  return finishRun(startRun(problem, input, options));
}
