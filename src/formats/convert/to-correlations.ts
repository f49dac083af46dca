import { diagonalOf, type Matrix, rowOf, tabulate, transposed, zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';

export function correlationsOfCovariances(covariances: Matrix, labels: readonly string[]): Matrix {
  const { rows: n, data } = covariances;
  const deviations = diagonalOf(covariances).map(Math.sqrt);
  const flat = deviations.findIndex((deviation) => !(deviation > 0));
  if (flat >= 0) {
    throw new InputError(`The variance of ${labels[flat]} is ${data[flat * n + flat]}, so it has no correlations.`, {
      column: flat + 1,
    });
  }
  return tabulate(n, n, (i, j) => (i === j ? 1 : data[i * n + j] / (deviations[i] * deviations[j])));
}

function correlationWhereBothGiven(x: Float64Array, y: Float64Array): [r: number, count: number] {
  let [count, meanX, meanY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const dx = x[i] - meanX;
    const dy = y[i] - meanY;
    if (Number.isNaN(dx + dy)) continue;
    count++;
    meanX += dx / count;
    meanY += dy / count;
    xx += dx * (x[i] - meanX);
    yy += dy * (y[i] - meanY);
    xy += dx * (y[i] - meanY);
  }
  return [xy / (Math.sqrt(xx) * Math.sqrt(yy)), count];
}

/**
 * Each pair is scaled by the deviations of its own cases, which rescaling pairwise covariances would not do. A pair that
 * fewer than two rows share is missing.
 */
export function pairwiseCorrelations(scores: Matrix, labels: readonly string[]): { matrix: Matrix; rowCounts: Matrix } {
  const items = transposed(scores);
  const n = items.rows;
  const [matrix, rowCounts] = [zeros(n), zeros(n)];
  for (let i = 0; i < n; i++) {
    matrix.data[i * n + i] = 1;
    rowCounts.data[i * n + i] = rowOf(items, i).filter((score) => !Number.isNaN(score)).length;
    for (let j = 0; j < i; j++) {
      const [r, count] = correlationWhereBothGiven(rowOf(items, i), rowOf(items, j));
      if (count >= 2 && !Number.isFinite(r)) {
        throw new InputError(
          `${labels[j]} and ${labels[i]} have no correlation: one is constant over the rows that have both.`,
          { column: i + 1 },
        );
      }
      matrix.data[i * n + j] = matrix.data[j * n + i] = r;
      rowCounts.data[i * n + j] = rowCounts.data[j * n + i] = count;
    }
  }
  return { matrix, rowCounts };
}
