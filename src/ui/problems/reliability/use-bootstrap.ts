import { useState } from 'react';
import { currentProject } from '../../../state/project-store.ts';
import type { Race } from '../../../state/session.ts';
import { type JobState, useJob } from '../../../state/use-job.ts';
import type { RequestOf } from '../../../worker/jobs.ts';

export interface BootstrapControl {
  /** Absent until it is started on these very scores. */
  readonly job?: JobState<'bootstrap'>;
  start(resamples: number, seed: number): void;
  cancel(): void;
}

/** Held above the tabs, so that resampling goes on while another tab is open. */
export function useBootstrap({ scores }: Race): BootstrapControl {
  const [asked, setAsked] = useState<RequestOf<'bootstrap'>>();
  const request = asked?.scores === scores ? asked : undefined;
  const job = useJob('bootstrap', request);
  const start = (resamples: number, seed: number): void => {
    const missing = currentProject().reading.missing === 'pairwise' ? 'pairwise' : 'listwise';
    if (scores) setAsked({ scores, missing, resamples, seed });
  };
  return { job: request && job, start, cancel: () => setAsked(undefined) };
}
