import { NO_DIAGONAL } from '../../solvers/diagonal-sdp/input.ts';
import { countOf, formatNumber } from '../../words/numbers.ts';
import type { Words } from '../problem.ts';
import type { LeastDistanceAnswer } from './answer.ts';

export const words: Words<LeastDistanceAnswer> = {
  label: 'Nearest diagonal',
  objective: 'Distance ∥x − a∥',
  finding({ status, objective, answer }): string | undefined {
    if (status === 'infeasible') return NO_DIAGONAL;
    if (status !== 'solved') return undefined;
    return `the nearest diagonal is ${formatNumber(objective, 6)} from the target, with rank ${answer.rank} and ${countOf(answer.activeBounds.length, 'bound')} reached.`;
  },
  figures: ({ answer }) => [['rank', `${answer.rank}`]],
};
