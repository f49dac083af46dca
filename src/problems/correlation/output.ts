import { type Matrix, tabulate, toRows } from '../../linalg/matrix.ts';
import type { Output } from '../problem.ts';
import { type CorrelationAnswer, deliveredOf } from './answer.ts';
import { inOwnUnits } from './covariances.ts';
import type { CorrelationInput } from './input.ts';
import type { Rounding } from './rounding.ts';
import { tables } from './tables.ts';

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

export const output: Output<CorrelationAnswer> = {
  fields: (answer, { input }) => fields(answer, input),
  matrix: (answer) => deliveredOf(answer).matrix,
  tables: (answer, { input }) => tables(answer, input),
};
