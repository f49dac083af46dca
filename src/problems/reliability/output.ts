import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import type { Output } from '../problem.ts';
import {
  changeTable,
  difference,
  figureTable,
  itemTable,
  offer,
  type ResultTable,
  squareTable,
  withSolvedDiagonal,
} from '../result-tables.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { analyseItems } from './item-analysis.ts';

export const output: Output<ReliabilityAnswer> = {
  fields: ({ theta, glb, alpha, lambda2 }) => ({ theta, glb, alpha, lambda2 }),
  matrix: withSolvedDiagonal,
  tables(answer, { input: { matrix, labels }, people = Number.NaN, reversed = [] }): ResultTable[] {
    const { glb, alpha, lambda2, theta } = answer;
    const solved = (): Matrix => withSolvedDiagonal(answer, matrix);
    return [
      offer('summary', 'Reliability figures', () =>
        figureTable({ glb, alpha, lambda2, 'error variance': sum(theta), items: theta.length, people }),
      ),
      itemTable(labels, () => {
        const { items } = analyseItems(matrix);
        return {
          variance: diagonalOf(matrix),
          'common variance': answer.diagonal,
          'error variance': theta,
          'at bound': items.map((_, i) => Number(answer.activeBounds.includes(i))),
          reversed: items.map((_, i) => Number(reversed.includes(i))),
          'rest correlation': items.map((item) => item.restCorrelation),
          'alpha without it': items.map((item) => item.ifDropped.alpha),
          'lambda2 without it': items.map((item) => item.ifDropped.lambda2),
        };
      }),
      changeTable(labels, () => difference(solved(), matrix)),
      squareTable('result', 'Result matrix', labels, solved),
    ];
  },
};
