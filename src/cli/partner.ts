import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { receiveResults, setPartnership } from '../optimize/shared-tasks.ts';
import type { Posed, SolveOptions } from '../problems/problem.ts';

export interface PartnerRequest {
  readonly posed: Posed;
  readonly options: SolveOptions;
}

/** Lets a solve call on a second thread, which runs `partner-main.ts`. Returns the function that ends it. */
export function offerPartner(workerData: PartnerRequest): () => void {
  let worker: Worker | undefined;
  const start = (): Worker =>
    new Worker(new URL(/* @vite-ignore */ './partner.js', import.meta.url), { workerData })
      .on('message', receiveResults)
      // The solve needs nothing of a partner that fails.
      .on('error', () => setPartnership(undefined));
  if (availableParallelism() > 1) {
    setPartnership({
      role: 'leader',
      post(results): void {
        worker ??= start();
        worker.postMessage(results);
      },
    });
  }
  return () => void worker?.terminate();
}
