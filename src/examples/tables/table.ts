import type { ReadOptions } from '../../formats/core/reading.ts';
import type { ProblemId, SolveOptions } from '../../problems/problem.ts';
import type { Frame, Result } from '../../problems/run.ts';
import type { PrintedRow } from './printed.ts';

export interface Outcome extends Result {
  readonly frames: readonly Frame[];
}

export interface TableRow {
  readonly label: string;
  readonly data: () => string;
  readonly reading: ReadOptions;
  /** The solves that the row's figures come from. */
  readonly trials: readonly (SolveOptions & { readonly method: string })[];
  /** In the order of the table's columns. */
  readonly printed: PrintedRow;
}

export interface TableColumn {
  readonly heading: string;
  /** The method that the column belongs to, in a table of several. */
  readonly group?: string;
  /** For a result rather than a count of work: how far ours may be from the printed one and still agree. */
  readonly agreesWithin?: number;
  readonly decimals?: number;
  /** NaN where the run has no such figure. */
  of(outcomes: readonly Outcome[], row: TableRow): number;
}

export interface ThesisTable {
  readonly id: string;
  readonly title: string;
  readonly problem: ProblemId;
  /** The thesis does not give its random matrices, so ours are other ones. */
  readonly isTrendOnly?: boolean;
  /** The thesis's stopping rule: the size of a change at which a method ends. */
  readonly changeTolerance: number;
  readonly rowHeading: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
  /** Where we differ, and why. */
  readonly remarks: readonly string[];
}

export interface ComputedRow {
  readonly values: readonly number[];
  /** Whether some run met the iteration limit before the stopping rule. */
  readonly isCutShort: boolean;
}

export const TABLE_ITERATIONS: number = 100_000;

/** Runs of neighbouring columns that belong to one method. */
export function groupsOf(columns: readonly TableColumn[]): { name?: string; first: number; span: number }[] {
  const starts = [...columns.keys()].filter((k) => k === 0 || columns[k].group !== columns[k - 1].group);
  return starts.map((first, k) => ({
    name: columns[first].group,
    first,
    span: (starts[k + 1] ?? columns.length) - first,
  }));
}

/** Whether the thesis prints anything in a column. */
export function isPaired({ rows }: ThesisTable, column: number): boolean {
  return rows.some(({ printed }) => column < printed.length);
}

/** Undefined for a count of work, which is not judged, and where either figure is lacking. */
export function agreement(
  { agreesWithin }: TableColumn,
  ours: number | undefined,
  printed: number | null | undefined,
): boolean | undefined {
  if (agreesWithin === undefined || ours === undefined || typeof printed !== 'number') return undefined;
  return Math.abs(ours - printed) <= agreesWithin;
}

export type Measure = (outcome: Outcome) => number | undefined;

/** A column that measures one of a row's trials. */
export function column(heading: string, trial: number, measure: Measure, more: Partial<TableColumn> = {}): TableColumn {
  return { heading, of: (outcomes) => measure(outcomes[trial]) ?? Number.NaN, ...more };
}

export const objective: Measure = (outcome) => outcome.objective;
export const finalRank: Measure = (outcome) => outcome.answer.rank;
export const projections: Measure = (outcome) => outcome.counts.eigendecompositions;

/** The first frame of the fast phase of a method, where its first rank shows. */
const firstFast = ({ frames }: Outcome): Frame | undefined =>
  frames.find(({ phase }) => phase === 'bfgs' || phase === 'sqp');
export const firstRank: Measure = (outcome) => firstFast(outcome)?.rank;
export const projectionsFirst: Measure = (outcome) => {
  const handOver = firstFast(outcome)?.iteration ?? Infinity;
  return outcome.frames.findLast(({ iteration }) => iteration < handOver)?.counts.eigendecompositions;
};

/** Where a fast phase first gave way to a projection, and the fast phase that followed. */
function firstReturn({ frames }: Outcome): { left?: Frame; resumed?: Frame } {
  const at = frames.findIndex(
    ({ phase }, k) => phase === 'projection' && ['bfgs', 'sqp'].includes(frames[k - 1]?.phase),
  );
  return at < 0 ? {} : { left: frames[at], resumed: frames.slice(at).find(({ phase }) => phase !== 'projection') };
}

/** The columns of a hybrid that starts fast: its first rank and work, and those after the first projection. */
export function stageColumns(work: 'lineSearches' | 'qpSolves', heading: string): TableColumn[] {
  const before: Measure = (outcome) => (firstReturn(outcome).left ?? outcome).counts[work];
  const after: Measure = (outcome) => firstReturn(outcome).resumed && outcome.counts[work] - (before(outcome) ?? 0);
  return [
    column('rank', 0, firstRank, { group: 'First stage' }),
    column(heading, 0, before, { group: 'First stage' }),
    column('rank', 0, (outcome) => firstReturn(outcome).resumed?.rank, { group: 'After a projection' }),
    column(heading, 0, after, { group: 'After a projection' }),
  ];
}
