import { fromRows, rowOf } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { wordsFor } from '../core/options.ts';
import type { MetadataColumn, Reading, ReadOptions } from '../core/reading.ts';
import { type Selection, selectColumns } from '../meaning/columns.ts';
import type { Converted } from './converted.ts';
import {
  DEFAULT_CONVERSION,
  DEFAULT_METRIC,
  emptyRows,
  squaredDistancesOfPoints,
  squaredDistancesOfSimilarities,
} from './to-distances.ts';

function groupAmong(group: MetadataColumn, rows: readonly number[]): MetadataColumn {
  if (group.type === 'numeric') return { ...group, values: Float64Array.from(rows, (i) => group.values[i]) };
  const values = rows.map((i) => group.values[i]);
  return { ...group, values, categories: group.categories.filter((category) => values.includes(category)) };
}

function betweenRows(all: Selection, { groups, holdsCounts }: Reading, options: ReadOptions): Converted {
  const { metric = DEFAULT_METRIC } = options;
  const empty = new Set(options.empty === 'drop' ? emptyRows(all.values) : []);
  const rows = [...all.rowLabels.keys()].filter((i) => !empty.has(i));
  if (rows.length === 0) throw new InputError('All of the samples are empty.');
  const values = empty.size > 0 ? fromRows(rows.map((i) => rowOf(all.values, i))) : all.values;
  const labels = rows.map((i) => all.rowLabels[i]);
  const distance = wordsFor('metric', metric);
  const advice = holdsCounts && !options.metric ? ' For counts, Bray–Curtis is the usual metric.' : '';
  const dropped = [...empty].map((i) => quoted(all.rowLabels[i]));
  return {
    input: { matrix: squaredDistancesOfPoints({ ...all, values, rowLabels: labels }, metric), labels },
    notes: [
      ...(dropped.length > 0 ? [`Left out as empty: ${listed(dropped)}.`] : []),
      `The distances between the ${holdsCounts ? 'samples' : 'rows'} are ${distance}.${advice}`,
    ],
    items: all.items,
    distance,
    groups: groups?.map((group) => groupAmong(group, rows)),
  };
}

/** The chosen columns as squared distances. */
export function distanceInput(reading: Reading, options: ReadOptions): Converted {
  const { kind } = reading;
  const selection = selectColumns(reading, options.columns);
  const { values, labels, items } = selection;
  if (kind === 'squared-distances') return { input: { matrix: values, labels }, notes: [], items };
  if (kind === 'distances') {
    return { input: { matrix: { ...values, data: values.data.map((d) => d * d) }, labels }, notes: [], items };
  }
  if (kind === 'points') return betweenRows(selection, reading, options);
  const conversion = options.conversion ?? DEFAULT_CONVERSION;
  const input = { matrix: squaredDistancesOfSimilarities(selection, conversion), labels };
  const note = `The ${wordsFor('kind', kind)} s became the distances ${wordsFor('conversion', conversion)}.`;
  return { input, notes: [note], items };
}
