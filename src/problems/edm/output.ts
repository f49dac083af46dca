import type { Matrix } from '../../linalg/matrix.ts';
import type { Output } from '../problem.ts';
import {
  changeColumns,
  changeTable,
  difference,
  itemTable,
  offer,
  type ResultTable,
  squareTable,
} from '../result-tables.ts';
import type { EdmAnswer } from './answer.ts';

export const output: Output<EdmAnswer> = {
  fields: ({ squaredDistances, coordinates }) => ({ squaredDistances, coordinates }),
  matrix: (answer) => answer.squaredDistances,
  tables({ squaredDistances, coordinates }, { input: { matrix, labels }, kind }): ResultTable[] {
    // Distances are squared only if they came squared.
    const isPlain = kind !== 'squared-distances';
    const inUnits = (squared: Matrix): Matrix =>
      isPlain ? { ...squared, data: squared.data.map((x) => Math.sqrt(Math.max(x, 0))) } : squared;
    const solved = (): Matrix => inUnits(squaredDistances);
    const change = (): Matrix => difference(solved(), inUnits(matrix));
    const axes = Array.from({ length: coordinates.cols }, (_, k) => `axis ${k + 1}`);
    return [
      offer('coordinates', 'Coordinates on all axes', () => ({ labels: axes, rowLabels: labels, values: coordinates })),
      squareTable('result', isPlain ? 'Fitted distances' : 'Fitted squared distances', labels, solved),
      changeTable(labels, change),
      itemTable(labels, () => changeColumns(change())),
    ];
  },
};
