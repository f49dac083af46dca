import { diagonalOf, type Matrix, setDiagonal } from '../../linalg/matrix.ts';
import { maxAbs } from '../../linalg/vector.ts';
import { congruence } from '../../solvers/diagonal-sdp/blocks.ts';
import { readCovariances } from '../../solvers/diagonal-sdp/input.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { InputError } from '../../words/input-error.ts';
import { solve } from '../run.ts';

export interface Repair {
  /** Positive semidefinite, with the same variances. */
  readonly matrix: Matrix;
  /** The most that any correlation moved. */
  readonly largestChange: number;
  readonly notes: readonly string[];
}

/** Standardises the covariances, takes the nearest correlation matrix, and puts the variances back. */
export function repairCovariances(input: ProblemInput): Repair {
  const given = readCovariances(input);
  const variances = diagonalOf(given);
  const negative = variances.findIndex((variance) => variance < 0);
  if (negative >= 0) {
    const place = { row: negative + 1, column: negative + 1 };
    throw new InputError(`The variance of "${input.labels[negative]}" is negative, which no repair can mend.`, place);
  }
  const spreads = variances.map(Math.sqrt);
  const reciprocals = spreads.map((spread) => (spread > 0 ? 1 / spread : 0));
  const correlations = congruence(given, reciprocals);
  setDiagonal(correlations, new Float64Array(variances.length).fill(1));
  const { answer } = solve('correlation', { matrix: correlations, labels: input.labels });
  if (answer.problem !== 'correlation') throw new Error('The correlation problem must answer with correlations.');

  const matrix = congruence(answer.matrix, spreads);
  setDiagonal(matrix, variances);
  const largestChange = maxAbs(answer.matrix.data.map((entry, k) => entry - correlations.data[k]));
  const notes = [
    `Repaired by the nearest correlation matrix: no correlation moved by more than ${largestChange.toPrecision(2)}.`,
  ];
  if (answer.rank < variances.length) {
    notes.push('A repaired matrix is singular, which raises the glb, often to 1. α and λ₂ are little affected.');
  }
  return { matrix, largestChange, notes };
}
