import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { Table } from '../code/values.ts';
import type { Context, Parsed } from '../core/context.ts';
import { labelOf } from '../table/grid.ts';
import { readTable } from '../table/read-table.ts';
import type { Cell, Records } from '../table/records.ts';
import { isValue } from './numbers.ts';

function trimmed(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.trim() : cell;
}

function recordsFrom({ rows, lines }: Table): Records {
  return { count: rows.length, cells: (i) => rows[i].map(trimmed), line: (i) => lines?.[i] ?? i + 1, decimal: 'point' };
}

/** A data frame is read as its CSV would be, except that its headings and row names need no guessing. */
function readFrame(table: Table, labels: readonly string[], context: Context): Parsed {
  const { rowLabels, rows } = table;
  const body = recordsFrom(table);
  const records: Records = {
    ...body,
    count: body.count + 1,
    cells: (i) =>
      i === 0 ? [...(rowLabels ? [''] : []), ...labels] : [...(rowLabels?.slice(i - 1, i) ?? []), ...body.cells(i - 1)],
    line: (i) => body.line(Math.max(0, i - 1)),
  };
  const hasNames = rowLabels !== undefined || rows.every(([first]) => !isValue(String(first)));
  const declared = rowLabels || labels.some(isValue) ? (hasNames ? 'both' : 'row') : undefined;
  return readTable(records, {
    ...context,
    options: { ...context.options, labels: context.options.labels ?? declared },
  });
}

/** Reads a table whose labels were given apart from its cells. */
export function readLabelled(table: Table, context: Context): Parsed {
  const { labels, rowLabels } = table;
  const hasText = table.rows.some((row) => row.some((cell) => typeof cell === 'string' && !isValue(cell)));
  if (table.isFrame && labels && (hasText || !rowLabels)) return readFrame(table, labels, context);
  const records = recordsFrom(table);
  if (!labels && !rowLabels) return readTable(records, context);
  const options = {
    ...context.options,
    labels: 'none',
    layout: context.options.layout ?? (records.count > 1 ? 'table' : undefined),
  } as const;
  const parsed = readTable(records, { ...context, options, traits: [], guesses: [] }, { labels, rowLabels });
  if (parsed.table) return parsed;
  const { rows, cols } = parsed.values;
  // One list of names beside a table of cases may name its rows.
  const namesRows = !rowLabels && labels?.length === rows && rows !== cols && !parsed.values.data.some(Number.isNaN);
  if (!namesRows && labels && Math.abs(labels.length - cols) > Number(parsed.values.data.some(Number.isNaN))) {
    throw new InputError(`There are ${countOf(labels.length, 'label')} for ${countOf(cols, 'column')}.`);
  }
  if (rowLabels && rowLabels.length !== rows)
    throw new InputError(`There are ${countOf(rowLabels.length, 'row label')} for ${countOf(rows, 'row')}.`);
  const [across, down] = namesRows ? [undefined, labels] : [labels, rowLabels];
  return { ...parsed, labels: across?.map(labelOf), rowLabels: down?.map(labelOf) };
}
