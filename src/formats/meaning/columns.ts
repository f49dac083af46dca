import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import type { Kind, Reading, ReadOptions } from '../core/reading.ts';
import type { Role, TableColumn } from '../core/table-shape.ts';
import { listOfNumbers, parseList, withRoles } from './lists.ts';

type Columns = Pick<Reading, 'labels' | 'table'>;

/** Scores and points have a row a case; the other kinds are symmetric matrices. */
export function isTable(kind: Kind): boolean {
  return kind === 'scores' || kind === 'points';
}

/** Whether the options make sense only for a table of cases. */
export function speaksOfCases({ samples, returns, roles, coding, layout }: ReadOptions): boolean {
  return Boolean(samples || returns || roles || coding) || layout === 'long';
}

/** The columns that a list such as "1,2,5-8" or "A1-A5" names, counted from 0, in the order given. */
export function parseColumns(list: string, labels: readonly string[]): number[] {
  return parseList(
    list,
    labels.map((name, j) => ({ name, number: j + 1 })),
  );
}

/** Likewise among a reading's columns, which keep their numbers whatever roles the others of their table have. */
export function columnsNamed(list: string, { labels, table }: Columns): number[] {
  if (table?.samples !== 'rows') return parseColumns(list, labels);
  return parseList(list, table.columns, table.counted).flatMap((j) => table.columns[j].place ?? []);
}

/** Throws if a list names a column that the data do not have. */
export function checkList(list: string, { labels, table }: Columns): void {
  if (table) parseList(list, table.columns, table.counted);
  else parseColumns(list, labels);
}

/** The list that names some of a reading's columns. */
export function listOf(places: readonly number[], { table }: Columns): string {
  const numbers = new Map(table?.samples === 'rows' ? table.columns.map(({ place, number }) => [place, number]) : []);
  return listOfNumbers(places.map((place) => numbers.get(place) ?? place + 1));
}

/** The options that give some columns of a table a role, with the list of those to keep brought into line. */
export function roleChange(
  { table }: Columns,
  options: ReadOptions,
  chosen: readonly TableColumn[],
  role: Role,
): Record<string, string> {
  if (!table) return {};
  const roles = withRoles(options.roles, table.columns, chosen, role);
  if (!options.columns) return { roles };
  const kept = parseList(options.columns, table.columns, table.counted).map((j) => table.columns[j]);
  const others = kept.filter((column) => !chosen.includes(column));
  return {
    roles,
    columns: listOfNumbers([...others, ...(role === 'value' ? chosen : [])].map(({ number }) => number)),
  };
}

export interface Selection {
  readonly values: Matrix;
  readonly labels: readonly string[];
  readonly rowLabels: readonly string[];
  /** The columns of the reading that were kept. */
  readonly items: number[];
}

/** Keeps the listed columns, and in a symmetric matrix the same rows. */
export function selectColumns(
  reading: Columns & Pick<Reading, 'kind' | 'values' | 'rowLabels'>,
  list: string | undefined,
): Selection {
  const { kind, values, labels, rowLabels, table } = reading;
  // A list names the file's columns, and where those became rows the others are gone already.
  if (list && table?.samples === 'columns') checkList(list, reading);
  if (!list || table?.samples === 'columns') return { values, labels, rowLabels, items: labels.map((_, j) => j) };
  const items = columnsNamed(list, reading);
  if (items.length === 0) throw new InputError(`None of the columns ${list} holds values.`);
  const rows = isTable(kind) ? rowLabels.map((_, i) => i) : items;
  return {
    values: tabulate(rows.length, items.length, (i, j) => values.data[rows[i] * values.cols + items[j]]),
    labels: items.map((j) => labels[j]),
    rowLabels: rows.map((i) => rowLabels[i]),
    items,
  };
}

/** A list that is at fault is refused when the problem is posed. Until then it keeps all, so that they can be shown. */
export function selectionToShow(reading: Parameters<typeof selectColumns>[0], list: string | undefined): Selection {
  try {
    return selectColumns(reading, list);
  } catch (error) {
    if (error instanceof InputError) return selectColumns(reading, undefined);
    throw error;
  }
}
