import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import { type Context, settle } from '../core/context.ts';
import { checkCells } from '../core/limits.ts';
import { guessOf } from '../core/options.ts';
import { chooseValue } from '../table/value-column.ts';
import type { Cases, Column, Profile } from './column.ts';
import { COUNT_NAME, findLayout, firstRepeat, TAXON_NAME, VALUE_NAME } from './long-layout.ts';

const MOST_COLUMNS: number = 16;

/** A table with a row for each case and item, as one with a column for each item. Undefined for any other table. */
export function widened(table: Cases, profiles: readonly Profile[], context: Context): Cases | undefined {
  const { options, notes, traits } = context;
  const { columns, rows, line } = table;
  const isAsked = options.layout === 'long' || options.value !== undefined;
  const isSettled = table.samples !== undefined || options.samples === 'columns';
  if (!isAsked && (isSettled || options.layout || options.guess === 'plain' || columns.length > MOST_COLUMNS))
    return undefined;
  const layout = findLayout(table, profiles, isAsked, options.value);
  if (!layout && !isAsked) return undefined;
  if (!layout) {
    throw new InputError('This is not a long table, which has a column of cases, one of items and one of values.');
  }
  const { cases, items } = layout;
  const [who, what] = [columns[cases.j], columns[items.j]];
  const whereIs = (i: number): string => (line ? `Line ${line(i)}` : `Row ${i + 1}`);
  const nameless = items.firstRows.find((i) => what.text(i) === '');
  if (nameless !== undefined) {
    throw new InputError(`${whereIs(nameless)}: this row of a long table names no item.`, { line: line?.(nameless) });
  }
  const repeat = firstRepeat(cases, items);
  if (repeat >= 0) {
    throw new AmbiguousInput(
      `${whereIs(repeat)}: ${quoted(who.text(repeat))} has a second value for ${quoted(what.text(repeat))}. A long table needs one row for each case and item.`,
      [guessOf('layout', '', ['table'])],
      undefined,
      { line: line?.(repeat) },
    );
  }
  const names = columns.map(({ name }) => name);
  const likely = layout.values.filter((j) => VALUE_NAME.test(names[j]) || COUNT_NAME.test(names[j]));
  const value = columns[chooseValue(names, layout.values, likely, context)];
  const [height, width] = [cases.firstRows.length, items.firstRows.length];
  checkCells(height * width);
  const rowAt = new Int32Array(height * width).fill(-1);
  for (let i = 0; i < rows; i++) rowAt[cases.ofRow[i] * width + items.ofRow[i]] = i;

  const holdsCounts = COUNT_NAME.test(value.name) || TAXON_NAME.test(what.name);
  const absent = holdsCounts ? 0 : Number.NaN;
  const spread = items.firstRows.map(
    (first, k): Column => ({
      ...value,
      name: what.text(first),
      namesRows: false,
      role: 'value',
      cell: (i) => (rowAt[i * width + k] < 0 ? absent : value.cell(rowAt[i * width + k])),
      text: (i) => (rowAt[i * width + k] < 0 ? '' : value.text(rowAt[i * width + k])),
    }),
  );
  const ofCase = (column: Column): Column => ({
    ...column,
    isNumeric: false,
    namesRows: column === who,
    cell: (i) => column.cell(cases.firstRows[i]),
    text: (i) => column.text(cases.firstRows[i]),
  });
  const others = columns.filter((column) => ![who, what, value].includes(column));
  const kept = others.filter(({ text }) => cases.ofRow.every((k, i) => text(i) === text(cases.firstRows[k])));
  const lost = others.filter((column) => !kept.includes(column)).map(({ name }) => quoted(name));
  settle(context, guessOf('layout', 'long'));
  traits.push('from a long table');
  if (who.name)
    notes.push(
      `The long table was spread out: a row for each ${quoted(who.name)}, a column for each ${quoted(what.name)}.`,
    );
  if (holdsCounts && rows < height * width)
    notes.push(`Taken as 0: ${countOf(height * width - rows, 'count')} not listed.`);
  if (lost.length > 0) notes.push(`Left out, as varying within a row: ${listed(lost)}.`);
  return {
    columns: [ofCase(who), ...spread, ...kept.map(ofCase)],
    rows: height,
    samples: 'rows',
    holdsCounts: holdsCounts || undefined,
  };
}
