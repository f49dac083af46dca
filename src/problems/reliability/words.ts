import { NO_DIAGONAL } from '../../solvers/diagonal-sdp/input.ts';
import { formatFixed } from '../../words/numbers.ts';
import type { Words } from '../problem.ts';
import type { ReliabilityAnswer } from './answer.ts';

export const words: Words<ReliabilityAnswer> = {
  label: 'Test reliability',
  objective: 'Error variance Σθ',
  finding({ status, answer }): string | undefined {
    if (status === 'infeasible') return NO_DIAGONAL;
    if (status !== 'solved') return undefined;
    if (answer.theta.length === 1) return 'there is only one item, and one item alone says nothing about reliability.';
    return `the greatest lower bound on reliability is ${formatFixed(answer.glb, 3)}, where Cronbach’s α gives ${formatFixed(answer.alpha, 3)}.`;
  },
  figures: ({ status, answer }) => [
    ['glb', `${status === 'solved' ? '' : 'at most '}${formatFixed(answer.glb, 6)}`],
    ['lambda2', formatFixed(answer.lambda2, 6)],
    ['alpha', formatFixed(answer.alpha, 6)],
    ['rank', `${answer.rank}`],
  ],
};
