import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { groupsOf } from './column.ts';

const QUOTE_FIELD: RegExp =
  /(?<![a-z])(?:adj(?:usted)?[ ._]?)?(?:open|high|low|close|volume|adjusted|dividends|stock splits|capital gains)(?![a-z])/gi;

/**
 * Where two or more assets each have an open, a high, a low and a close, the columns other than one closing price
 * an asset: the adjusted one if all have it, since a split is no return.
 */
export function quotesBesideCloses(names: readonly string[]): Set<number> {
  // A ticker may itself be spelt like a field, as LOW and OPEN are, but it is in capitals.
  const quotes = names.flatMap((name, j) => {
    const found = name.length < 60 ? [...name.matchAll(QUOTE_FIELD)] : [];
    const match = found.find(([text]) => text !== text.toUpperCase()) ?? found[0];
    if (!match) return [];
    const asset = name.slice(0, match.index) + name.slice(match.index + match[0].length);
    return [{ j, asset, field: match[0].toLowerCase().replace(/^adj.*(?:close|ed)$/, 'adjusted') }];
  });
  const has = (asset: readonly { field: string }[], wanted: string): boolean =>
    asset.some(({ field }) => field === wanted);
  const assets = [...groupsOf(quotes, ({ asset }) => asset).values()].filter((asset) =>
    ['open', 'high', 'low', 'close'].every((field) => has(asset, field)),
  );
  const price = assets.every((asset) => has(asset, 'adjusted')) ? 'adjusted' : 'close';
  return new Set(assets.length < 2 ? [] : assets.flat().flatMap(({ j, field }) => (field === price ? [] : [j])));
}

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
