import type { Context } from '../core/context.ts';
import { type Records, recordsOf } from '../table/records.ts';
import { type Line, type Lines, noteLines } from './lines.ts';
import { isNumeric, isValue } from './numbers.ts';
import { splitAtSpaces } from './split.ts';

/** Consoles wrap or cut their output long before this. */
const MOST_LINES: number = 200_000;
const CHATTER: RegExp =
  /^\s*(?:>|\+ |#|In ?\[\d+\]|Out\[\d+\]|\[\d+ rows x|\w+ =\s*$|\d+[×x]\d+ |attr\(|(?:<\w+> *)+$|julia>|octave:)/;

function indentOf(text: string): number {
  return text.search(/\S/);
}

/** R and pandas repeat the row labels under a new heading for each block of columns. */
function blocksOf(lines: readonly Line[]): Line[][] {
  const indent = Math.max(...lines.slice(1, 3).map(({ text }) => indentOf(text)));
  const labelOf = (i: number): string => lines[i].text.trimStart().split(/\s/, 1)[0];
  const height = lines.findIndex(({ text }, i) => i > 1 && indentOf(text) > indent);
  const repeats =
    height > 1 &&
    lines.length % height === 0 &&
    lines.every(({ text }, i) =>
      i % height ? labelOf(i) === labelOf(i % height) : i === 0 || indentOf(text) > indent,
    );
  if (!repeats) return [[...lines]];
  return Array.from({ length: lines.length / height }, (_, k) => lines.slice(k * height, (k + 1) * height));
}

/** Cuts a block at the right edges of its headings, under which every value must end. */
function alignedCells([heading, ...rows]: readonly string[]): string[][] | undefined {
  let labelWidth = indentOf(heading) - 1;
  while (labelWidth > 0 && rows.some((row) => (row[labelWidth] ?? ' ') !== ' ')) labelWidth--;
  if (labelWidth <= 0 || rows.some((row) => row.slice(0, labelWidth).trim() === '')) return undefined;
  const endsOf = (text: string): number[] =>
    Array.from(text.slice(labelWidth).matchAll(/\S+/g), (token) => labelWidth + token.index + token[0].length);
  const headingEnds = endsOf(heading);
  const valueEnds = new Set(rows.flatMap(endsOf));
  const last = headingEnds[headingEnds.length - 1];
  // A heading with nothing under it is a column only at the far right; elsewhere it is the first word of one.
  const edges = [labelWidth, ...headingEnds.filter((end) => valueEnds.has(end) || end === last)];
  if (edges.length - 1 !== valueEnds.size + Number(!valueEnds.has(last))) return undefined;
  const cut = (text: string): string[] => edges.map((end, k) => text.slice(edges[k - 1] ?? 0, end).trim());
  const cells = [heading, ...rows].map(cut);
  const hasRun = cells.slice(1).some(([label]) => label.includes('  ') && label.split(/ +/).every(isValue));
  return hasRun ? undefined : cells;
}

/** For blocks whose alignment was lost, as happens with wide characters. */
function tokenCells([heading, ...rows]: readonly string[]): string[][] {
  const headings = splitAtSpaces(heading);
  const cells = rows.map(splitAtSpaces).map((tokens) => {
    const firstValue = tokens.findIndex((token, k) => k > 0 && isValue(token));
    const labelLength = Math.max(firstValue < 0 ? tokens.length : firstValue, tokens.length - headings.length);
    return [tokens.slice(0, labelLength).join(' '), ...headings.map((_, k) => tokens[labelLength + k] ?? '')];
  });
  return [['', ...headings], ...cells];
}

/** A matrix as R or pandas prints it, or undefined if the lines are not laid out so. */
export function consoleRecords(all: Lines, context: Context): Records | undefined {
  if (all.count > MOST_LINES) return undefined;
  const given = Array.from({ length: all.count }, (_, i) => ({
    text: all.text(i).replace(/ {2}\\$/, ''),
    number: all.number(i),
  }));
  const lines = given.filter(({ text }) => !CHATTER.test(text));
  if (lines.length < 2) return undefined;

  const blocks = blocksOf(lines);
  const texts = blocks.map((block) => block.map(({ text }) => text));
  const aligned = texts.map(alignedCells);
  if (
    !aligned[0] &&
    (blocks.length === 1 || (!aligned.slice(1).every(Boolean) && isNumeric(lines[1].text.trim().split(' ', 1)[0])))
  ) {
    return undefined;
  }
  const cells = texts.map((block, k) => (aligned[k] ?? tokenCells(block)).map((row) => row.slice(k > 0 ? 1 : 0)));
  if (blocks.length > 1) context.traits.push(`printed in ${blocks.length} blocks`);
  noteLines(
    'Skipped as not data',
    given.filter(({ text }) => CHATTER.test(text)),
    context,
  );
  const rows = blocks[0].map((_, i) => cells.flatMap((block) => block[i]));
  return recordsOf(rows, { line: (i) => blocks[0][i].number, mayEndEarly: true });
}
