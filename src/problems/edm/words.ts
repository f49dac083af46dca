import { countOf, formatPercent } from '../../words/numbers.ts';
import { EXACT, relativeChange } from '../change-size.ts';
import type { Words } from '../problem.ts';
import type { EdmAnswer } from './answer.ts';

export const words: Words<EdmAnswer> = {
  label: 'Nearest distances',
  objective: 'Change in squared distances ∥F − D∥',
  finding({ status, objective, answer }, posed): string | undefined {
    const change = relativeChange(objective, posed);
    const dimensions = countOf(answer.rank, 'dimension');
    if (status === 'local-minimum')
      return `the best fit found in ${dimensions} misses by ${formatPercent(change, 2)}. A better one is not ruled out.`;
    if (status !== 'solved') return undefined;
    if (change <= EXACT)
      return `${posed.hasMissing ? 'the known' : 'these'} distances are Euclidean, in ${dimensions}.`;
    return `changing the squared distances by ${formatPercent(change, 2)} makes them Euclidean, in ${dimensions}.`;
  },
  figures: ({ answer }) => [['dimension', `${answer.rank}`]],
};
