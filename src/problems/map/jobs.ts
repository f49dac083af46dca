import type { MetadataColumn } from '../../formats/core/reading.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { SolveOptions } from '../problem.ts';
import { startRun } from '../run.ts';
import { groupingOf } from './groups/choose.ts';
import { type GroupTest, testGroups } from './groups/test-groups.ts';

export interface GroupRequest {
  readonly input: ProblemInput;
  readonly isSquared: boolean;
  readonly column: MetadataColumn;
  readonly options: SolveOptions;
}

export function* groupTest({ input, isSquared, column, options }: GroupRequest): Generator<undefined, GroupTest> {
  const matrix = isSquared ? { ...input.matrix, data: input.matrix.data.map(Math.sqrt) } : input.matrix;
  return yield* testGroups(groupingOf({ ...input, matrix }, column, options), options);
}

export interface DimensionsRequest {
  readonly input: ProblemInput;
  readonly options: SolveOptions;
  readonly dimensions: readonly number[];
}

/** The same solve in each of some other dimensions. */
export function* stressByDimension({
  input,
  options,
  dimensions,
}: DimensionsRequest): Generator<{ dimension: number; stress: number } | undefined, void> {
  for (const dimension of dimensions) {
    const { steps } = startRun('map', input, { ...options, dimension });
    let next = steps.next();
    for (; !next.done; next = steps.next()) yield;
    yield { dimension, stress: next.value.objective };
  }
}
