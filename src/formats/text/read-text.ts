import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { readMatrixMarket } from '../fields/matrix-market.ts';
import { readMega } from '../fields/mega.ts';
import { readNexus } from '../fields/nexus.ts';
import { readPhylip } from '../fields/phylip.ts';
import { readTsplib } from '../fields/tsplib.ts';
import { labelOf } from '../table/grid.ts';
import { readTable } from '../table/read-table.ts';
import type { Labelled } from '../table/records.ts';
import { codeTable } from './code.ts';
import { delimitedRecords } from './delimited.ts';
import { jsonTable } from './json.ts';
import { latexTable } from './latex.ts';
import { lineFinder, tidy } from './lines.ts';

/** Each returns undefined for a text that is not in its format. */
const FIELD_READERS: readonly ((text: string, context: Context) => Parsed | undefined)[] = [
  readMatrixMarket,
  readNexus,
  readMega,
  readTsplib,
  readPhylip,
];

const NOTATIONS: Readonly<Record<string, (text: string) => Labelled | undefined>> = {
  JSON: jsonTable,
  LaTeX: latexTable,
  code: codeTable,
};

/** What NumPy, pandas, R and Julia print in place of the rows and columns that they leave out. */
const ELISION: RegExp =
  /(?:\d,? {1,20}|^ {0,20})(?:\.\.\.|[…⋮⋯]),?(?: +[-\d.…⋮]|(?<=^ *\.\.\.,?)$)|reached (?:'max' \/ )?getOption|^# .{0,5}\d+ more (?:rows|variables)/m;

function readLabelled({ records, labels, rowLabels }: Labelled, context: Context): Parsed {
  if (!labels && !rowLabels) return readTable(records, context);
  const options = {
    ...context.options,
    labels: 'none',
    layout: context.options.layout ?? (records.count > 1 ? 'table' : undefined),
  } as const;
  const parsed = readTable(records, { ...context, options, traits: [], guesses: [] });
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

export function parseText(given: string, context: Context): Parsed {
  const text = tidy(given);
  if (!/\S/.test(text)) throw new InputError('The input is empty.');
  for (const read of FIELD_READERS) {
    const parsed = read(text, context);
    if (parsed) return parsed;
  }
  const elision = /\.\.\.|[…⋮⋯]|getOption| more /.test(text) ? ELISION.exec(text) : undefined;
  if (elision)
    throw errorAt(
      lineFinder(text)(elision.index),
      'part of the matrix was left out when it was printed. Print all of it, or save it to a file.',
    );

  for (const [name, find] of context.options.separator ? [] : Object.entries(NOTATIONS)) {
    const table = find(text);
    if (!table) continue;
    context.traits.push(`from ${name}`);
    return readLabelled(table, context);
  }
  return readTable(delimitedRecords(text, context), context);
}
