import { AmbiguousInput } from '../formats/core/ambiguous-input.ts';
import { InputError } from '../words/input-error.ts';
import type { Failure } from './protocol.ts';

/** Errors lose their class and fields between threads, so they travel as plain data. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof InputError)) {
    return { cause: 'crash', message: error instanceof Error ? error.message : String(error) };
  }
  const refusal: Failure = { cause: 'refusal', message: error.message, place: error.place };
  return error instanceof AmbiguousInput ? { ...refusal, guesses: error.guesses, reading: error.reading } : refusal;
}
