import { symmetricEigen, symmetricEigenvalues } from '../../linalg/dense.ts';
import { copyOf, type Matrix } from '../../linalg/matrix.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { roundingLevel } from '../../solvers/nearest-in-cone/certificate.ts';
import type { Pair } from '../../solvers/nearest-in-cone/entries.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { SolveOptions } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';
import type { RepairProof } from './certificate.ts';
import { rangeOf } from './completion/gaps.ts';
import { changeSizes, type Diagnosis, diagnose } from './diagnosis.ts';
import type { CorrelationInput } from './input.ts';
import type { Repair } from './repair.ts';
import { checkDecimals, roundValidly } from './rounding.ts';
import { parseSelection } from './selections.ts';
import type { Setup } from './setup.ts';

/** Where axes were added to meet held entries, an eigenvalue below this share of the first does not count. */
const NEGLIGIBLE: number = 1e-11;

function gapNamed(text: string, input: CorrelationInput, { gaps }: Repair): Pair {
  const { rows, columns } = parseSelection(text, input);
  const items = [...new Set([...rows, ...columns])];
  const gap = items.length === 2 && gaps.find((pair) => pair.every((item) => items.includes(item)));
  if (gap) return gap;
  throw new InputError(`A range is for the two items of one missing entry, and ${quoted(text)} names none.`);
}

export function askedOf(
  { held, gaps, weights }: Repair,
  options: SolveOptions,
): Omit<CorrelationAnswer, 'rank' | 'matrix' | 'isProved'> {
  const isWeighted = weights?.data.some((weight) => weight !== 0 && weight !== 1) ?? false;
  return { problem: 'correlation', options, held: held.length, filled: gaps.length, isWeighted };
}

export interface Concluder {
  /** A method that projects starts by decomposing the data, which saves the diagnosis doing so. */
  observe(point: ConePoint): void;
  answer(proof: RepairProof, isProved: boolean): CorrelationAnswer;
}

/** Checks at once what is asked of the answer, so that a slip does not wait for the solve. */
export function concluder(input: CorrelationInput, options: SolveOptions, repair: Repair, setup: Setup): Concluder {
  const { decimals, range } = options;
  const { floor, gaps } = repair;
  const { data } = setup;
  const n = data.base.rows;
  if (decimals !== undefined) checkDecimals(decimals);
  const ranged = range === undefined ? undefined : gapNamed(range, input, repair);
  let diagnosis: Diagnosis | undefined;

  const diagnoseFilled = (matrix: Matrix): Diagnosis => {
    const filled = copyOf(data.base);
    for (const [i, j] of gaps) filled.data[i * n + j] = filled.data[j * n + i] = matrix.data[i * n + j];
    return diagnose(symmetricEigen(filled), floor, roundingLevel(data));
  };
  const rankOf = ({ axes }: RepairProof, matrix: Matrix): number => {
    if (floor > 0) return n;
    if (!data.held && !data.weights) return axes.rows;
    const values = symmetricEigenvalues(matrix);
    return countAbove(values, NEGLIGIBLE * values[0]);
  };

  return {
    observe(point): void {
      if (gaps.length > 0 || data.cone.nulls || !('projected' in point) || point.removed) return;
      diagnosis ??= diagnose(point.projected, floor, roundingLevel(data));
    },
    answer(proof, isProved): CorrelationAnswer {
      const matrix = setup.matrix(proof);
      const { filling } = proof;
      const answer = {
        ...askedOf(repair, options),
        rank: rankOf(proof, matrix),
        matrix,
        isProved,
        filling,
        diagnosis: diagnosis ?? diagnoseFilled(matrix),
        changes: changeSizes(repair, matrix),
        range: ranged && rangeOf(matrix, floor, filling?.open ?? gaps, ranged),
      };
      // Rounding solves again, which whoever stopped this run would not want.
      if (decimals === undefined || !isProved) return answer;
      return {
        ...answer,
        rounding: roundValidly(answer, input, decimals),
        covarianceRounding: input.covariances && roundValidly(answer, input, decimals, input.covariances),
      };
    },
  };
}
