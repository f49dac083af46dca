import { checkItems } from '../../formats/core/limits.ts';
import { symmetricEigenvalues } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { formatNumber } from '../../words/numbers.ts';
import { entryError, symmetricCopy } from '../checks.ts';
import type { ProblemInput } from '../method.ts';
import { congruence } from './blocks.ts';
import { standardisers } from './reduction.ts';

/** Correlations printed to two decimals can move an eigenvalue by about this times the root of their number. */
const TWO_DECIMALS: number = 0.005;

/** The interior-point method needs about 1 GB at 2,000 items, and memory grows as their square. */
const MOST_ITEMS: number = 3000;

/** An exactly symmetric copy with every entry given. */
export function readCovariances(input: ProblemInput): Matrix {
  checkItems(input.matrix.rows, MOST_ITEMS);
  const matrix = symmetricCopy(input, 'covariance');
  const missing = matrix.data.findIndex(Number.isNaN);
  if (missing < 0) return matrix;
  throw entryError(input, 'covariance', Math.floor(missing / matrix.rows), missing % matrix.rows, 'is missing.');
}

function likelyCause({ matrix, labels }: ProblemInput): string {
  const { rows: n, data } = matrix;
  for (let i = 0; i < n; i++) {
    if (data[i * (n + 1)] < 0) return `the variance of "${labels[i]}" is negative. Check that entry.`;
  }
  const correlations = congruence(matrix, standardisers(matrix));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const correlation = correlations.data[i * n + j];
      if (data[i * (n + 1)] === 0 && correlation !== 0) {
        return `"${labels[i]}" has no variance, yet it covaries with "${labels[j]}". Is the diagonal missing?`;
      }
      if (data[j * (n + 1)] > 0 && Math.abs(correlation) > 1 + TWO_DECIMALS) {
        const pair = `"${labels[i]}" and "${labels[j]}" have a correlation of ${correlation.toPrecision(3)}`;
        return `${pair}. The likely cause is a mistyped entry, or pairwise deletion of missing scores.`;
      }
    }
  }
  const least = symmetricEigenvalues(correlations)[n - 1];
  const cause =
    least > -TWO_DECIMALS * Math.sqrt(n)
      ? 'rounding of a singular or nearly singular matrix, or pairwise deletion of missing scores'
      : 'pairwise deletion of missing scores, or a mistyped entry';
  return `its correlations have an eigenvalue of ${formatNumber(least, 2)}. The likely cause is ${cause}.`;
}

export function infeasibilityCause(input: ProblemInput): string {
  return `The matrix is not positive semidefinite, so no diagonal within the bounds makes it so: ${likelyCause(input)}`;
}

export const NO_DIAGONAL: string =
  'this matrix is not positive semidefinite, so no diagonal within the bounds can make it so.';
