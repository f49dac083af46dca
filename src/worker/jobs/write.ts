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

export interface TableRequest {
  readonly source: TableSource;
  /** So many decimals, or as many as a reader needs. Full precision when absent. */
  readonly decimals?: number | 'readable';
}

export async function write({ source, format, decimals }: TableRequest & { format: WriteFormat }): Promise<Blob> {
  const { pieces, mediaType } = WRITERS[format];
  const table = decimals === 'readable' ? { ...tableOf(source), isRoundedToRead: true } : tableOf(source, decimals);
  return new Blob([...(await pieces(table))], { type: mediaType });
}
