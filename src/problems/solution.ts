import { textsOf } from '../words/warning.ts';
import type { Posed } from './problem.ts';
import { findProblem } from './registry.ts';
import type { Result } from './run.ts';

/** The fields that the command line's JSON and the library promise. Each is named, so that none leaks out. */
export function solutionFields(result: Result, posed: Posed, notes: readonly string[]): object {
  const { method, status, objective, gap, seconds, answer } = result;
  const { eigendecompositions, lineSearches, qpSolves } = result.counts;
  const { problem, input } = posed;
  const { output } = findProblem(problem);
  const { input: seen = input.matrix, ...fields }: { input?: unknown } = output.fields(answer, posed);
  return {
    problem,
    method,
    status,
    objective,
    gap,
    rank: answer.rank,
    counts: { eigendecompositions, lineSearches, qpSolves },
    seconds,
    warnings: textsOf([...posed.warnings, ...result.warnings]),
    notes,
    labels: input.labels,
    ...fields,
    input: seen,
  };
}
