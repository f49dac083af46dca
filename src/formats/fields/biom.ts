import { fromRows } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { type DeclaredColumn, readDeclared } from '../cases/declared.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems, checkSparse } from '../core/limits.ts';

interface Entry {
  readonly id?: unknown;
  readonly metadata?: Readonly<Record<string, unknown>> | null;
}

/** As the file claims it to be: every part is checked before use. */
interface Biom {
  readonly rows: readonly Entry[];
  readonly columns: readonly Entry[];
  readonly data: readonly (readonly number[])[];
  readonly shape?: unknown;
  readonly matrix_type?: unknown;
}

const MOST_GROUPINGS: number = 200;

function refusal(cause: string): InputError {
  return new InputError(`This BIOM table is damaged: ${cause}.`);
}

function isNumbers(row: unknown, length: number): boolean {
  return Array.isArray(row) && row.length === length && row.every(Number.isFinite);
}

/** One list of counts for each feature. */
function countsOf({ rows, columns, data, matrix_type: type }: Biom): readonly ArrayLike<number>[] {
  if (type === 'dense') {
    const odd = data.findIndex((row) => !isNumbers(row, columns.length));
    if (odd >= 0) throw refusal(`row ${odd + 1} of its data is not ${countOf(columns.length, 'number')}`);
    if (data.length !== rows.length)
      throw refusal(`it names ${countOf(rows.length, 'feature')}, but has ${countOf(data.length, 'row')} of data`);
    return data;
  }
  if (type !== 'sparse') throw refusal('its matrix_type is neither "dense" nor "sparse"');
  const counts = rows.map(() => new Float64Array(columns.length));
  for (const [k, entry] of data.entries()) {
    if (!isNumbers(entry, 3) || counts[entry[0]]?.[entry[1]] !== 0)
      throw refusal(`entry ${k + 1} of its data is not a row, a column and a count for a new cell of the table`);
    counts[entry[0]][entry[1]] = entry[2];
  }
  return counts;
}

function groupsOf(samples: readonly Entry[], { notes }: Context): DeclaredColumn[] {
  const names = [...new Set(samples.flatMap(({ metadata }) => Object.keys(metadata ?? {})))];
  if (names.length > MOST_GROUPINGS)
    notes.push(`Only the first ${MOST_GROUPINGS} fields of the samples' metadata were kept.`);
  return names.slice(0, MOST_GROUPINGS).map((name) => ({
    name,
    role: 'group',
    cells: samples.map(({ metadata }) => textOf(metadata?.[name])),
  }));
}

function textOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

/** BIOM 1.0, which is JSON with features in rows and samples in columns. */
export function readBiom(text: string, context: Context): Parsed | undefined {
  if (!/^\s*\{/.test(text) || !/"matrix_type"\s*:|"Biological Observation Matrix/.test(text)) return undefined;
  let biom: Biom;
  try {
    biom = JSON.parse(text);
  } catch {
    throw refusal('it is not valid JSON, and may be cut short');
  }
  const { rows, columns, data, shape } = biom;
  const isNamed = (entries: readonly Entry[]): boolean =>
    Array.isArray(entries) && entries.length > 0 && entries.every((entry) => entry?.id !== undefined);
  if (!isNamed(rows) || !isNamed(columns) || !Array.isArray(data))
    throw refusal('it needs "rows" and "columns" that each have an "id", and "data"');
  checkItems(Math.min(rows.length, columns.length));
  checkSparse(rows.length * columns.length, biom.matrix_type === 'dense' ? Infinity : data.length);
  if (shape !== undefined && textOf(shape) !== `[${rows.length},${columns.length}]`)
    throw refusal(
      `its shape is not that of its ${countOf(rows.length, 'feature')} and ${countOf(columns.length, 'sample')}`,
    );
  const features = countsOf(biom).map(
    (cells, i): DeclaredColumn => ({ name: textOf(rows[i].id), role: 'value', cells }),
  );
  context.traits.push('BIOM');
  if (rows.some(({ metadata }) => metadata))
    context.notes.push('The features’ metadata, such as their taxonomy, was left out.');
  const names: DeclaredColumn = { name: 'sample', role: 'label', cells: columns.map(({ id }) => textOf(id)) };
  if (context.options.guess === 'plain') {
    const values = fromRows(features.map(({ cells }) => cells as ArrayLike<number>));
    return {
      values,
      labels: Array.from(names.cells, String),
      rowLabels: features.map(({ name }) => name),
      isCases: true,
    };
  }
  return readDeclared(
    { columns: [names, ...features, ...groupsOf(columns, context)], samples: 'rows', holdsCounts: true },
    context,
  );
}
