import { receiveResults, setPartnership } from '../optimize/shared-tasks.ts';
import { failureOf } from './failure.ts';
import { nextTask } from './next-task.ts';
import type { Command, JobControl, Report, Work } from './protocol.ts';

export type AnyJob = (request: never, control: JobControl) => Work<unknown, unknown> | Promise<unknown>;

/** How long a job works before it reports and lets commands in. */
const SLICE_MILLISECONDS: number = 40;

interface Running {
  isCancelled: boolean;
  isAborted: boolean;
  isPaused: boolean;
  wake?: () => void;
}

async function drawInSlices(
  work: Work<unknown, unknown>,
  job: Running,
  post: (report: Report) => void,
): Promise<Report> {
  while (!job.isAborted) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const updates: unknown[] = [];
    let next: IteratorResult<unknown, unknown>;
    do {
      next = work.next();
      if (!next.done && next.value !== undefined) updates.push(next.value);
    } while (!next.done && performance.now() < deadline);
    if (updates.length > 0) post({ type: 'updates', updates });
    if (next.done) return { type: 'done', value: next.value };
    await nextTask();
    while (job.isPaused) {
      await new Promise<void>((resolve) => {
        job.wake = resolve;
      });
    }
  }
  return { type: 'aborted' };
}

/** The worker's side: runs one job at a time, and returns the handler for the page's commands. */
export function hostJobs(
  jobs: Readonly<Record<string, AnyJob>>,
  post: (report: Report) => void,
): (command: Command) => void {
  let current: Running | undefined;

  const run = async (name: string, request: unknown, job: Running): Promise<void> => {
    try {
      const work = jobs[name](request as never, { isCancelled: () => job.isCancelled });
      post(work instanceof Promise ? { type: 'done', value: await work } : await drawInSlices(work, job, post));
    } catch (error) {
      post({ type: 'failed', failure: failureOf(error) });
    }
  };

  return (command) => {
    if (command.type === 'start') {
      current = { isCancelled: false, isAborted: false, isPaused: false };
      const { role } = command;
      setPartnership(role && { role, post: (results) => post({ type: 'shared', results }) });
      void run(command.job, command.request, current);
    } else if (command.type === 'shared') receiveResults(command.results);
    else if (current) {
      current.isPaused = command.type === 'pause';
      current.isCancelled ||= command.type === 'cancel';
      current.isAborted ||= command.type === 'abort';
      current.wake?.();
    }
  };
}
