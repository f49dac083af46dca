import type { Table } from '../formats/write/table.ts';
import { fromColumns } from './result-tables.ts';
import type { Frame } from './run.ts';

export type HistoryStep = Pick<
  Frame,
  'iteration' | 'seconds' | 'objective' | 'bound' | 'gap' | 'rank' | 'counts' | 'phase' | 'event'
>;

/** One row a certified step. */
export function historyTable(steps: readonly HistoryStep[]): Table {
  const column = (of: (step: HistoryStep) => number): number[] => steps.map(of);
  const iterations = steps.map((step) => String(step.iteration));
  return {
    id: 'history',
    ...fromColumns('iteration', iterations, {
      seconds: column((step) => step.seconds),
      objective: column((step) => step.objective),
      bound: column((step) => step.bound),
      gap: column((step) => step.gap),
      rank: column((step) => step.rank),
      eigendecompositions: column((step) => step.counts.eigendecompositions),
      lineSearches: column((step) => step.counts.lineSearches),
      qpSolves: column((step) => step.counts.qpSolves),
    }),
    remarks: { phase: steps.map((step) => step.phase), event: steps.map((step) => step.event ?? '') },
  };
}
