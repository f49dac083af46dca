import type { MetadataColumn } from '../../../formats/core/reading.ts';
import { joinMetadata, readMetadata } from '../../../formats/table/metadata.ts';
import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { maxAbs } from '../../../linalg/vector.ts';
import type { ProblemInput } from '../../../solvers/method.ts';
import { InputError } from '../../../words/input-error.ts';
import { countOf } from '../../../words/numbers.ts';
import { listed, quoted } from '../../../words/phrases.ts';
import type { SolveOptions } from '../../problem.ts';
import { leftOutOf, withoutPairs } from '../data.ts';

/** The items that have a group, checked and ready to be tested. */
export interface Grouping {
  /** The column's name. */
  readonly by: string;
  readonly names: readonly string[];
  /** Each item's place among the names. */
  readonly codes: Uint16Array;
  /** The squared distances, over the square of `scale`. */
  readonly squared: Matrix;
  readonly scale: number;
  readonly notes: readonly string[];
}

/** Each item's group, if it has one. Numbers count as names. */
export function namesOf(column: MetadataColumn): readonly (string | undefined)[] {
  if (column.type === 'categorical') return column.values;
  return Array.from(column.values, (x) => (Number.isNaN(x) ? undefined : String(x)));
}

function checkSizes(by: string, names: readonly string[], codes: Uint16Array): void {
  if (names.length < 2) {
    throw new InputError(`A test needs two groups or more, and ${quoted(by)} has ${countOf(names.length, 'group')}.`);
  }
  const lone = names.filter((_, code) => codes.indexOf(code) === codes.lastIndexOf(code));
  if (lone.length === 0) return;
  const fault = `${listed(lone.map(quoted))} ${lone.length > 1 ? 'have' : 'has'} only one`;
  throw new InputError(
    `Each group needs two items or more, but in ${quoted(by)} ${fault}. Merge it, or leave it blank.`,
  );
}

export function groupingOf(input: ProblemInput, column: MetadataColumn, options: SolveOptions): Grouping {
  const { labels } = input;
  const values = namesOf(column);
  const items = labels.flatMap((_, i) => (values[i] === undefined ? [] : i));
  const names = [...new Set(items.map((i) => String(values[i])))].sort(
    new Intl.Collator('en', { numeric: true }).compare,
  );
  const codes = Uint16Array.from(items, (i) => names.indexOf(String(values[i])));
  checkSizes(column.name, names, codes);

  const { rows: n, data } = withoutPairs(input.matrix, leftOutOf(options, labels));
  const squared = tabulate(items.length, items.length, (i, j) => data[items[i] * n + items[j]]);
  const gap = squared.data.findIndex(Number.isNaN);
  if (gap >= 0) {
    const pair = [Math.floor(gap / items.length), gap % items.length].map((i) => labels[items[i]]).join(' and ');
    throw new InputError(`A test of groups needs every distance, and that between ${pair} is missing or left out.`);
  }
  const scale = maxAbs(squared.data);
  if (scale === 0) throw new InputError('The distances are all zero, so the groups cannot be tested.');
  for (let at = 0; at < squared.data.length; at++) squared.data[at] = (squared.data[at] / scale) ** 2;

  const others = labels.filter((_, i) => values[i] === undefined);
  const notes = [
    others.length > 0 && `The test of groups leaves out the items with no ${column.name}: ${listed(others)}.`,
    column.type === 'numeric' && `The numbers in ${quoted(column.name)} were taken as the names of groups.`,
    input.weights !== undefined && 'The test of groups does not use the weights.',
  ].filter((note) => note !== false);
  return { by: column.name, names, codes, squared, scale, notes };
}

function columnNamed(columns: readonly MetadataColumn[], by: string | undefined): MetadataColumn {
  const column =
    by === undefined && columns.length === 1
      ? columns[0]
      : (columns.find(({ name }) => name === by) ??
        columns.find(({ name }) => name.toLowerCase() === by?.toLowerCase()));
  if (column) return column;
  if (columns.length === 0) throw new InputError('The data have no column of groups. Give a table of groups as well.');
  const fault = by === undefined ? 'Say by which column to group.' : `There is no column of groups ${quoted(by)}.`;
  throw new InputError(`${fault} Choose from: ${columns.map(({ name }) => name).join(', ')}.`);
}

/** The groups that a script asked for: from a second table, from a list, or from a column of the data. */
export function chosenGroups(input: ProblemInput, options: SolveOptions): Grouping | undefined {
  const { groups, by } = options;
  if (groups === undefined && by === undefined) return undefined;
  if (typeof groups !== 'object') {
    const columns = groups === undefined ? input.groups : joinMetadata(readMetadata(groups), input.labels).columns;
    return groupingOf(input, columnNamed(columns ?? [], by), options);
  }
  if (groups.length !== input.labels.length) {
    throw new InputError(
      `The list of groups has ${groups.length} entries, for ${countOf(input.labels.length, 'item')}.`,
    );
  }
  const values = Array.from(groups, (group) => (group === null || group === undefined ? undefined : String(group)));
  return groupingOf(input, { name: by ?? 'group', type: 'categorical', values, categories: [] }, options);
}
