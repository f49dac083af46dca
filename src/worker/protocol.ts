import type { Guess, Reading } from '../formats/core/reading.ts';
import type { Partnership, TaskResult } from '../optimize/shared-tasks.ts';
import type { Place } from '../words/input-error.ts';

export interface JobControl {
  /** Set when the user stops the job and wants what it has so far. */
  isCancelled(): boolean;
}

/** Work that can be interrupted wherever it yields. What it yields, if anything, is streamed to the page. */
export type Work<Update, Value> = Generator<Update | undefined, Value, void>;

export interface Failure {
  /** A refusal is about the input; a crash is a fault of ours, or a lack of memory. */
  readonly cause: 'refusal' | 'crash';
  readonly message: string;
  readonly place?: Place;
  /** For ambiguous input: the choices that would settle it, and what was read so far. */
  readonly guesses?: readonly Guess[];
  readonly reading?: Reading;
}

/** Results of shared tasks, which the page passes between a job's worker and its partner. */
interface Shared {
  readonly type: 'shared';
  readonly results: readonly TaskResult[];
}

export type Command =
  | { readonly type: 'start'; readonly job: string; readonly request: unknown; readonly role?: Partnership['role'] }
  | Shared
  | { readonly type: 'pause' | 'resume' | 'cancel' | 'abort' };

/** Each start is answered by any number of `updates` and `shared`, and then exactly one of the others. */
export type Report =
  | { readonly type: 'updates'; readonly updates: readonly unknown[] }
  | Shared
  | { readonly type: 'done'; readonly value: unknown }
  | { readonly type: 'failed'; readonly failure: Failure }
  | { readonly type: 'aborted' };
