import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { errorAt } from '../core/context.ts';
import { checkBytes } from '../core/limits.ts';
import type { MetadataColumn } from '../core/reading.ts';
import { matchLabels } from '../text/label-text.ts';
import { linesOf, tidy } from '../text/lines.ts';
import { isMissing, parseNumber } from '../text/numbers.ts';
import { type Separator, split } from '../text/split.ts';
import { labelOf } from './grid.ts';

/** A table of facts about the items, as text. */
export interface Metadata {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Of each column, where a QIIME 2 file declares it. */
  readonly types: readonly string[];
}

export interface JoinedMetadata {
  /** The name of the column that holds the labels. */
  readonly key: string;
  readonly columns: readonly MetadataColumn[];
  /** The items that the table has no row for. */
  readonly unmatchedItems: readonly string[];
  /** The labels in the table that are no item's. */
  readonly unmatchedRows: readonly string[];
}

const SEPARATORS: readonly Separator[] = ['tab', 'semicolon', 'bar', 'comma', 'spaces'];
/** QIIME's headings that begin like a comment. */
const HASHED_HEADER: RegExp = /^#(?:sample ?id|otu ?id)\b/i;
const UNKNOWN: RegExp = /^(?:not (?:applicable|collected|provided)|missing: .*|restricted access)$/i;

export function readMetadata(text: string): Metadata {
  checkBytes(text.length, 'The table');
  const lines = linesOf(tidy(text));
  const all = Array.from({ length: lines.count }, (_, i) => ({ text: lines.text(i), line: lines.number(i) }));
  const [header, ...body] = all.filter((row) => !row.text.startsWith('#') || HASHED_HEADER.test(row.text));
  if (body.length === 0) throw new InputError('The table needs a row of headings and a row for each item.');
  const separator = SEPARATORS.find((candidate) =>
    [header, body[0]].every((row) => split(row.text, candidate).length > 1),
  );
  if (!separator) throw new InputError('The table needs a column of labels and at least one other.');

  const cellsOf = (row: string): string[] => split(row, separator).map(labelOf);
  const headings = cellsOf(header.text.replace(/^#/, ''));
  const rows = body.map((row) => cellsOf(row.text));
  // R's write.table leaves out the heading of the labels.
  const names = rows.every((row) => row.length === headings.length + 1 && row.at(-1) !== '')
    ? ['', ...headings]
    : headings;
  const long = rows.findIndex((row) => row.slice(names.length).some((cell) => cell !== ''));
  if (long >= 0) throw errorAt(body[long].line, `this row has more cells than the ${names.length} headings.`);
  const types = cellsOf(all.find((row) => row.text.startsWith('#q2:types'))?.text ?? '').map((type) =>
    type.toLowerCase(),
  );
  return {
    names: names.map((name, j) => name || `column ${j + 1}`),
    rows: rows.filter((row) => row.some(Boolean)),
    types,
  };
}

export function columnOf(
  name: string,
  cells: readonly (string | undefined)[],
  declared: string | undefined,
): MetadataColumn {
  const isUnknown = (cell: string): boolean =>
    cell === '' || UNKNOWN.test(cell) || (isMissing(cell) && !/^none$/i.test(cell));
  const values = cells.map((cell) => (cell === undefined || isUnknown(cell) ? undefined : cell));
  const known = values.filter((cell) => cell !== undefined);
  const isNumeric = (mark: 'point' | 'comma'): boolean =>
    known.every((cell) => /\d/.test(cell) && !Number.isNaN(parseNumber(cell, mark)));
  const mark =
    declared === 'categorical' || known.length === 0 ? undefined : (['point', 'comma'] as const).find(isNumeric);
  if (mark)
    return { name, type: 'numeric', values: Float64Array.from(values, (cell) => parseNumber(cell ?? '', mark)) };
  const categories = [...new Set(known)].sort(new Intl.Collator('en', { numeric: true }).compare);
  return { name, type: 'categorical', values, categories };
}

/** Joins on the column that names most items. Labels match in spite of case, accents and punctuation. */
export function joinMetadata({ names, rows, types }: Metadata, labels: readonly string[]): JoinedMetadata {
  const joins = names.map((_, j) => {
    const rowOfItem = matchLabels(
      labels,
      rows.map((row) => row[j] ?? ''),
    );
    return { j, rowOfItem, matches: rowOfItem.filter((row) => row >= 0).length };
  });
  const { j: key, rowOfItem, matches } = joins.reduce((best, join) => (join.matches > best.matches ? join : best));
  if (matches === 0) {
    throw new InputError(
      `No label in the table is an item's: it has ${quoted(rows[0]?.[0] ?? '')}, and the items start with ${quoted(labels[0] ?? '')}.`,
    );
  }
  const used = new Set(rowOfItem);
  return {
    key: names[key],
    columns: names.flatMap((name, j) =>
      j === key
        ? []
        : [
            columnOf(
              name,
              rowOfItem.map((row) => rows[row]?.[j]),
              types[j],
            ),
          ],
    ),
    unmatchedItems: labels.filter((_, i) => rowOfItem[i] < 0),
    unmatchedRows: rows.filter((_, row) => !used.has(row)).map((row) => row[key] ?? ''),
  };
}
