import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { guessOf } from '../core/options.ts';
import type { Side } from '../meaning/triangle.ts';
import { BLANK, type Grid, WORD } from './grid.ts';

/** The k for which 1 + 2 + … + k is the count, if there is one. */
function triangleSide(count: number): number | undefined {
  const side = (Math.sqrt(8 * count + 1) - 1) / 2;
  return Number.isInteger(side) ? side : undefined;
}

/** Whether the triangle includes the diagonal is settled later, as for any other triangle. */
function foldIntoTriangle(numbers: ArrayLike<number>, side: Side): Matrix {
  const n = triangleSide(numbers.length);
  if (n === undefined)
    throw new InputError(`${numbers.length} numbers do not fill a triangle, which takes 1, 3, 6, 10, 15, … of them.`);
  checkItems(n);
  const values = zeros(n);
  values.data.fill(Number.NaN);
  for (let i = 0, at = 0; i < n; i++) {
    for (let j = side === 'lower' ? 0 : i; j < (side === 'lower' ? i + 1 : n); j++)
      values.data[i * n + j] = numbers[at++];
  }
  return values;
}

/** The numbers of some rows in reading order, wherever the lines break. */
export function readRunTogether(grid: Grid, rows: readonly number[], side: Side): Parsed {
  const numbers: number[] = [];
  for (const i of rows) {
    for (let j = 0; j < grid.width(i); j++) {
      if (grid.sort(i, j) === WORD) throw errorAt(grid.records.line(i), `${quoted(grid.text(i, j))} is not a number.`);
      if (grid.sort(i, j) !== BLANK) numbers.push(grid.value(i, j));
    }
  }
  return { values: foldIntoTriangle(numbers, side) };
}

/** The side of the triangle that one bare row or column of numbers holds, such as SciPy's condensed distances. */
export function sideOfVector({ rows, cols, data }: Matrix, { options }: Context): Side | undefined {
  const n = triangleSide(data.length);
  const isStated = options.layout === 'table' || options.kind === 'scores' || options.kind === 'points';
  if (Math.min(rows, cols) > 1 || n === undefined || n < 2 || isStated) return undefined;
  const sides = (['upper', 'lower'] as const).filter((side) => {
    const triangle = foldIntoTriangle(data, side).data;
    return (
      (data[0] === 0 || data[0] === 1) &&
      Array.from({ length: n }, (_, i) => triangle[i * n + i]).every((x) => x === data[0])
    );
  });
  if (n === 2 || sides.length === 1) return sides[0] ?? 'upper';
  throw new AmbiguousInput(
    `These ${data.length} numbers could be either triangle of a matrix, run together. SciPy, MATLAB and R list the upper triangle by rows.`,
    [guessOf('layout', '', ['upper', 'lower', 'table'])],
  );
}
