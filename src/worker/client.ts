import type { Partnership, TaskResult } from '../optimize/shared-tasks.ts';
import { failureOf } from './failure.ts';
import type { JobName, RequestOf, UpdateOf, ValueOf } from './jobs.ts';
import { nextTask } from './next-task.ts';
import { parcelOf } from './parcel.ts';
import { acquireWorker, discardWorker, drainWorker, releaseWorker } from './pool.ts';
import type { Command, Failure, Report } from './protocol.ts';

export interface JobHandlers<Name extends JobName> {
  onUpdates?(updates: readonly UpdateOf<Name>[]): void;
  onDone(value: ValueOf<Name>): void;
  onFailure(failure: Failure): void;
}

export interface JobHandle {
  pause(): void;
  resume(): void;
  /** Ends the job with what it has so far. */
  cancel(): void;
  /** Drops the job: no handler is called again. */
  abort(): void;
}

interface Launched extends JobHandle {
  share(results: readonly TaskResult[]): void;
}

function launch<Name extends JobName>(
  { job, request, role }: { job: Name; request: RequestOf<Name>; role?: Partnership['role'] },
  handlers: JobHandlers<Name> & { onShared: Launched['share'] },
): Launched {
  let worker: Worker | undefined;
  let isOver = false;
  const start = parcelOf<Command>({ type: 'start', job, request, role });
  const unsent: Command[] = [];

  const send = (command: Command): void => {
    if (isOver) return;
    if (worker) worker.postMessage(command);
    else unsent.push(command);
  };

  const begin = (acquired: Worker): void => {
    if (isOver) {
      releaseWorker(acquired);
      return;
    }
    const fail = (failure: Failure): void => {
      isOver = true;
      (failure.cause === 'crash' ? discardWorker : releaseWorker)(acquired);
      handlers.onFailure(failure);
    };
    worker = acquired;
    acquired.onerror = (event) => {
      event.preventDefault();
      fail({ cause: 'crash', message: event.message || 'the worker could not start' });
    };
    acquired.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.type === 'updates') handlers.onUpdates?.(report.updates as UpdateOf<Name>[]);
      else if (report.type === 'shared') handlers.onShared(report.results);
      else if (report.type === 'failed') fail(report.failure);
      else if (report.type === 'done') {
        isOver = true;
        releaseWorker(acquired);
        handlers.onDone(report.value as ValueOf<Name>);
      }
    };
    acquired.postMessage(start.message, start.transfer);
    for (const command of unsent.splice(0)) acquired.postMessage(command);
  };
  const packAndBegin = async (): Promise<void> => {
    for (const fill of start.pieces) {
      await nextTask();
      if (isOver) return;
      fill();
    }
    acquireWorker(begin);
  };
  packAndBegin().catch((error: unknown) => handlers.onFailure(failureOf(error)));

  return {
    share: (results) => send({ type: 'shared', results }),
    pause: () => send({ type: 'pause' }),
    resume: () => send({ type: 'resume' }),
    cancel: () => send({ type: 'cancel' }),
    abort: () => {
      if (!isOver && worker) drainWorker(worker);
      isOver = true;
    },
  };
}

/** Runs a job of `jobs.ts` on a worker of its own, and on a partner too once it has long independent tasks. */
export function startJob<Name extends JobName>(
  job: Name,
  request: RequestOf<Name>,
  handlers: JobHandlers<Name>,
): JobHandle {
  let partner: Launched | undefined;
  const ignore = (): void => undefined;
  const leader: Launched = launch(
    { job, request, role: navigator.hardwareConcurrency > 1 ? 'leader' : undefined },
    {
      onUpdates: handlers.onUpdates,
      onShared(results): void {
        partner ??= launch(
          { job, request, role: 'partner' },
          { onShared: leader.share, onDone: ignore, onFailure: ignore },
        );
        partner.share(results);
      },
      onDone(value): void {
        partner?.abort();
        handlers.onDone(value);
      },
      onFailure(failure): void {
        partner?.abort();
        handlers.onFailure(failure);
      },
    },
  );
  const both = (command: keyof JobHandle) => (): void => {
    leader[command]();
    partner?.[command]();
  };
  return { pause: both('pause'), resume: both('resume'), cancel: leader.cancel, abort: both('abort') };
}

/** For a job that is neither watched nor interrupted. */
export function runJob<Name extends JobName>(job: Name, request: RequestOf<Name>): Promise<ValueOf<Name>> {
  return new Promise((onDone, reject) => {
    startJob(job, request, { onDone, onFailure: ({ message }) => reject(new Error(message)) });
  });
}
