import { countOf } from '../words/numbers.ts';
import type { Posed } from './problem.ts';
import { findMethod, findProblem } from './registry.ts';
import type { Result } from './run.ts';

/** What follows the status in a verdict. */
export function findingOf(result: Result, posed: Posed): string {
  const problem = findProblem(posed.problem);
  const own = problem.words.finding(result, posed);
  if (own !== undefined) return own;
  const method = findMethod(problem, result.method).name;
  const steps = countOf(result.iterations, 'step');
  switch (result.status) {
    case 'iteration-limit':
    case 'cancelled':
      return `${method} was stopped after ${steps}. The best point so far is kept.`;
    case 'stalled':
      return `${method} made no more progress after ${steps}. The best point so far is kept.`;
    default:
      return `${method} settled on a valid answer that is not proved to be the best.`;
  }
}
