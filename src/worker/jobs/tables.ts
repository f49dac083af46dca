import { THESIS_TABLES } from '../../examples/tables/catalogue.ts';
import {
  type ComputedRow,
  type Outcome,
  TABLE_ITERATIONS,
  type TableRow,
  type ThesisTable,
} from '../../examples/tables/table.ts';
import { readText } from '../../formats/read.ts';
import { pose } from '../../problems/pose.ts';
import { type Frame, startRun } from '../../problems/run.ts';
import type { Work } from '../protocol.ts';

export function* computeRow(
  { problem, changeTolerance, columns }: ThesisTable,
  row: TableRow,
): Work<never, ComputedRow> {
  const { input } = pose(readText(row.data(), row.reading), problem, row.reading);
  const outcomes: Outcome[] = [];
  for (const trial of row.trials) {
    const { steps } = startRun(problem, input, { changeTolerance, ...trial, maxIterations: TABLE_ITERATIONS });
    const frames: Frame[] = [];
    let next = steps.next();
    for (; !next.done; next = steps.next()) {
      if (next.value) frames.push(next.value.frame());
      yield;
    }
    outcomes.push({ ...next.value, frames });
  }
  const isCutShort = outcomes.some(({ status }) => status === 'iteration-limit');
  return { values: columns.map((column) => column.of(outcomes, row)), isCutShort };
}

/** Streams the rows of one of the thesis's tables, in order. */
export function* table(id: string): Work<ComputedRow, void> {
  for (const wanted of THESIS_TABLES.filter((candidate) => candidate.id === id)) {
    for (const row of wanted.rows) yield yield* computeRow(wanted, row);
  }
}
