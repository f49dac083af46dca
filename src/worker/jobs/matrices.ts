import type { Matrix } from '../../linalg/matrix.ts';
import type { ProblemId, SolveOptions } from '../../problems/problem.ts';
import { startRun } from '../../problems/run.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { Work } from '../protocol.ts';

export interface MatricesRequest {
  readonly problem: ProblemId;
  readonly input: ProblemInput;
  readonly options: SolveOptions;
  /** Iterations that have frames. */
  readonly iterations: readonly number[];
}

/** Frames hold no full matrix. Runs are deterministic, so the matrices are rebuilt by running again. */
export function* matrices({ problem, input, options, iterations }: MatricesRequest): Work<never, Map<number, Matrix>> {
  const wanted = new Set(iterations);
  const found = new Map<number, Matrix>();
  for (const step of startRun(problem, input, options).steps) {
    if (step && wanted.has(step.iteration)) found.set(step.iteration, step.matrix());
    if (found.size === wanted.size) break;
    yield;
  }
  return found;
}
