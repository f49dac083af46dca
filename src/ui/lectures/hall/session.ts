import { createStore, type StoreApi } from 'zustand';
import { animate, ease } from '../../plot/motion.ts';
import { prefersReducedMotion } from '../../theme/theme.ts';
import type { Lecture } from '../lecture.ts';
import { type Place, placeAtStep } from './address.ts';
import { blend } from './blend.ts';

export interface Standing<State> extends Place<State> {
  /** The time at which playing stops; absent while paused. */
  readonly playingTo?: number;
  /** The step waits for the class's guesses. */
  readonly isAsking?: boolean;
}

/** Where the user is in one lecture, and the ways to move. */
export interface Session<State> {
  readonly store: StoreApi<Standing<State>>;
  update(change: Partial<State>): void;
  goToStep(step: number): void;
  /** Ends the guessing, and plays the step. */
  run(): void;
  seek(time: number): void;
  play(from: number, to: number): void;
}

const GLIDE_SECONDS: number = 0.6;

export function openSession<State, Model>(lecture: Lecture<State, Model>, place: Place<State>): Session<State> {
  const store = createStore<Standing<State>>(() => place);
  let finishGlide: (() => void) | undefined;

  const seek = (time: number): void => store.setState({ time, playingTo: undefined });
  const play = (from: number, to: number): void => store.setState({ time: from, playingTo: to });

  function goToStep(step: number): void {
    if (lecture.steps[step] === undefined) return;
    finishGlide?.();
    const from = store.getState().state;
    const target = placeAtStep(lecture, step);
    const { play: stretch, question } = lecture.steps[step];
    const waiting = { ...target, time: stretch?.[0] ?? target.time };
    if (question !== undefined || prefersReducedMotion()) {
      store.setState(question === undefined ? target : { ...waiting, isAsking: true }, true);
      return;
    }
    const arrive = (): void => store.setState({ ...waiting, playingTo: stretch?.[1] }, true);
    const moving = (lecture.glides ?? []).filter(
      (key) => JSON.stringify(from[key]) !== JSON.stringify(target.state[key]),
    );
    if (moving.length === 0) {
      arrive();
      return;
    }
    const show = (share: number): void => {
      const state = { ...target.state };
      for (const key of moving) state[key] = blend(from[key], target.state[key], ease(share));
      store.setState({ ...waiting, state }, true);
    };
    show(0);
    const stop = animate((elapsed) => (elapsed < GLIDE_SECONDS ? show(elapsed / GLIDE_SECONDS) : finishGlide?.()));
    finishGlide = () => {
      stop();
      finishGlide = undefined;
      arrive();
    };
  }

  function run(): void {
    const { step, time } = store.getState();
    const to = placeAtStep(lecture, step).time;
    store.setState({ isAsking: false });
    if (prefersReducedMotion()) seek(to);
    else play(time, to);
  }

  function update(change: Partial<State>): void {
    finishGlide?.();
    store.setState(({ state }) => ({ state: { ...state, ...change } }));
  }

  return { store, update, goToStep, run, seek, play };
}
