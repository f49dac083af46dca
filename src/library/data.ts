import { checkCells } from '../formats/core/limits.ts';
import { validOptions } from '../formats/core/options.ts';
import type { Reading, ReadOptions } from '../formats/core/reading.ts';
import { interpret } from '../formats/meaning/interpret.ts';
import { isMatrix, type Matrix, tabulate, toRows } from '../linalg/matrix.ts';
import type { Weights } from '../problems/weights.ts';
import { InputError } from '../words/input-error.ts';
import type { Data, SolveOptions } from './types.ts';

function matrixOf(rows: Data['values']): Matrix {
  const width = rows[0].length;
  const odd = rows.findIndex((row) => row?.length !== width);
  if (odd >= 0) throw new InputError(`Row ${odd + 1} does not have ${width} values, as row 1 does.`, { row: odd + 1 });
  checkCells(rows.length * width);
  return tabulate(rows.length, width, (i, j) => {
    const x = rows[i][j] ?? Number.NaN;
    if (typeof x === 'number' && Math.abs(x) !== Infinity) return x;
    throw new InputError(`Row ${i + 1}, column ${j + 1}: "${x}" is not a finite number.`, {
      row: i + 1,
      column: j + 1,
    });
  });
}

/** A caller's data, copied and put through the same checks as a file. */
export function readingOfData({ kind, values: rows, labels, rowLabels }: Data, given: ReadOptions): Reading {
  const options = validOptions({ ...given, kind });
  if (!options.kind || !rows?.[0]?.length)
    throw new InputError('The data need a `kind`, and `values` that are rows of numbers.');
  const values = matrixOf(rows);
  const width = values.cols;
  if ((labels && labels.length !== width) || (rowLabels && rowLabels.length !== rows.length)) {
    throw new InputError(`The labels do not number the ${rows.length} rows and ${width} columns.`);
  }
  const isPairwise = rows.length === width && kind !== 'scores' && kind !== 'points';
  return interpret(
    { values, labels, rowLabels, isPairwise },
    { options, notes: [], warnings: [], guesses: [], traits: [] },
  );
}

export function weightsOfData(weights: NonNullable<SolveOptions['weights']>): Weights {
  const { values, labels } = (Array.isArray(weights) ? { values: weights } : weights) as Partial<Data>;
  if (!Array.isArray(values) || !values[0]?.length || (labels && labels.length !== values.length))
    throw new InputError('The weights must be rows of numbers, or { values, labels } with a label for each row.');
  return { values: matrixOf(values), labels };
}

/** The same fields, with ordinary arrays in place of matrices and typed arrays. */
export function withPlainArrays(fields: object): object {
  const plain = (value: unknown): unknown => {
    if (isMatrix(value)) return toRows(value);
    return value instanceof Float64Array ? Array.from(value) : value;
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, plain(value)]));
}
