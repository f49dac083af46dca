import { diagonalOf, setDiagonal } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { Context, Parsed } from '../core/context.ts';
import { type Block, readBlocks, tokensOf } from './blocks.ts';

const UNDERLINES: RegExp = /^ +_{8}(?: +_{8})* *$/m;
/** What Mplus prints for a figure that it could not compute. */
const UNKNOWN: string = '999.000';
/** Matrices about the fit of a model, not about its variables. */
const BY_PRODUCT: RegExp = /residuals|^(?:s\.e\.|est\.\/|two-tailed)|parameter estimates/i;

function blocksOf(text: string): Block[] {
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

export function readMplus(text: string, context: Context): Parsed | undefined {
  const blocks = text.includes('________') ? blocksOf(text) : [];
  if (blocks.length === 0 && /^Mplus VERSION \d/m.test(text.slice(0, 1000)))
    throw new InputError('This Mplus output holds no correlations or covariances. Ask for them with OUTPUT: SAMPSTAT;');
  if (blocks.length === 0) return undefined;
  context.traits.push('Mplus output');
  const sample = (context.options.kind ?? context.wanted) === 'covariance' ? /^covariance/i : /^correlation/i;
  const likeliest =
    blocks.find(({ title }) => sample.test(title)) ?? blocks.find(({ title }) => !BY_PRODUCT.test(title)) ?? blocks[0];
  const { title, ...parsed } = readBlocks(blocks, likeliest.title, context);
  context.notes.push(`Of the Mplus output, only the matrix ${quoted(title)} was read.`);
  if (/variances on the diagonal/i.test(title)) {
    setDiagonal(parsed.values, new Float64Array(parsed.values.rows).fill(1));
    context.notes.push('The variances on the diagonal were replaced by 1.');
  }
  // Under "Covariances/Correlations", categorical variables have correlations and a blank diagonal.
  const hasVariances = /covariance/i.test(title) && !diagonalOf(parsed.values).every(Number.isNaN);
  return { ...parsed, kind: hasVariances ? 'covariance' : 'correlation' };
}
