import { formatNumber } from '../../words/numbers.ts';
import { EXACT, relativeChange } from '../change-size.ts';
import type { Words } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';

export const words: Words<CorrelationAnswer> = {
  label: 'Nearest correlations',
  objective: 'Distance ∥A − X∥',
  finding({ status, objective, answer }, posed): string | undefined {
    if (status !== 'solved') return undefined;
    if (relativeChange(objective, posed) <= EXACT) return 'this is already a valid correlation matrix.';
    return `this is not a valid correlation matrix. The nearest one is ${formatNumber(objective)} away, and has rank ${answer.rank}.`;
  },
  figures: ({ answer }) => [['rank', `${answer.rank}`]],
};
