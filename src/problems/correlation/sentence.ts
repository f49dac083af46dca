import { countOf, formatNumber } from '../../words/numbers.ts';
import type { Finished, Posed } from '../problem.ts';
import { type CorrelationAnswer, deliveredOf } from './answer.ts';
import { isUnchanged } from './words.ts';

function repairWords({ options: { floor }, diagnosis, held, filled, isWeighted }: CorrelationAnswer): string {
  const least = `least eigenvalue ${formatNumber(diagnosis?.leastEigenvalue ?? Number.NaN, 2)}`;
  const fault = floor
    ? `had an eigenvalue below ${formatNumber(floor)} (${least})`
    : filled > 0
      ? 'had no positive semidefinite completion'
      : `was not positive semidefinite (${least})`;
  const norm = `${isWeighted ? 'a weighted' : 'the'} Frobenius norm`;
  const holding = held > 0 ? `, with ${countOf(held, 'entry', 'entries')} held fixed` : '';
  return `${fault}, and was replaced by the nearest correlation matrix${floor ? ' without one' : ''} in ${norm}${holding}.`;
}

function fillingWords({ filled, filling, rank, matrix }: CorrelationAnswer): string {
  const were = countOf(filled, 'missing entry was', 'missing entries were');
  if (filling?.open.length === 0) return `${were} determined by the repair.`;
  if (!filling?.isCentred) return `${were} given valid values.`;
  return `${were} filled to maximise ${rank < matrix.rows ? 'the product of the nonzero eigenvalues' : 'the determinant'}.`;
}

/** What was done, for a report. Only a proved answer gets one. */
export function sentenceOf(result: Finished<CorrelationAnswer>, posed: Posed): string | undefined {
  if (result.status !== 'solved') return undefined;
  const { answer } = result;
  const { filled, rounding, options } = answer;
  const { matrix, changes } = deliveredOf(answer);
  const subject = `The ${matrix.rows} × ${matrix.rows} correlation matrix`;
  const valid = filled > 0 ? 'had a positive semidefinite completion' : 'was positive semidefinite';
  const floor = rounding && 'floor' in rounding ? rounding.floor : undefined;
  const raised = floor !== undefined && floor > (options.floor ?? 0);
  return [
    `${subject} ${isUnchanged(result, posed) ? `${valid}, and needed no repair.` : repairWords(answer)}`,
    filled > 0 &&
      fillingWords(answer)
        .replace(/^1 /, 'One ')
        .replace(/^(?=\d)/, 'Its '),
    floor !== undefined &&
      `${raised ? `An eigenvalue floor of ${formatNumber(floor)} keeps it` : 'It is'} positive definite at ${countOf(options.decimals ?? 0, 'decimal')}.`,
    changes !== undefined &&
      changes.largest > 0 &&
      `The largest change was ${formatNumber(changes.largest, 2)}, and the root mean square change ${formatNumber(changes.typical, 2)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
