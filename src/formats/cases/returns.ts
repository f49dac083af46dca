import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';

/**
 * Each price over the one before it in time, less 1. The earliest row has no return: it is the last one if the
 * series runs backwards. `nameOf` names the columns in use, whose prices must be positive.
 */
export function simpleReturns(prices: Matrix, isBackwards: boolean, nameOf: (j: number) => string | undefined): Matrix {
  const { rows, cols, data } = prices;
  if (rows < 2) throw new InputError('Returns need at least 2 rows of prices.');
  const at = data.findIndex((price, k) => price <= 0 && nameOf(k % cols) !== undefined);
  if (at >= 0) {
    const [row, column] = [Math.floor(at / cols) + 1, (at % cols) + 1];
    throw new InputError(
      `Row ${row}, column ${column} (${nameOf(column - 1)}): ${data[at]} is not a price, so it gives no return. Are these returns already?`,
      { row, column },
    );
  }
  return tabulate(rows - 1, cols, (i, j) => {
    const [upper, lower] = [data[i * cols + j], data[(i + 1) * cols + j]];
    const [earlier, later] = isBackwards ? [lower, upper] : [upper, lower];
    return earlier > 0 ? (later - earlier) / earlier : Number.NaN;
  });
}
