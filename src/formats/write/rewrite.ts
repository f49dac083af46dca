import { sheetOf } from '../cases/sheet.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Reading, ReadOptions } from '../core/reading.ts';
import { ROLES, type TableShape } from '../core/table-shape.ts';
import { listOfNumbers, parseList, withRoles } from '../meaning/lists.ts';
import { readText } from '../read.ts';
import { isNumeric } from '../text/numbers.ts';
import { csvText } from './data.ts';
import { writeTable } from './write.ts';

/** The options that are about the values, not about how the text was laid out. */
const LASTING: readonly (keyof ReadOptions)[] = [
  'columns',
  'reversed',
  'missing',
  'conversion',
  'metric',
  'asymmetry',
  'empty',
  'negative',
  'guess',
];

function tableText(reading: Reading, edited: number): string {
  const { rowNames, columns, indexOf } = sheetOf(reading);
  const rows = rowNames.map((_, i) =>
    columns.map(({ place, texts }) => {
      const text = texts?.[i] ?? '';
      if (place === undefined) return text && csvText(text);
      const value = reading.values.data[indexOf(i, place)];
      if (!Number.isNaN(value)) return String(value);
      // A word that has no code yet is not lost.
      return text && !isNumeric(text) && indexOf(i, place) !== edited ? csvText(text) : 'NA';
    }),
  );
  return [columns.map(({ name }) => csvText(name)), ...rows].map((cells) => `${cells.join(',')}\n`).join('');
}

function shapeOf(text: string, options: ReadOptions): TableShape | undefined {
  try {
    return readText(text, options).table;
  } catch (error) {
    return error instanceof AmbiguousInput ? error.reading?.table : undefined;
  }
}

/** Coded answers are numbers in the new text, so its columns may have other numbers, and be guessed otherwise. */
function tableOptions(text: string, { table, guesses }: Reading, given: ReadOptions): ReadOptions {
  if (!table) return given;
  const { columns, counted, samples } = table;
  const metric = guesses.find(({ option }) => option === 'metric')?.value as ReadOptions['metric'];
  const labels = columns[0].role === 'label' ? 'both' : 'row';
  const layout: ReadOptions = {
    ...given,
    labels,
    samples,
    layout: 'table',
    decimal: 'point',
    ...(metric && { metric }),
  };
  const fresh = shapeOf(text, { ...layout, columns: undefined })?.columns;
  if (fresh?.length !== columns.length) return layout;
  const differing = (role: string): typeof fresh =>
    fresh.filter(({ ownRole }, j) => columns[j].role === role && ownRole !== role);
  const roles = ROLES.reduce((list, role) => withRoles(list || undefined, fresh, differing(role), role), '');
  const lists = (samples === 'rows' ? (['columns', 'reversed'] as const) : []).flatMap((option) => {
    const places = given[option] ? parseList(given[option], columns, counted) : [];
    const numbers = places.filter((j) => columns[j].role === 'value').map((j) => fresh[j].number);
    return given[option] ? [[option, listOfNumbers(numbers)]] : [];
  });
  return { ...layout, ...Object.fromEntries(lists), ...(roles && { roles }) };
}

/**
 * A reading as CSV, after one of its values was edited, and the options under which that text means the same.
 * A table keeps all of its columns.
 */
export function rewritten(
  reading: Reading,
  edited: number,
): { text: string; optionsFor(given: ReadOptions): ReadOptions } {
  const { kind, labels, rowLabels, values, table } = reading;
  const text = table ? tableText(reading, edited) : writeTable({ id: 'data', labels, rowLabels, values }, 'csv');
  const optionsFor = (given: ReadOptions): ReadOptions => {
    const lasting = Object.fromEntries(LASTING.flatMap((option) => (given[option] ? [[option, given[option]]] : [])));
    return tableOptions(text, reading, { ...lasting, kind, labels: 'both' });
  };
  return { text, optionsFor };
}
