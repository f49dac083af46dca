import type { Reading } from '../../formats/core/reading.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { entryError, INPUT_ROUNDING, labelOf, symmetricCopy } from '../../solvers/checks.ts';
import type { ProblemInput } from '../../solvers/method.ts';

export interface CorrelationInput extends ProblemInput {
  /** Lists of items count the columns that were read, of which `items` were kept. */
  readonly source?: { readonly reading: Pick<Reading, 'labels' | 'table'>; readonly items: readonly number[] };
  /** What was scaled to correlations, where the data are covariances. */
  readonly covariances?: Matrix;
  /** The rows behind each entry, under pairwise deletion. */
  readonly rowCounts?: Matrix;
}

export interface Correlations {
  /** With a unit diagonal, and NaN where missing. */
  readonly given: Matrix;
  /** The given diagonal, less one. */
  readonly excess: Float64Array;
  /** A count of pairs. */
  readonly missing: number;
  readonly notes: string[];
}

/** Beyond this, a unit diagonal is lost in the rounding of the other entries. */
const LARGEST_ENTRY: number = 1e6;

export function readCorrelations(input: ProblemInput): Correlations {
  const given = symmetricCopy(input, 'correlation');
  const { rows: n, data } = given;
  const notes: string[] = [];
  const excess = new Float64Array(n);
  let missing = 0;
  let outOfRange = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const value = data[i * n + j];
      if (Number.isNaN(value)) missing++;
      if (Math.abs(value) > LARGEST_ENTRY) {
        throw entryError(
          input,
          'correlation',
          i,
          j,
          `is ${value}, far outside −1 to 1. Standardise covariances first.`,
        );
      }
      if (Math.abs(value) > 1 + INPUT_ROUNDING) outOfRange++;
    }
    const own = Number.isNaN(data[i * n + i]) ? 1 : data[i * n + i];
    if (Math.abs(own - 1) > INPUT_ROUNDING && notes.length === 0) {
      notes.push(
        `The diagonal is not all ones (${labelOf(input, i)} has ${own}). It is set to ones, which counts in the ` +
          'distance; the other entries are not rescaled, so standardise covariances first.',
      );
    }
    excess[i] = own - 1;
    data[i * n + i] = 1;
  }
  if (outOfRange > 0) notes.push(`${outOfRange} ${outOfRange === 1 ? 'pair lies' : 'pairs lie'} outside −1 to 1.`);
  return { given, excess, missing, notes };
}
