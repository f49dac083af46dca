import { useEffect, useState } from 'react';
import type { Frame, Result } from '../../problems/run.ts';
import { type JobHandle, startJob } from '../../worker/client.ts';
import type { RaceRequest } from '../../worker/jobs/race.ts';

export interface FinishedRun {
  readonly frames: readonly Frame[];
  readonly result: Result;
}

export interface Racing {
  /** The last race to finish, with what it was asked: it stays on show while the next is run. */
  readonly finished?: { readonly request: RaceRequest; readonly runs: readonly FinishedRun[] };
  readonly isBusy: boolean;
  readonly failure?: string;
}

/**
 * Runs the methods in a worker whenever `request` changes, so memoise it. A race that is timed needs `rehearsals`,
 * or the method that goes first pays for compiling the code that they share.
 */
export function useRace(request: RaceRequest, rehearsals: number = 0): Racing {
  const [finished, setFinished] = useState<Racing['finished']>();
  const [failed, setFailed] = useState<{ request: RaceRequest; message: string }>();
  useEffect(() => {
    let job: JobHandle;
    const start = (rehearsalsLeft: number): void => {
      const frames = request.entrants.map((): Frame[] => []);
      const runs: FinishedRun[] = [];
      job = startJob('race', request, {
        onUpdates: (updates) => {
          for (const update of updates) {
            if ('frame' in update) frames[update.entrant].push(update.frame);
            else runs[update.entrant] = { frames: frames[update.entrant], result: update.result };
          }
        },
        onDone: () => (rehearsalsLeft > 0 ? start(rehearsalsLeft - 1) : setFinished({ request, runs })),
        onFailure: ({ message }) => setFailed({ request, message }),
      });
    };
    start(rehearsals);
    return () => job.abort();
  }, [request, rehearsals]);
  const failure = failed?.request === request ? failed.message : undefined;
  return { finished, failure, isBusy: failure === undefined && finished?.request !== request };
}

/** The frames up to this iteration; the first always. */
export function framesUntil({ frames }: FinishedRun, iteration: number): readonly Frame[] {
  return frames.filter((frame, index) => index === 0 || frame.iteration <= iteration);
}

export function frameAt(run: FinishedRun, iteration: number): Frame {
  return framesUntil(run, iteration).at(-1) ?? run.frames[0];
}
