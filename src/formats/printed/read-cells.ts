import type { Context, Parsed } from '../core/context.ts';
import { MAX_ITEMS } from '../core/limits.ts';
import { withoutCurrency } from '../table/currency.ts';
import { readTable } from '../table/read-table.ts';
import type { Records } from '../table/records.ts';
import { readBracketed } from './brackets.ts';
import { readCoefficients } from './coefficients.ts';
import { readInterleaved } from './interleaved.ts';

/** How many rows are searched for the signs of a printed table. */
const OPENING_ROWS: number = 100;

/** Rows of cells: correlations as a program or a paper prints them, or else any table. */
export function readCells(given: Records, context: Context): Parsed {
  const records = withoutCurrency(given, context);
  const count = records.count > 5 * MAX_ITEMS ? 0 : Math.min(records.count, OPENING_ROWS);
  const opening = Array.from({ length: count }, (_, i) => records.cells(i).join('\t'));
  return (
    readCoefficients(records, opening, context) ??
    readInterleaved(records, opening, context) ??
    readBracketed(records, opening, context) ??
    readTable(records, context)
  );
}
