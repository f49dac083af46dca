import { countOf, formatNumber, formatPercent } from '../../words/numbers.ts';
import { EXACT, relativeChange } from '../change-size.ts';
import type { Figure, Finished, Posed, Words } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';
import { type Diagnosis, mostToBlame } from './diagnosis.ts';

const BLAMED: number = 3;

/** "Bonds (31%), Shares (24%)" */
export function blameWords(diagnosis: Diagnosis, labels: readonly string[]): string {
  return mostToBlame(diagnosis, BLAMED)
    .map((i) => `${labels[i]} (${formatPercent(diagnosis.blame[i], 2)})`)
    .join(', ');
}

/** Whether no entry that has a weight had to move. */
export function isUnchanged({ objective, answer }: Finished<CorrelationAnswer>, posed: Posed): boolean {
  return (
    relativeChange(answer.isWeighted && objective > 0 ? (answer.changes?.largest ?? 0) : objective, posed) <= EXACT
  );
}

function finding(result: Finished<CorrelationAnswer>, posed: Posed): string | undefined {
  const { conflict, options, held, filled, isWeighted } = result.answer;
  if (conflict) return `no valid matrix has all the held entries${options.floor ? ' and stays above the floor' : ''}.`;
  if (result.status !== 'solved') return undefined;
  const gaps = countOf(filled, 'gap');
  if (isUnchanged(result, posed)) {
    return filled > 0
      ? `the matrix is valid with ${gaps} filled, and no other entry had to move.`
      : 'this is already a valid correlation matrix.';
  }
  const change = `the least ${isWeighted ? 'weighted ' : ''}change`;
  if (held > 0) return `the matrix is made valid by ${change} outside its held entries.`;
  return `the matrix is made valid by ${change}${filled > 0 ? `, with ${gaps} filled` : ' to its correlations'}.`;
}

function figures({ answer }: Finished<CorrelationAnswer>, { input }: Posed): Figure[] {
  const { rank, diagnosis, changes, rounding, range } = answer;
  const rows: Figure[] = [['rank', `${rank}`]];
  if (diagnosis) rows.push(['least eigenvalue given', formatNumber(diagnosis.leastEigenvalue, 3)]);
  if (diagnosis?.below) rows.push(['most to blame', blameWords(diagnosis, input.labels)]);
  if (changes && changes.largest > 0) {
    rows.push(
      ['largest change', formatNumber(changes.largest, 3)],
      ['typical change', formatNumber(changes.typical, 3)],
    );
  }
  if (rounding && 'floor' in rounding) rows.push(['floor for rounding', formatNumber(rounding.floor)]);
  if (range) rows.push(['range', `${formatNumber(range.least)} to ${formatNumber(range.most)}`]);
  return rows;
}

export const words: Words<CorrelationAnswer> = {
  label: 'Nearest correlations',
  objective: 'Distance from the data',
  finding,
  figures,
};
