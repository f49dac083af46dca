import { useEffect, useEffectEvent } from 'react';
import { useStore } from 'zustand';
import { animate } from '../../plot/motion.ts';
import { prefersReducedMotion } from '../../theme/theme.ts';
import type { Lecture, Scene } from '../lecture.ts';
import type { Session } from './session.ts';

/** A lecture under way, as the parts of the hall see it. */
export interface Showing<State, Model> {
  readonly lecture: Lecture<State, Model>;
  readonly session: Session<State>;
  readonly state: State;
  readonly model: Model;
  /** Of the timeline; 0 without one. */
  readonly length: number;
}

const DEFAULT_PACE: number = 1.5;
const LONGEST_RECORDING_SECONDS: number = 20;

/** Only the parts that call this are drawn again as time passes. */
export function useScene<State, Model>({ session, state, model, length }: Showing<State, Model>): Scene<State, Model> {
  const time = useStore(session.store, (standing) => Math.min(standing.time, length));
  return { state, model, time, isAsking: useStore(session.store, ({ isAsking }) => isAsking) };
}

function timeAfter<State, Model>(showing: Showing<State, Model>, time: number, seconds: number): number {
  const { lecture, state, model } = showing;
  return time + seconds * (lecture.timeline?.pace?.({ state, model, time }) ?? DEFAULT_PACE);
}

/** The times of the frames of a recording of the whole timeline. A long one is played faster, to fit. */
export function frameTimes<State, Model>(showing: Showing<State, Model>, framesPerSecond: number): number[] {
  const times: number[] = [];
  for (let time = 0; time < showing.length; time = timeAfter(showing, time, 1 / framesPerSecond)) times.push(time);
  const stride = Math.ceil(times.length / (LONGEST_RECORDING_SECONDS * framesPerSecond));
  return [...times.filter((_, frame) => frame % stride === 0), showing.length];
}

export function togglePlaying<State, Model>({ session, length }: Showing<State, Model>): void {
  const { time, playingTo } = session.store.getState();
  if (playingTo === undefined) session.play(time < length ? time : 0, Infinity);
  else session.seek(time);
}

/** Moves to the next or the previous whole step of the timeline. */
export function nudge<State, Model>({ session, length }: Showing<State, Model>, direction: 1 | -1): void {
  const { time, playingTo = Infinity } = session.store.getState();
  const now = Math.min(time, length);
  if (direction < 0) {
    session.seek(Math.max(0, Math.ceil(now) - 1));
    return;
  }
  const from = playingTo - now <= 1 ? playingTo : now;
  const to = Math.floor(from) + 1 < length ? Math.floor(from) + 1 : Infinity;
  if (prefersReducedMotion()) session.seek(to);
  else session.play(from, to);
}

/** Advances time while the session is playing. It waits for a timeline that is still being computed. */
export function useClock<State, Model>(showing: Showing<State, Model>): void {
  const { session, length } = showing;
  const isPlaying = useStore(session.store, ({ playingTo }) => playingTo !== undefined) && length > 0;
  const tick = useEffectEvent((seconds: number): void => {
    const { time, playingTo } = session.store.getState();
    if (playingTo === undefined) return;
    const next = timeAfter(showing, Math.min(time, length), seconds);
    if (next < Math.min(playingTo, length)) session.play(next, playingTo);
    else session.seek(playingTo);
  });
  useEffect(() => (isPlaying ? animate((_, sinceLast) => tick(sinceLast)) : undefined), [isPlaying]);
}
