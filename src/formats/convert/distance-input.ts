import { wordsFor } from '../core/options.ts';
import type { Reading, ReadOptions } from '../core/reading.ts';
import { selectColumns } from '../meaning/columns.ts';
import type { Converted } from './converted.ts';
import {
  DEFAULT_CONVERSION,
  DEFAULT_METRIC,
  squaredDistancesOfPoints,
  squaredDistancesOfSimilarities,
} from './to-distances.ts';

/** The chosen columns as squared distances. */
export function distanceInput(reading: Reading, options: ReadOptions): Converted {
  const { kind } = reading;
  const selection = selectColumns(reading, options.columns);
  const { values, labels, rowLabels, items } = selection;
  if (kind === 'squared-distances') return { input: { matrix: values, labels }, notes: [], items };
  if (kind === 'distances') {
    return { input: { matrix: { ...values, data: values.data.map((d) => d * d) }, labels }, notes: [], items };
  }
  if (kind === 'points') {
    const metric = options.metric ?? DEFAULT_METRIC;
    const input = { matrix: squaredDistancesOfPoints(selection, metric), labels: rowLabels };
    const distance = wordsFor('metric', metric);
    return {
      input,
      notes: [`The distances between the rows are ${distance}.`],
      items,
      distance,
      groups: reading.groups,
    };
  }
  const conversion = options.conversion ?? DEFAULT_CONVERSION;
  const input = { matrix: squaredDistancesOfSimilarities(selection, conversion), labels };
  const note = `The ${wordsFor('kind', kind)} s became the distances ${wordsFor('conversion', conversion)}.`;
  return { input, notes: [note], items };
}
