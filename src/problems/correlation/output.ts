import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import type { Output } from '../problem.ts';
import { changeColumns, changeTable, difference, itemTable, type ResultTable, squareTable } from '../result-tables.ts';
import type { CorrelationAnswer } from './answer.ts';

/** The least eigenvalue of a correlation matrix that is made definite: far above rounding, far below any datum's digits. */
export const DEFINITE_FLOOR: number = 1e-8;

/** (1 − ε)X + εI keeps the unit diagonal, and has a Cholesky factor even where X is singular. */
function madeDefinite({ rows: n, data }: Matrix): Matrix {
  return tabulate(n, n, (i, j) => (i === j ? 1 : (1 - DEFINITE_FLOOR) * data[i * n + j]));
}

export const output: Output<CorrelationAnswer> = {
  fields: ({ matrix }) => ({ matrix }),
  matrix: (answer) => answer.matrix,
  tables({ matrix }, { input }): ResultTable[] {
    const { labels } = input;
    const change = (): Matrix => difference(matrix, input.matrix);
    return [
      squareTable('result', 'Result matrix', labels, () => matrix),
      squareTable('definite', 'Result, made definite for Cholesky', labels, () => madeDefinite(matrix)),
      changeTable(labels, change),
      itemTable(labels, () => changeColumns(change())),
    ];
  },
};
