import type { Reading, ReadOptions } from '../../formats/core/reading.ts';
import { readSource } from '../../formats/read.ts';
import { pose, problemsFor } from '../../problems/pose.ts';
import type { Posed, ProblemId } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';
import { InputError } from '../../words/input-error.ts';
import { failureOf } from '../failure.ts';
import type { Failure } from '../protocol.ts';

export interface ReadRequest {
  readonly data: string | Uint8Array;
  readonly options: ReadOptions;
  /** Passed over when the data cannot pose it. */
  readonly problem?: ProblemId;
}

/** Data can be read and still pose no problem. The reading is then kept, so that the user can mend it. */
export async function read({
  data,
  options,
  problem,
}: ReadRequest): Promise<{ reading: Reading; posed?: Posed; failure?: Failure }> {
  const reading = await readSource(data, options, problem && findProblem(problem).intake.wanted);
  const able = problemsFor(reading.kind);
  try {
    return { reading, posed: pose(reading, able.find((id) => id === problem) ?? able[0], options) };
  } catch (error) {
    if (error instanceof InputError) return { reading, failure: failureOf(error) };
    throw error;
  }
}
