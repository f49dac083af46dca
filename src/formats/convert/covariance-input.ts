import { InputError } from '../../words/input-error.ts';
import { wordsFor } from '../core/options.ts';
import type { Kind, Reading, ReadOptions } from '../core/reading.ts';
import { parseColumns, type Selection, selectColumns } from '../meaning/columns.ts';
import type { Converted } from './converted.ts';
import { reversedCovariances, reversedScores } from './reversal.ts';
import { covarianceOfScores } from './to-covariances.ts';

function refuseMissing({ values, labels }: Selection, kind: Kind): void {
  const at = values.data.findIndex(Number.isNaN);
  if (at < 0) return;
  const [i, j] = [Math.floor(at / values.cols), at % values.cols];
  const cell = i === j ? `the diagonal entry of ${labels[i]}` : `the entry for ${labels[i]} and ${labels[j]}`;
  throw new InputError(
    `Row ${i + 1}, column ${j + 1}, ${cell}, is missing. This problem needs all of the ${wordsFor('kind', kind)}: fill it in, or leave the item out.`,
    { row: i + 1, column: j + 1 },
  );
}

/** The chosen columns, reversed where asked: a matrix as it is, and scores as their covariances. */
export function covarianceInput(reading: Reading, options: ReadOptions): Converted {
  const { kind } = reading;
  const kept = selectColumns(reading, options.columns);
  const { labels, items } = kept;
  if (kind !== 'scores') refuseMissing(kept, kind);

  const named = new Set(options.reversed ? parseColumns(options.reversed, reading.labels) : []);
  const reversed = items.flatMap((item, j) => (named.has(item) ? [j] : []));
  const reverse = kind === 'scores' ? reversedScores : reversedCovariances;
  const values = reversed.length > 0 ? reverse(kept.values, reversed) : kept.values;
  const said = reversed.length > 0 ? [`Reversed: ${reversed.map((j) => labels[j]).join(', ')}.`] : [];
  if (kind !== 'scores') return { input: { matrix: values, labels }, notes: said, items, reversed };
  const { matrix, people, notes } = covarianceOfScores(values, labels, options.missing ?? 'listwise');
  return { input: { matrix, labels }, notes: [...notes, ...said], items, reversed, scores: values, people };
}
