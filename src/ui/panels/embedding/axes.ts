import { max, range, sum } from 'd3-array';
import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { LEADING_AXES } from '../../../solvers/method.ts';

/** The chosen columns; one that the points lack is zero. */
export function onAxes(points: Matrix, axes: readonly number[]): Matrix {
  return tabulate(points.rows, axes.length, (i, k) =>
    axes[k] < points.cols ? points.data[i * points.cols + axes[k]] : 0,
  );
}

export function leadingAxes(points: Matrix): Matrix {
  return onAxes(points, range(LEADING_AXES));
}

/** A principal axis has no sign of its own. It keeps the one it had, or else puts the first item at the lower right. */
export function withSteadySigns(points: Matrix, before: Matrix | undefined): Matrix {
  const { rows, cols, data } = points;
  const signs = range(cols).map((k) => {
    const column = range(rows).map((i) => data[i * cols + k]);
    const agreement = before?.rows === rows ? sum(column, (x, i) => x * before.data[i * cols + k]) : 0;
    // An item near the origin could change sides from one step to the next, so it is passed over.
    const reach = max(column, Math.abs) ?? 0;
    const first = column.find((x) => Math.abs(x) > reach / 20) ?? 1;
    return Math.sign(agreement || (k === 1 ? -first : first));
  });
  return tabulate(rows, cols, (i, k) => signs[k] * data[i * cols + k]);
}
