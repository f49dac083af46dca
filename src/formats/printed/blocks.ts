import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { chooseSheet } from '../binary/sheets.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { unknownMatrix, valueOfToken } from '../fields/triangle-stream.ts';
import type { Line } from '../text/lines.ts';

/** A few columns of a lower triangle, from the diagonal down. Each row is a name and its numbers. */
export interface Block {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly Line[];
}

export function tokensOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

/** Stata shortens a long name with a tilde or two dots, and further across the top than down the side. */
function isHeadingOf(heading: string, label: string = ''): boolean {
  const [across, down] = [heading, label].map((name) => name.split(/~|\.\.$/)[0]);
  return label.startsWith(across) || (down !== label && across.startsWith(down));
}

function triangleOf(blocks: readonly Block[]): Parsed {
  const labels = blocks[0].rows.map(({ text }) => tokensOf(text)[0]);
  const n = labels.length;
  const values = unknownMatrix(n);
  let offset = 0;
  for (const [b, { headings, rows }] of blocks.entries()) {
    // After the first block, Mplus drops a row that would hold only a blank diagonal.
    const dropped = n - offset - rows.length;
    if (![0, 1].includes(dropped) || headings.some((name, k) => !isHeadingOf(name, labels[offset + k])))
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

/** The blocks of each matrix, by its title. A title that comes again, as for a second group, is numbered. */
function matricesOf(blocks: readonly Block[]): Map<string, Block[]> {
  const matrices = new Map<string, Block[]>();
  let current: Block[] = [];
  for (const block of blocks) {
    const last = current.at(-1);
    const isWhole = current.flatMap(({ headings }) => headings).length >= current[0]?.rows.length;
    if (last?.title !== block.title || isWhole || block.rows.length >= last.rows.length) {
      current = [];
      matrices.set(matrices.has(block.title) ? `${block.title} (${matrices.size + 1})` : block.title, current);
    }
    current.push(block);
  }
  return matrices;
}

/** The name of the matrix that was asked for, or else the first of those that are equally likely. */
export function chooseMatrix(names: readonly string[], likeliest: readonly string[], context: Context): string {
  if (likeliest.length > 1 && !context.options.sheet) {
    context.warnings.push({
      id: 'several-tables',
      text: `The output holds ${likeliest.length} such matrices, as for several groups or runs, and only the first was read.`,
      mend: { label: 'Read the second', reading: { sheet: likeliest[1] } },
    });
  }
  return chooseSheet(names, likeliest[0], context, 'Matrix');
}

export function readBlocks(blocks: readonly Block[], likeliest: string, context: Context): Parsed & { title: string } {
  const matrices = matricesOf(blocks);
  const names = [...matrices.keys()];
  const rivals = names.filter((name) => matrices.get(name)?.[0].title === likeliest);
  const title = chooseMatrix(names, rivals, context);
  return { ...triangleOf(matrices.get(title) ?? []), title };
}
