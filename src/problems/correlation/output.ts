import { type Matrix, tabulate, toRows } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import type { Output } from '../problem.ts';
import { changeColumns, changeTable, difference, itemTable, type ResultTable, squareTable } from '../result-tables.ts';
import type { CorrelationAnswer } from './answer.ts';
import { inOwnUnits } from './covariances.ts';
import type { CorrelationInput } from './input.ts';
import { type Rounding, roundValidly } from './rounding.ts';

/** The least eigenvalue of a correlation matrix that is made definite: far above rounding, far below any datum's digits. */
export const DEFINITE_FLOOR: number = 1e-8;

/** (1 − ε)X + εI keeps the unit diagonal, and has a Cholesky factor even where X is singular. */
function madeDefinite({ rows: n, data }: Matrix): Matrix {
  return tabulate(n, n, (i, j) => (i === j ? 1 : (1 - DEFINITE_FLOOR) * data[i * n + j]));
}

/** Null where it was asked for and there is none. */
function roundedField(rounding: Rounding | undefined): { matrix: Matrix | null; floor: number | null } {
  return rounding && 'matrix' in rounding ? rounding : { matrix: null, floor: null };
}

function fields(answer: CorrelationAnswer, { matrix: given, labels, covariances }: CorrelationInput): object {
  const { matrix, options, conflict, diagnosis, changes, range } = answer;
  if (conflict) {
    const name = (item: number): string => labels[item];
    const { items, pairs, witness, margin } = conflict;
    const named = { items: items.map(name), pairs: pairs.map((pair) => pair.map(name)) };
    const leastEigenvalue = margin + (options.floor ?? 0);
    return {
      matrix: tabulate(given.rows, given.rows, () => Number.NaN),
      conflict: { ...named, witness: toRows(witness), leastEigenvalue },
    };
  }
  const rounded = roundedField(answer.rounding);
  return {
    matrix,
    ...(covariances && { covariance: inOwnUnits(matrix, given, covariances) }),
    ...(options.decimals !== undefined && {
      rounded: rounded.matrix,
      roundingFloor: rounded.floor,
      ...(covariances && { roundedCovariance: roundedField(answer.covarianceRounding).matrix }),
    }),
    ...(range && { range: [range.least, range.most] }),
    leastEigenvalue: diagnosis?.leastEigenvalue,
    blame: diagnosis?.blame,
    largestChange: changes?.largest,
    typicalChange: changes?.typical,
  };
}

function tables(answer: CorrelationAnswer, input: CorrelationInput): ResultTable[] {
  const { matrix, options, held } = answer;
  const { labels, covariances } = input;
  const valid =
    (exact: () => Matrix, units?: Matrix) =>
    (decimals?: number): Matrix => {
      if (decimals === undefined) return exact();
      const known = decimals === options.decimals ? answer[units ? 'covarianceRounding' : 'rounding'] : undefined;
      const rounding = known ?? roundValidly(answer, input, decimals, units);
      if ('fault' in rounding) throw new InputError(rounding.fault);
      return rounding.matrix;
    };
  const roundedTable = (id: string, title: string, rounding: Rounding | undefined, units?: Matrix): ResultTable[] => {
    if (!rounding || 'fault' in rounding) return [];
    const table = squareTable(
      id,
      title,
      labels,
      valid(() => rounding.matrix, units),
    );
    return [{ ...table, build: (decimals = options.decimals) => table.build(decimals) }];
  };
  const result = valid(() => matrix);
  return [
    ...roundedTable('rounded', `Result, valid at ${options.decimals} decimals`, answer.rounding),
    squareTable('result', 'Result matrix', labels, result),
    // Shrinking would move held entries: there a floor does this job.
    ...(held > 0
      ? []
      : [
          squareTable(
            'definite',
            'Result, made definite for Cholesky',
            labels,
            valid(() => madeDefinite(matrix)),
          ),
        ]),
    ...roundedTable(
      'rounded-covariance',
      `Covariances, valid at ${options.decimals} decimals`,
      answer.covarianceRounding,
      covariances,
    ),
    ...(covariances
      ? [
          squareTable(
            'covariance',
            'Result as covariances',
            labels,
            valid(() => inOwnUnits(matrix, input.matrix, covariances), covariances),
          ),
        ]
      : []),
    changeTable(labels, (decimals) => difference(result(decimals), input.matrix)),
    itemTable(labels, () => changeColumns(difference(matrix, input.matrix))),
  ];
}

export const output: Output<CorrelationAnswer> = {
  fields: (answer, { input }) => fields(answer, input),
  matrix: (answer) => answer.matrix,
  tables: (answer, { input }) => tables(answer, input),
};
