import type { DecimalMark } from '../text/numbers.ts';

export type Cell = string | number;

/** Rows of trimmed cells, cut out of their source on request so that a large file is never held as strings. */
export interface Records {
  readonly count: number;
  cells(i: number): readonly Cell[];
  /** Where the row is in its source, counted from 1. */
  line(i: number): number;
  /** The row as it was written. Only text split at spaces has it: there, a label may be several cells. */
  spacedText?(i: number): string;
  /** Whether a row may simply stop after its last value. */
  readonly mayEndEarly?: boolean;
  /** Where the format allows only one. */
  readonly decimal?: DecimalMark;
  /** For numbers such as 1,234 that nothing else settles. */
  readonly likelyDecimal?: DecimalMark;
}

export function recordsOf(rows: readonly (readonly Cell[])[], traits: Partial<Records> = {}): Records {
  return { count: rows.length, cells: (i) => rows[i], line: (i) => i + 1, ...traits };
}
