import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import type { Output } from '../problem.ts';
import {
  changeTable,
  difference,
  itemTable,
  type ResultTable,
  squareTable,
  withSolvedDiagonal,
} from '../result-tables.ts';
import type { LeastDistanceAnswer } from './answer.ts';

export const output: Output<LeastDistanceAnswer> = {
  fields: ({ diagonal }) => ({ diagonal }),
  matrix: withSolvedDiagonal,
  tables(answer, { input: { matrix, labels } }): ResultTable[] {
    const solved = (): Matrix => withSolvedDiagonal(answer, matrix);
    return [
      squareTable('result', 'Matrix with the solved diagonal', labels, solved),
      changeTable(labels, () => difference(solved(), matrix)),
      itemTable(labels, () => ({
        'given diagonal': diagonalOf(matrix),
        'solved diagonal': answer.diagonal,
        'at bound': labels.map((_, i) => Number(answer.activeBounds.includes(i))),
      })),
    ];
  },
};
