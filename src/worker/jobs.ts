import * as correlation from '../problems/correlation/jobs.ts';
import * as edm from '../problems/edm/jobs.ts';
import * as map from '../problems/map/jobs.ts';
import * as reliability from '../problems/reliability/jobs.ts';
import type { AnyJob } from './host.ts';
import { matrices } from './jobs/matrices.ts';
import { metadata } from './jobs/metadata.ts';
import { race } from './jobs/race.ts';
import { read } from './jobs/read.ts';
import { spectrum } from './jobs/spectrum.ts';
import { table } from './jobs/tables.ts';
import { thumbnails } from './jobs/thumbnails.ts';
import { write } from './jobs/write.ts';
import type { Work } from './protocol.ts';

/** All that the page can ask of a worker: the shared jobs, and every function that a problem's `jobs.ts` exports. */
export const JOBS = {
  read,
  race,
  matrices,
  spectrum,
  write,
  thumbnails,
  table,
  metadata,
  ...correlation,
  ...edm,
  ...map,
  ...reliability,
} satisfies Record<string, AnyJob>;

export type JobName = keyof typeof JOBS;

type Output<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export type RequestOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type UpdateOf<Name extends JobName> = Output<Name> extends Work<infer Update, unknown> ? Update : never;
export type ValueOf<Name extends JobName> =
  Output<Name> extends Work<unknown, infer Value> ? Value : Awaited<Output<Name>>;
