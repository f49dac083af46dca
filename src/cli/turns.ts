import { setImmediate } from 'node:timers/promises';
import type { Result, Run, Step } from '../problems/run.ts';

const MILLISECONDS_BETWEEN_TURNS: number = 20;

/** Finishes a run while the event loop turns now and then, since only then is a signal or a message heard. */
export async function finishInTurns({ steps }: Run, onStep?: (step: Step) => void): Promise<Result> {
  let turnedAt = performance.now();
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (next.value) onStep?.(next.value);
    if (performance.now() - turnedAt > MILLISECONDS_BETWEEN_TURNS) {
      await setImmediate();
      turnedAt = performance.now();
    }
  }
}
