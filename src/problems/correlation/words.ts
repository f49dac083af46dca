import { EXACT, relativeChange } from '../change-size.ts';
import type { Words } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';

export const words: Words<CorrelationAnswer> = {
  label: 'Nearest correlations',
  objective: 'Distance ∥A − X∥',
  finding({ status, objective }, posed): string | undefined {
    if (status !== 'solved') return undefined;
    if (relativeChange(objective, posed) <= EXACT) return 'this is already a valid correlation matrix.';
    return 'the matrix is made valid by the least possible change to its correlations.';
  },
  figures: ({ answer }) => [['rank', `${answer.rank}`]],
};
