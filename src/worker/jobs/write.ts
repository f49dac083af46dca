import type { Table } from '../../formats/write/table.ts';
import { WRITERS, type WriteFormat } from '../../formats/write/write.ts';
import type { Answer } from '../../problems/answers.ts';
import type { Posed } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';

/** A table as it stands, or the means to build one that may hold n² numbers. */
export type TableSource =
  { readonly table: Table } | { readonly id: string; readonly answer: Answer; readonly posed: Posed };

function tableOf(source: TableSource, decimals?: number): Table {
  if ('table' in source) return { ...source.table, decimals };
  const offer = findProblem(source.posed.problem)
    .output.tables(source.answer, source.posed)
    .find(({ id }) => id === source.id);
  if (!offer) throw new Error(`This result has no table "${source.id}".`);
  return offer.build(decimals);
}

interface WriteRequest {
  readonly source: TableSource;
  readonly format: WriteFormat;
  /** Decimals to round to; full precision when absent. */
  readonly decimals?: number;
}

export async function write({ source, format, decimals }: WriteRequest): Promise<Blob> {
  const { lines, mediaType } = WRITERS[format];
  return new Blob(
    Array.from(lines(tableOf(source, decimals)), (line) => `${line}\n`),
    { type: mediaType },
  );
}
