import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';

/** A result with the given variances. An entry whose correlation did not move comes back digit for digit. */
export function inOwnUnits({ rows: n, data: result }: Matrix, correlations: Matrix, covariances: Matrix): Matrix {
  const deviations = diagonalOf(covariances).map(Math.sqrt);
  return tabulate(n, n, (i, j) => {
    const at = i * n + j;
    return result[at] === correlations.data[at] ? covariances.data[at] : result[at] * (deviations[i] * deviations[j]);
  });
}
