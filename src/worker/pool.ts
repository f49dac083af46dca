import SolverWorker from './main.ts?worker';
import type { Report } from './protocol.ts';

/** An abandoned job gets this long to stop between two steps before its worker is ended. */
const GRACE_MILLISECONDS: number = 400;
/** An idle worker still holds the kernels' memory, which only ending it gives back. */
const IDLE_MILLISECONDS: number = 30_000;

const idle: Map<Worker, ReturnType<typeof setTimeout>> = new Map();
/** Workers that will be free in a moment. Waiting for one is quicker than starting another. */
const draining: Set<{ heir?: (worker: Worker) => void }> = new Set();

export function discardWorker(worker: Worker): void {
  clearTimeout(idle.get(worker));
  idle.delete(worker);
  worker.terminate();
}

export function acquireWorker(use: (worker: Worker) => void): void {
  const worker = [...idle.keys()].at(-1);
  const awaited = [...draining].find(({ heir }) => heir === undefined);
  if (worker) {
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    use(worker);
  } else if (awaited) awaited.heir = use;
  else use(new SolverWorker());
}

export function releaseWorker(worker: Worker): void {
  worker.onmessage = null;
  worker.onerror = (event) => {
    event.preventDefault();
    discardWorker(worker);
  };
  idle.set(
    worker,
    setTimeout(() => discardWorker(worker), IDLE_MILLISECONDS),
  );
}

/** Stops a worker's job, and takes the worker back if it stops in time. */
export function drainWorker(worker: Worker): void {
  const place: { heir?: (worker: Worker) => void } = {};
  const settle = (isSound: boolean): void => {
    clearTimeout(deadline);
    draining.delete(place);
    if (isSound) releaseWorker(worker);
    else discardWorker(worker);
    if (place.heir) acquireWorker(place.heir);
  };
  const deadline = setTimeout(() => settle(false), GRACE_MILLISECONDS);
  draining.add(place);
  worker.onmessage = ({ data }: MessageEvent<Report>) =>
    data.type !== 'updates' && data.type !== 'shared' && settle(true);
  worker.onerror = (event) => {
    event.preventDefault();
    settle(false);
  };
  worker.postMessage({ type: 'abort' });
}
