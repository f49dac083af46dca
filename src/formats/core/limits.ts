import { InputError } from '../../words/input-error.ts';

export const MAX_ITEMS: number = 4000;
const MAX_BYTES: number = 200_000_000;
/** As many numbers as a file of the largest size holds in binary. */
export const MAX_CELLS: number = MAX_BYTES / 8;

/** Enough for every ordered pair of the most items, one to a line. */
export const MAX_LINES: number = 17_000_000;

/** What a file may ask for without writing it out. */
export const FREE_CELLS: number = 2_000_000;
const CELLS_PER_ENTRY: number = 300;

function grouped(count: number): string {
  return count.toLocaleString('en');
}

export function checkBytes(bytes: number, what: string = 'The file'): void {
  if (bytes > MAX_BYTES) throw new InputError(`${what} is larger than the limit of ${MAX_BYTES / 1e6} MB.`);
}

export function checkItems(items: number, limit: number = MAX_ITEMS): void {
  if (items > limit) {
    throw new InputError(`There are ${grouped(items)} items, and the limit is ${grouped(limit)}.`);
  }
}

export function checkCells(cells: number): void {
  if (cells > MAX_CELLS) throw new InputError(`The table has more than the limit of ${grouped(MAX_CELLS)} cells.`);
}

/** For a table of which the file lists only some entries. */
export function checkSparse(cells: number, entries: number): void {
  checkCells(cells);
  const limit = FREE_CELLS + CELLS_PER_ENTRY * entries;
  if (cells > limit)
    throw new InputError(
      `The table would have ${grouped(cells)} cells, nearly all empty. For so few entries the limit is ${grouped(limit)}.`,
    );
}
