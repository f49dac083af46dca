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
/** A whole listing has many short rows above its coefficients, so for these the search goes on this far. */
const LISTING_CHARACTERS: number = 100_000;

/** Rows of cells: correlations as a program or a paper prints them, or else any table. */
export function readCells(given: Records, context: Context): Parsed {
  const records = withoutCurrency(given, context);
  const count = records.count > 5 * MAX_ITEMS ? 0 : records.count;
  const listing: string[] = [];
  for (let i = 0, size = 0; i < count && (i < OPENING_ROWS || size < LISTING_CHARACTERS); i++) {
    listing.push(records.cells(i).join('\t'));
    size += listing[i].length;
  }
  const opening = listing.slice(0, OPENING_ROWS);
  return (
    readCoefficients(records, listing, context) ??
    readInterleaved(records, opening, context) ??
    readBracketed(records, opening, context) ??
    readTable(records, context)
  );
}
