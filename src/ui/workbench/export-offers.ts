import { historyTable } from '../../problems/history-table.ts';
import { findProblem } from '../../problems/registry.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import type { TableSource } from '../../worker/jobs/write.ts';
import type { ShownTable } from '../panels/shown-tables.ts';
import { STATUS_WORDS } from '../panels/status-words.ts';

/** A table in the export menu. */
export interface Offer {
  readonly value: string;
  readonly label: string;
  /** A sentence on where its numbers come from. */
  readonly origin: string;
  readonly isForReading?: boolean;
  source(): TableSource;
}

/** What is on screen comes first. */
export function offersOf(
  { runs, ...posed }: Race,
  { method, result, frames }: RunRecord,
  shown: readonly ShownTable[],
): Offer[] {
  if (!result || result.status === 'infeasible') return [];
  const { status, answer } = result;
  const origin =
    status === 'solved'
      ? `From the proved answer, by ${method.name}, in your units.`
      : `From where ${method.name} ended (${STATUS_WORDS[status].toLowerCase()}), not proved to be the best, in your units.`;
  return [
    ...shown.map(({ title, table, ...rest }) => ({
      ...rest,
      value: table.id,
      label: title,
      origin: rest.origin ?? origin,
      source: () => ({ table }),
    })),
    ...findProblem(posed.problem)
      .output.tables(answer, posed)
      .map(({ id, title, isForReading }) => ({
        value: id,
        label: title,
        origin,
        isForReading,
        source: () => ({ id, answer, posed }),
      })),
    {
      value: 'history',
      label: 'Iteration history',
      origin: `The certified steps of ${method.name}.`,
      source: () => ({ table: historyTable(frames) }),
    },
  ];
}
