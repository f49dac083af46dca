import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { errorAt, type Parsed } from '../core/context.ts';
import { unknownMatrix, valueOfToken } from '../fields/triangle-stream.ts';
import type { Line } from '../text/lines.ts';

/** A few columns of a lower triangle, from the diagonal down. Each row is a name and its numbers. */
export interface Block {
  readonly headings: readonly string[];
  readonly rows: readonly Line[];
}

export function tokensOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

export function readBlocks(blocks: readonly Block[]): Parsed {
  const labels = blocks[0].rows.map(({ text }) => tokensOf(text)[0]);
  const n = labels.length;
  const values = unknownMatrix(n);
  let offset = 0;
  for (const [b, { headings, rows }] of blocks.entries()) {
    // After the first block, Mplus drops a row that would hold only a blank diagonal.
    const dropped = n - offset - rows.length;
    // A long name is shortened with a tilde.
    if (![0, 1].includes(dropped) || headings.some((name, k) => !labels[offset + k]?.startsWith(name.split('~')[0])))
      throw new InputError(`The headings and rows of block ${b + 1} are not those of one lower triangle.`);
    for (const [r, { text, number }] of rows.entries()) {
      const [name, ...cells] = tokensOf(text);
      const i = r + dropped;
      if (dropped && name !== labels[offset + i])
        throw errorAt(number, `the row of ${quoted(labels[offset + i])} was expected here.`);
      const needed = Math.min(i + 1, headings.length);
      // The diagonal of a categorical variable is blank.
      if (cells.length !== needed && cells.length !== Math.min(i, headings.length))
        throw errorAt(number, `the row of ${quoted(name)} has ${countOf(cells.length, 'value')}, not ${needed}.`);
      for (const [k, cell] of cells.entries()) values.data[(offset + i) * n + offset + k] = valueOfToken(cell, number);
    }
    offset += headings.length;
  }
  const hasDiagonal = !Number.isNaN(values.data[0]);
  if (offset < n - Number(!hasDiagonal))
    throw new InputError(`The printed blocks end after ${offset} of the matrix's ${n} columns.`);
  return { values, labels, isPairwise: true };
}
