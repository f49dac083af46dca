import { tabulate } from '../../linalg/matrix.ts';
import type { Context, Parsed } from '../core/context.ts';
import type { Role } from '../core/reading.ts';
import type { Cell } from '../table/records.ts';

export interface DeclaredColumn {
  readonly name: string;
  /** NaN or '' where there is nothing. A string is text, even if it spells a number. */
  readonly cells: ArrayLike<Cell>;
  /** Guessed unless given. */
  readonly role?: Role;
  /** What its codes stand for, such as 1 for "setosa". */
  readonly valueLabels?: ReadonlyMap<Cell, string>;
  /** Whether the file declares that a value stands for a missing one. */
  isMissing?(cell: Cell): boolean;
}

/** A table from a format that says what its columns are. All are equally long. */
export interface DeclaredTable {
  readonly columns: readonly DeclaredColumn[];
  /** Where the things to be mapped lie. Guessed unless given. */
  readonly samples?: 'rows' | 'columns';
  /** Whether the values are abundances. Guessed unless given. */
  readonly holdsCounts?: boolean;
}

export function readDeclared({ columns }: DeclaredTable, _context: Context): Parsed {
  const used = columns.filter(({ role = 'value', cells }) => role === 'value' && typeof cells[0] === 'number');
  const names = columns.find(({ role }) => role === 'label');
  const values = tabulate(columns[0].cells.length, used.length, (i, j) => {
    const cell = used[j].cells[i];
    return used[j].isMissing?.(cell) ? Number.NaN : Number(cell);
  });
  return { values, labels: used.map(({ name }) => name), rowLabels: names && Array.from(names.cells, String) };
}
