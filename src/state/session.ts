import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Guess, Reading } from '../formats/core/reading.ts';
import type { Posed, SolveOptions } from '../problems/problem.ts';
import type { Frame, Result } from '../problems/run.ts';
import type { MethodCard } from '../solvers/method.ts';
import type { Failure } from '../worker/protocol.ts';

export interface RunRecord {
  readonly method: MethodCard;
  readonly options: SolveOptions;
  readonly frames: readonly Frame[];
  readonly result?: Result;
}

/** The runs of the chosen methods, with the very input that they ran on. */
export interface Race extends Posed {
  readonly runs: readonly RunRecord[];
}

export type Activity = 'idle' | 'reading' | 'waiting' | 'solving' | 'paused' | 'stopping';

/** What was computed from the project. Nothing here is stored. */
export interface Session {
  readonly activity: Activity;
  readonly reading?: Reading;
  readonly posed?: Posed;
  readonly failure?: Failure;
  /** Why the solve waits for a click. */
  readonly warnings: readonly string[];
  readonly race?: Race;
}

export const useSession: UseBoundStore<StoreApi<Session>> = create<Session>(() => ({ activity: 'idle', warnings: [] }));

export function leadOf({ runs }: Race, lead: string | undefined): RunRecord {
  return runs.find((run) => run.method.id === lead) ?? runs[0];
}

/** The lead first, as pictures want them. */
export function leadFirst(race: Race, lead: string | undefined): RunRecord[] {
  const first = leadOf(race, lead);
  return [first, ...race.runs.filter((run) => run !== first)];
}

/** The choices that would settle a refusal. The other guesses that it carries are already made. */
export function openQuestions({ guesses = [] }: Failure): Guess[] {
  return guesses.filter(({ value }) => value === '');
}
