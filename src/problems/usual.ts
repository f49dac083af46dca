import type { Reading, ReadOptions } from '../formats/core/reading.ts';
import { InputError } from '../words/input-error.ts';
import type { Warning } from '../words/warning.ts';
import { pose, problemsFor } from './pose.ts';
import type { Intake, ProblemId } from './problem.ts';
import { findProblem } from './registry.ts';

/** The problem that was asked for if the data can pose it, and otherwise the one that such data are usually for. */
export function problemOf(reading: Pick<Reading, 'kind' | 'suits' | 'holdsCounts'>, asked?: ProblemId): ProblemId {
  const able = problemsFor(reading.kind);
  const usual = (test: (intake: Intake) => boolean | undefined): ProblemId | undefined =>
    able.find((id) => test(findProblem(id).intake));
  return (
    able.find((id) => id === asked) ??
    usual(({ suitsCounts }) => suitsCounts && reading.holdsCounts) ??
    usual(({ wanted }) => wanted === reading.suits) ??
    able[0]
  );
}

/** The doubts about data that nobody has posed a problem of yet: those that its usual problem would raise. */
export function usualWarnings(reading: Reading, options: ReadOptions): readonly Warning[] {
  // Finding the distances between points is slow, and raises no more.
  if (reading.kind === 'points') return reading.warnings;
  try {
    return pose(reading, problemOf(reading), options).warnings;
  } catch (error) {
    if (error instanceof InputError) return reading.warnings;
    throw error;
  }
}
