import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { Context, Parsed } from '../core/context.ts';
import type { Role } from '../core/table-shape.ts';
import { labelOf } from '../table/grid.ts';
import { ID_NAME } from '../table/header.ts';
import type { Cell } from '../table/records.ts';
import { type Column, isKnown } from './column.ts';
import { readCases } from './read-cases.ts';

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

function columnOf({ name, cells, role, valueLabels, isMissing }: DeclaredColumn): Column {
  const cell = (i: number): Cell => (cells[i] === '' || isMissing?.(cells[i]) ? Number.NaN : cells[i]);
  const text = (i: number): string => (Number.isNaN(cell(i)) ? '' : labelOf(valueLabels?.get(cells[i]) || cells[i]));
  const isNumeric = role ? role === 'value' : typeof cells[0] === 'number' && !ID_NAME.test(name);
  return { name: labelOf(name), isNumeric, role, valueLabels, cell, text };
}

export function readDeclared({ columns, samples, holdsCounts }: DeclaredTable, context: Context): Parsed {
  const rows = columns[0]?.cells.length ?? 0;
  if (rows === 0) throw new InputError('The table has no rows.');
  const parsed = readCases({ columns: columns.map(columnOf), rows, samples, holdsCounts }, context);
  const used = columns.filter(({ name, isMissing }) => isMissing && parsed.labels?.includes(name));
  const declared = used.flatMap(({ cells, isMissing }) =>
    Array.from(cells).filter((cell) => isKnown(cell) && isMissing?.(cell)),
  );
  if (declared.length > 0)
    context.notes.push(`Read as missing, as the file declares: ${countOf(declared.length, 'value')}.`);
  return { ...parsed, isCases: true };
}

/** Numbers that came without columns of their own, such as an array's, as a table whose roles can be changed. */
export function asTable({ values, labels, rowLabels }: Parsed, context: Context): Parsed {
  const columns = Array.from({ length: values.cols }, (_, j): Column => {
    const cell = (i: number): number => values.data[i * values.cols + j];
    const text = (i: number): string => (Number.isNaN(cell(i)) ? '' : String(cell(i)));
    return { name: labels?.[j] ?? '', isNumeric: true, role: 'value', cell, text };
  });
  if (rowLabels) columns.unshift(columnOf({ name: '', cells: rowLabels, role: 'label' }));
  return readCases({ columns, rows: values.rows, samples: 'rows' }, context);
}
