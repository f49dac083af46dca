import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems, checkSparse } from '../core/limits.ts';
import { linesOf } from '../text/lines.ts';
import { valueOfToken } from './triangle-stream.ts';

interface Entry {
  readonly numbers: number[];
  readonly line: number;
}

function* entriesOf(text: string): Generator<Entry, void, void> {
  const lines = linesOf(text);
  for (let at = 0; at < lines.count; at++) {
    const [content, line] = [lines.text(at).trim(), lines.number(at)];
    if (!content.startsWith('%'))
      yield { numbers: content.split(/\s+/).map((token) => valueOfToken(token, line)), line };
  }
}

/** Returns how many entries there were. Repeated entries add up, as the format says. */
function fillCoordinates(
  { rows, cols, data }: Matrix,
  entries: Iterable<Entry>,
  isSymmetric: boolean,
  length: number,
): number {
  let count = 0;
  const sides = new Set<number>();
  for (const { numbers, line } of entries) {
    const [row, column, value = 1] = numbers;
    if (numbers.length !== length) throw errorAt(line, `an entry needs ${length} numbers, not ${numbers.length}.`);
    if (![row, column].every((k) => Number.isInteger(k) && k >= 1) || row > rows || column > cols) {
      throw errorAt(line, `row ${row}, column ${column} is outside the ${rows} × ${cols} matrix.`);
    }
    const [i, j] = [row - 1, column - 1];
    if (isSymmetric && i !== j && sides.add(Math.sign(i - j)).size > 1 && data[i * cols + j] !== 0)
      throw errorAt(
        line,
        'this pair is listed in both triangles, so the banner should say "general", not "symmetric".',
      );
    data[i * cols + j] += value;
    if (isSymmetric) data[j * cols + i] = data[i * cols + j];
    count++;
  }
  return count;
}

/** By columns, and from the diagonal down if symmetric. Returns how many values there were. */
function fillArray({ rows, cols, data }: Matrix, entries: Iterable<Entry>, isSymmetric: boolean): number {
  let [i, j, count] = [0, 0, 0];
  for (const { numbers } of entries) {
    for (const value of numbers) {
      count++;
      if (j === cols) continue;
      data[i * cols + j] = value;
      if (isSymmetric) data[j * cols + i] = value;
      if (++i === rows) [i, j] = [isSymmetric ? j + 1 : 0, j + 1];
    }
  }
  return count;
}

export function readMatrixMarket(text: string, context: Context): Parsed | undefined {
  const banner = /^\s*%+MatrixMarket\b.*/i.exec(text.slice(0, 300))?.[0].toLowerCase();
  if (!banner) return undefined;
  if (/complex|skew|hermitian/.test(banner))
    throw new InputError('This Matrix Market matrix is complex or skew-symmetric, and a real symmetric one is needed.');
  const entries = entriesOf(text);
  const {
    numbers: [rows, cols, promised],
    line,
  } = entries.next().value ?? { numbers: [], line: 1 };
  const [isSymmetric, isSparse] = [banner.includes('symmetric'), banner.includes('coordinate')];
  if (
    ![rows, cols].every((k) => Number.isInteger(k) && k > 0) ||
    (isSymmetric && rows !== cols) ||
    (isSparse && promised === undefined)
  ) {
    throw errorAt(line, 'this is not the size of the matrix, which must follow the comments.');
  }
  checkItems(cols);
  // An entry takes at least two characters, whatever the sizes promise.
  if (rows !== cols) checkSparse(rows * cols, text.length / 2);
  const values = zeros(rows, cols);
  const count = isSparse
    ? fillCoordinates(values, entries, isSymmetric, banner.includes('pattern') ? 2 : 3)
    : fillArray(values, entries, isSymmetric);
  const needed = isSparse ? promised : isSymmetric ? (rows * (rows + 1)) / 2 : rows * cols;
  if (count !== needed) throw errorAt(line, `the size promises ${needed} entries, but the file has ${count}.`);
  context.traits.push('Matrix Market');
  return { values, isPairwise: isSymmetric };
}
