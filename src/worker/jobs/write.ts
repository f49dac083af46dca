import type { Table } from '../../formats/write/table.ts';
import { WRITERS, type WriteFormat } from '../../formats/write/write.ts';
import type { Answer } from '../../problems/answers.ts';
import type { Posed } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';

/** A table as it stands, or the means to build one that may hold n² numbers. */
export type TableSource =
  { readonly table: Table } | { readonly id: string; readonly answer: Answer; readonly posed: Posed };

function tableOf({ source, decimals }: TableRequest): Table {
  const isRoundedToRead = decimals === 'readable';
  if ('table' in source) return { ...source.table, ...(isRoundedToRead ? { isRoundedToRead } : { decimals }) };
  const offer = findProblem(source.posed.problem)
    .output.tables(source.answer, source.posed)
    .find(({ id }) => id === source.id);
  if (!offer) throw new Error(`This result has no table "${source.id}".`);
  if (!isRoundedToRead) return offer.build(decimals);
  return offer.readableDecimals === undefined
    ? { ...offer.build(), isRoundedToRead }
    : offer.build(offer.readableDecimals);
}

export interface TableRequest {
  readonly source: TableSource;
  /** So many decimals, or as many as a reader needs. Full precision when absent. */
  readonly decimals?: number | 'readable';
}

export async function write(request: TableRequest & { format: WriteFormat }): Promise<Blob> {
  const { pieces, mediaType } = WRITERS[request.format];
  return new Blob([...(await pieces(tableOf(request)))], { type: mediaType });
}
