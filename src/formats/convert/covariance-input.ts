import { InputError } from '../../words/input-error.ts';
import type { Warning } from '../../words/warning.ts';
import { wordsFor } from '../core/options.ts';
import type { Kind, Reading, ReadOptions } from '../core/reading.ts';
import { columnsNamed, type Selection, selectColumns } from '../meaning/columns.ts';
import type { Converted } from './converted.ts';
import { reversedCovariances, reversedScores } from './reversal.ts';
import { covarianceOfScores, type Rows } from './to-covariances.ts';

function refuseMissing({ values, labels }: Selection, kind: Kind, takesGaps: boolean): void {
  const isNeeded = (at: number): boolean => !takesGaps || (kind === 'covariance' && at % (values.cols + 1) === 0);
  const at = values.data.findIndex((value, place) => Number.isNaN(value) && isNeeded(place));
  if (at < 0) return;
  const [i, j] = [Math.floor(at / values.cols), at % values.cols];
  const cell = i === j ? `the diagonal entry of ${labels[i]}` : `the entry for ${labels[i]} and ${labels[j]}`;
  throw new InputError(
    `Row ${i + 1}, column ${j + 1}, ${cell}, is missing. This problem needs all of the ${takesGaps ? 'variances' : wordsFor('kind', kind)}: fill it in, or leave the item out.`,
    { row: i + 1, column: j + 1 },
  );
}

function sizeWarnings(
  { values }: Selection,
  used: number,
  noun: Rows,
  { table }: Reading,
  { missing, columns: columnList }: ReadOptions,
): Warning[] {
  if (!missing && used < values.rows / 2) {
    const text = `Only ${used} of the ${values.rows} ${noun} have nothing missing, and the rest were dropped.`;
    return [{ id: 'many-dropped', text, mend: { label: 'Use each pair', reading: { missing: 'pairwise' } } }];
  }
  if (used >= values.cols) return [];
  const columns = noun === 'people' ? 'items' : 'columns';
  const text = `There are more ${columns} (${values.cols}) than ${noun} (${used}), so their covariances are singular and mostly chance. Choose fewer ${columns}, or check that the table is the right way round.`;
  const canTurn = table?.samples === 'rows' && !columnList && values.cols > 2 * values.rows;
  return [
    {
      id: 'few-rows',
      text,
      mend: canTurn ? { label: 'Turn the table round', reading: { samples: 'columns' } } : undefined,
    },
  ];
}

/** The chosen columns, reversed where asked: a matrix as it is, and scores as their covariances. */
export function covarianceInput(
  reading: Reading,
  options: ReadOptions,
  noun: Rows = 'rows',
  takesGaps: boolean = false,
): Converted {
  const { kind } = reading;
  const kept = selectColumns(reading, options.columns);
  const { labels, items } = kept;
  if (kind !== 'scores') refuseMissing(kept, kind, takesGaps);

  const named = new Set(options.reversed ? columnsNamed(options.reversed, reading) : []);
  const reversed = items.flatMap((item, j) => (named.has(item) ? [j] : []));
  const reverse = kind === 'scores' ? reversedScores : reversedCovariances;
  const values = reversed.length > 0 ? reverse(kept.values, reversed) : kept.values;
  const said = reversed.length > 0 ? [`Reversed: ${reversed.map((j) => labels[j]).join(', ')}.`] : [];
  if (kind !== 'scores') return { input: { matrix: values, labels }, notes: said, items, reversed };
  const { missing = 'listwise' } = options;
  const { matrix, people, notes } = covarianceOfScores(values, labels, missing, noun, takesGaps);
  const warnings = sizeWarnings(kept, people, noun, reading, options);
  return {
    input: { matrix, labels },
    notes: [...notes, ...said],
    warnings,
    items,
    reversed,
    scores: values,
    people,
    missing,
  };
}
