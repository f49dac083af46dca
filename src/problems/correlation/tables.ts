import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { changeColumns, changeTable, difference, itemTable, type ResultTable, squareTable } from '../result-tables.ts';
import { type CorrelationAnswer, deliveredOf } from './answer.ts';
import { inOwnUnits } from './covariances.ts';
import type { CorrelationInput } from './input.ts';
import { MOST_DECIMALS, type Rounding, roundValidly } from './rounding.ts';

/** The least eigenvalue of a correlation matrix that is made definite: far above rounding, far below any datum's digits. */
const DEFINITE_FLOOR: number = 1e-8;
const READABLE_DECIMALS: number = 3;

/** (1 − ε)X + εI keeps the unit diagonal, and has a Cholesky factor even where X is singular. */
function madeDefinite({ rows: n, data }: Matrix): Matrix {
  return tabulate(n, n, (i, j) => (i === j ? 1 : (1 - DEFINITE_FLOOR) * data[i * n + j]));
}

/** No table of the result is ever merely rounded: at any decimals it is the rounding that stays valid, or none. */
export function tables(answer: CorrelationAnswer, input: CorrelationInput): ResultTable[] {
  const { matrix, options, held } = answer;
  const { labels, covariances, rowCounts } = input;
  const asked = (units?: Matrix): Rounding | undefined => (units ? answer.covarianceRounding : answer.rounding);
  const roundingAt = (decimals: number, units?: Matrix): Rounding =>
    (decimals === options.decimals && asked(units)) || roundValidly(answer, input, decimals, units);

  const valid = (id: string, title: string, exact: () => Matrix, units?: Matrix): ResultTable => ({
    ...squareTable(id, title, labels, (decimals) => {
      const rounding = decimals === undefined ? { matrix: exact() } : roundingAt(decimals, units);
      if ('fault' in rounding) throw new InputError(rounding.fault);
      return rounding.matrix;
    }),
    readableDecimals: options.decimals ?? (units ? decimalsFor(units) : READABLE_DECIMALS),
  });
  /** The rounded form comes first, where there is one. */
  const forms = (ids: readonly [string, string], title: string, exact: () => Matrix, units?: Matrix): ResultTable[] => {
    const rounding = asked(units);
    if (!rounding || 'fault' in rounding) return [valid(ids[0], title, exact, units)];
    const rounded = valid(ids[1], `${title}, valid at ${countOf(options.decimals ?? 0, 'decimal')}`, exact, units);
    return [
      { ...rounded, build: (decimals = options.decimals) => rounded.build(decimals) },
      valid(ids[0], `${title}, before rounding`, exact, units),
    ];
  };
  const change = (decimals?: number): Matrix => {
    const rounding = decimals === undefined ? undefined : roundingAt(decimals);
    return difference(rounding && 'matrix' in rounding ? rounding.matrix : deliveredOf(answer).matrix, input.matrix);
  };

  return [
    ...forms(['result', 'rounded'], 'Nearest correlation matrix', () => matrix),
    ...(covariances
      ? forms(
          ['covariance', 'rounded-covariance'],
          'Result as covariances',
          () => inOwnUnits(matrix, input.matrix, covariances),
          covariances,
        )
      : []),
    // Shrinking would move held entries: there a floor does this job.
    ...(held > 0 ? [] : [valid('definite', 'Result, made definite for Cholesky', () => madeDefinite(matrix))]),
    changeTable(labels, change),
    itemTable(labels, () => changeColumns(change())),
    ...(rowCounts ? [squareTable('rows', 'Rows behind each entry', labels, () => rowCounts)] : []),
  ];
}

/** As many as give the least variance the digits of a readable correlation. */
function decimalsFor(covariances: Matrix): number {
  const digits = READABLE_DECIMALS - Math.floor(Math.log10(Math.min(...diagonalOf(covariances))));
  return Math.max(0, Math.min(digits, MOST_DECIMALS));
}
