import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { errorAt } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { blanked, type Lines } from '../text/lines.ts';
import { isMissing, parseNumber } from '../text/numbers.ts';

/** The part of a symmetric matrix that a file lists, row by row. */
export interface Shape {
  readonly side: 'both' | 'lower' | 'upper';
  readonly hasDiagonal: boolean;
}

export function columnsOfRow({ side, hasDiagonal }: Shape, i: number, n: number): number[] {
  const columns: number[] = [];
  for (let j = side === 'upper' ? i : 0; j < (side === 'lower' ? i + 1 : n); j++)
    if (hasDiagonal || j !== i) columns.push(j);
  return columns;
}

/** An n × n matrix with every entry missing. The size may be a header's mere claim, so it is checked first. */
export function unknownMatrix(n: number): Matrix {
  if (!Number.isInteger(n) || n < 1) throw new InputError('The file does not say how many items it has.');
  checkItems(n);
  const values = zeros(n);
  values.data.fill(Number.NaN);
  return values;
}

export function valueOfToken(token: string, line: number): number {
  const value = parseNumber(token, /^-?\d*,\d+$/.test(token) ? 'comma' : 'point');
  if (Number.isNaN(value) && !isMissing(token)) throw errorAt(line, `${quoted(token)} is not a number.`);
  return value;
}

/** Fills a shape from the numbers on the lines from `from` up to `to`, wherever those lines break. */
export function readShape(lines: Lines, from: number, to: number, shape: Shape, n: number): Matrix {
  const values = unknownMatrix(n);
  const triangle = (n * (n - 1)) / 2;
  const needed = (shape.side === 'both' ? 2 * triangle : triangle) + (shape.hasDiagonal ? n : 0);
  let [i, k, count] = [0, 0, 0];
  let columns = columnsOfRow(shape, 0, n);
  for (let at = from; at < to; at++) {
    for (const token of lines.text(at).match(/\S+/g) ?? []) {
      const value = valueOfToken(token, lines.number(at));
      if (++count > needed) continue;
      for (; k === columns.length; k = 0) columns = columnsOfRow(shape, ++i, n);
      values.data[i * n + columns[k++]] = value;
    }
  }
  if (count === needed) return values;
  const last = lines.number(Math.max(to - 1, 0));
  throw errorAt(
    last,
    `the matrix ends after ${countOf(count, 'value')}, but ${countOf(n, 'item')} in this layout take ${needed}.`,
  );
}

/** Blanks the comments that NEXUS and MEGA put in square brackets, which may nest. Quoted names keep theirs. */
export function withoutBracketComments(text: string): string {
  const pieces: string[] = [];
  let [depth, from] = [0, 0];
  const marks = /[[\]]|(?<![^\s])'[^'\n]*'/g;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '[' && depth++ === 0) {
      pieces.push(text.slice(from, mark.index));
      from = mark.index;
    } else if (mark[0] === ']' && depth > 0 && --depth === 0) {
      pieces.push(blanked(text.slice(from, mark.index)));
      from = mark.index + 1;
    } else if (depth > 0) marks.lastIndex = mark.index + 1;
  }
  return pieces.join('') + text.slice(from);
}
