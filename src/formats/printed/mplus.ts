import { setDiagonal } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { chooseSheet } from '../binary/sheets.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { unknownMatrix, valueOfToken } from '../fields/triangle-stream.ts';

/** Up to five columns of a lower triangle, under their own title and headings. */
interface Block {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Of its first row. */
  readonly line: number;
}

const UNDERLINES: RegExp = /^ +_{8}(?: +_{8})* *$/m;
/** What Mplus prints for a figure that it could not compute. */
const UNKNOWN: number = 999;

function blocksOf(text: string): Block[] {
  const lines = text.split('\n');
  const tokensOf = (line: string): string[] => line.trim().split(/\s+/);
  return lines.flatMap((line, at) => {
    if (at < 2 || !UNDERLINES.test(line) || !/correlation|covariance(?! coverage)/i.test(lines[at - 2])) return [];
    let end = at + 1;
    while (lines[end]?.trim() && !UNDERLINES.test(lines[end + 2] ?? '')) end++;
    return [
      {
        title: lines[at - 2].trim(),
        headings: tokensOf(lines[at - 1]),
        rows: lines.slice(at + 1, end).map(tokensOf),
        line: at + 2,
      },
    ];
  });
}

/** The blocks of each matrix, by its title. A title that comes again, as for a second group, is numbered. */
function matricesOf(blocks: readonly Block[]): Map<string, Block[]> {
  const matrices = new Map<string, Block[]>();
  let current: Block[] = [];
  for (const block of blocks) {
    const last = current.at(-1);
    if (last?.title !== block.title || last.rows.length <= last.headings.length) {
      current = [];
      matrices.set(matrices.has(block.title) ? `${block.title} (${matrices.size + 1})` : block.title, current);
    }
    current.push(block);
  }
  return matrices;
}

function readBlocks(blocks: readonly Block[]): Parsed {
  const labels = blocks[0].rows.map(([name]) => name);
  const n = labels.length;
  const values = unknownMatrix(n);
  let offset = 0;
  for (const { headings, rows, line } of blocks) {
    if (rows.length !== n - offset || headings.some((name, k) => name !== labels[offset + k]))
      throw errorAt(line, 'this block does not continue the triangle of the first.');
    for (const [i, [name, ...cells]] of rows.entries()) {
      const needed = Math.min(i + 1, headings.length);
      // The diagonal of a categorical variable is blank.
      if (cells.length !== needed && cells.length !== Math.min(i, headings.length))
        throw errorAt(line + i, `the row of ${quoted(name)} has ${countOf(cells.length, 'value')}, not ${needed}.`);
      for (const [k, cell] of cells.entries()) {
        const value = valueOfToken(cell, line + i);
        values.data[(offset + i) * n + offset + k] = value === UNKNOWN ? Number.NaN : value;
      }
    }
    offset += headings.length;
  }
  if (offset < n) throw errorAt(blocks[0].line, `the blocks end after ${offset} of this matrix's ${n} columns.`);
  return { values, labels, isPairwise: true };
}

export function readMplus(text: string, context: Context): Parsed | undefined {
  const matrices = text.includes('________') ? matricesOf(blocksOf(text)) : new Map<string, Block[]>();
  const names = [...matrices.keys()];
  if (names.length === 0) return undefined;
  context.traits.push('Mplus output');
  const wantsCovariances = (context.options.kind ?? context.wanted) === 'covariance';
  const likeliest = names.find((name) => (wantsCovariances ? /^covariance/i : /^correlation/i).test(name)) ?? names[0];
  const name = chooseSheet(names, likeliest, context, 'Matrix');
  const parsed = readBlocks(matrices.get(name) ?? []);
  context.notes.push(`Of the Mplus output, only the matrix ${quoted(name)} was read.`);
  if (/variances on the diagonal/i.test(name)) {
    setDiagonal(parsed.values, new Float64Array(parsed.values.rows).fill(1));
    context.notes.push('The variances on the diagonal were replaced by 1.');
  }
  return { ...parsed, kind: /covariance/i.test(name) ? 'covariance' : 'correlation' };
}
