import { diagonalOf } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { blanked, linesOf, noteLines } from '../text/lines.ts';
import { isValue } from '../text/numbers.ts';
import { readShape, withoutBracketComments } from './triangle-stream.ts';

export function readMega(text: string, context: Context): Parsed | undefined {
  if (!/^\s*#mega\b/i.test(text.slice(0, 200))) return undefined;
  const format = /^\s{0,20}!format\b[^;]{0,2000}/im.exec(text)?.[0] ?? '';
  const setting = (name: string): string | undefined => new RegExp(`\\b${name}\\s*=\\s*(\\S+)`, 'i').exec(format)?.[1];
  if (!/^dist/i.test(setting('datatype') ?? 'distance')) {
    throw new InputError('This MEGA file holds sequences, not distances. Export a distance matrix from MEGA.');
  }
  const claimed = Number(setting('ntaxa') ?? 0);
  checkItems(claimed);

  const uncommented = withoutBracketComments(text).replace(/#mega/i, '');
  const lines = linesOf(uncommented.replace(/^[ \t]*(?:![^;]*;?|title\b.*)/gim, blanked));
  const labels: string[] = [];
  let at = 0;
  for (; at < lines.count && lines.text(at).trimStart().startsWith('#'); at++) {
    labels.push(
      lines
        .text(at)
        .trim()
        .slice(1)
        .replace(/_?\{[^{}]*\}$/, '')
        .trim(),
    );
  }
  if (labels.length === 0 || (claimed > 0 && claimed !== labels.length)) {
    throw new InputError(
      `This MEGA file names ${countOf(labels.length, 'item')} with #${claimed ? `, but NTaxa is ${claimed}` : ''}.`,
    );
  }
  // MEGA may print a legend under the matrix.
  let end = lines.count;
  while (
    end > at &&
    !isValue(
      lines
        .text(end - 1)
        .trim()
        .split(/\s/, 1)[0],
    ) &&
    !/\d\s+[\d.]+\s*$/.test(lines.text(end - 1).slice(-60))
  )
    end--;
  const legend = Array.from({ length: lines.count - end }, (_, k) => ({
    text: lines.text(end + k),
    number: lines.number(end + k),
  }));
  noteLines('Skipped as not data', legend, context);
  const side = /^upper/i.test(setting('dataformat') ?? '') ? 'upper' : 'lower';
  const n = labels.length;
  let count = 0;
  for (let k = at; k < end; k++) count += lines.text(k).match(/\S+/g)?.length ?? 0;
  // Scripts also write the diagonal, or pad the square. A diagonal that is not empty shows that a name is lacking instead.
  const hasDiagonal = count === n * n || count === (n * (n + 1)) / 2;
  const padded = hasDiagonal && readShape(lines, at, end, { side: count === n * n ? 'both' : side, hasDiagonal }, n);
  const values =
    padded && !diagonalOf(padded).some((x) => Math.abs(x) > 0)
      ? padded
      : readShape(lines, at, end, { side, hasDiagonal: false }, n);
  context.traits.push('MEGA');
  return { values, labels, kind: 'distances', isPairwise: true };
}
