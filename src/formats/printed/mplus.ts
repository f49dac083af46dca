import { setDiagonal } from '../../linalg/matrix.ts';
import { quoted } from '../../words/phrases.ts';
import { chooseSheet } from '../binary/sheets.ts';
import type { Context, Parsed } from '../core/context.ts';
import { type Block, readBlocks, tokensOf } from './blocks.ts';

interface Titled extends Block {
  readonly title: string;
}

const UNDERLINES: RegExp = /^ +_{8}(?: +_{8})* *$/m;
/** What Mplus prints for a figure that it could not compute. */
const UNKNOWN: string = '999.000';

function blocksOf(text: string): Titled[] {
  const lines = text.split('\n');
  return lines.flatMap((line, at) => {
    if (at < 2 || !UNDERLINES.test(line) || !/correlation|covariance(?! coverage)/i.test(lines[at - 2])) return [];
    let end = at + 1;
    while (lines[end]?.trim() && !UNDERLINES.test(lines[end + 2] ?? '')) end++;
    const rows = lines
      .slice(at + 1, end)
      .map((text, k) => ({ text: text.replaceAll(` ${UNKNOWN}`, ' NA'), number: at + k + 2 }));
    return [
      {
        title: lines[at - 2].trim(),
        headings: tokensOf(lines[at - 1]),
        rows,
      },
    ];
  });
}

/** The blocks of each matrix, by its title. A title that comes again, as for a second group, is numbered. */
function matricesOf(blocks: readonly Titled[]): Map<string, Titled[]> {
  const matrices = new Map<string, Titled[]>();
  let current: Titled[] = [];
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

export function readMplus(text: string, context: Context): Parsed | undefined {
  const matrices = text.includes('________') ? matricesOf(blocksOf(text)) : new Map<string, Titled[]>();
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
