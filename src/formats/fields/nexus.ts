import type { Matrix } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { type Lines, lineFinder, linesOf } from '../text/lines.ts';
import { isValue } from '../text/numbers.ts';
import {
  columnsOfRow,
  readShape,
  type Shape,
  unknownMatrix,
  valueOfToken,
  withoutBracketComments,
} from './triangle-stream.ts';

interface Command {
  readonly block: string;
  readonly name: string;
  readonly body: string;
  /** Where the body starts in the file. */
  readonly at: number;
}

interface Format extends Shape {
  readonly isInterleaved: boolean;
  readonly missing: string;
}

function commandsOf(text: string): Command[] {
  const commands: Command[] = [];
  let [block, from] = ['', text.search(/#nexus/i) + '#nexus'.length];
  const add = (end: number): void => {
    const [opening = '', word = ''] = /^\s*(\w+)/.exec(text.slice(from, end)) ?? [];
    const [name, at] = [word.toLowerCase(), from + opening.length];
    if (name === 'begin') block = text.slice(at, end).trim().toLowerCase();
    else commands.push({ block, name, body: text.slice(at, end), at });
    from = end + 1;
  };
  for (const mark of text.matchAll(/'[^'\n]*'|;/g)) if (mark[0] === ';') add(mark.index);
  add(text.length);
  return commands;
}

function tokensOf(text: string): string[] {
  const tokens = text.match(/'(?:[^'\n]|''){0,500}'|"[^"\n]{0,500}"|\S+/g) ?? [];
  return tokens.map((token) => (/^(['"]).*\1$/.test(token) ? token.slice(1, -1).replaceAll("''", "'") : token));
}

function formatOf(text: string): Format {
  const side = /triangle\s*=\s*(upper|both)/i.exec(text)?.[1].toLowerCase() as 'upper' | 'both' | undefined;
  return {
    side: side ?? 'lower',
    hasDiagonal: !/\bno\s?diagonal|diagonal\s*=\s*no/i.test(text),
    isInterleaved: /\binterleave(?!\s*=\s*no)/i.test(text),
    missing: /missing\s*=\s*(\S)/i.exec(text)?.[1] ?? '?',
  };
}

/** Named rows. Interleaved ones come back a line at a time; others may run over several lines. */
function readRows(lines: Lines, format: Format, n: number): { values: Matrix; labels: string[] } {
  const values = unknownMatrix(n);
  const labels: string[] = [];
  const rowOfLabel = new Map<string, number>();
  const counts = new Int32Array(n);
  const lengthOf = (i: number): number =>
    (format.side === 'both' ? n : format.side === 'lower' ? i + 1 : n - i) - Number(!format.hasDiagonal);
  let i = -1;
  let columns: number[] = [];
  for (let at = 0; at < lines.count; at++) {
    const line = lines.number(at);
    for (const [k, token] of tokensOf(lines.text(at)).entries()) {
      const isFull = i < 0 || counts[i] === columns.length;
      if (format.isInterleaved ? k === 0 : isFull) {
        i = (format.isInterleaved ? rowOfLabel.get(token) : undefined) ?? labels.push(token) - 1;
        if (i >= n) throw errorAt(line, `${quoted(token)} is beyond the last of the ${n} rows.`);
        rowOfLabel.set(token, i);
        columns = columnsOfRow(format, i, n);
      } else if (isFull || (k === 0 && token !== format.missing && !isValue(token))) {
        throw errorAt(
          line,
          `the row of ${quoted(labels[i])} does not have the ${countOf(columns.length, 'value')} that its FORMAT needs.`,
        );
      } else
        values.data[i * n + columns[counts[i]++]] = token === format.missing ? Number.NaN : valueOfToken(token, line);
    }
  }
  const short = counts.findIndex((count, row) => row >= labels.length || count < lengthOf(row));
  if (short >= 0) throw new InputError(`The NEXUS matrix ends before row ${short + 1} of ${n} is complete.`);
  return { values, labels };
}

export function readNexus(given: string, context: Context): Parsed | undefined {
  if (!/^\s*#nexus\b/i.test(given.slice(0, 200))) return undefined;
  const text = withoutBracketComments(given);
  const commands = commandsOf(text);
  const find = (name: string, ...blocks: string[]): Command | undefined =>
    blocks.map((block) => commands.find((command) => command.block === block && command.name === name)).find(Boolean);
  const matrix = find('matrix', 'distances');
  const others = [...new Set(commands.map(({ block }) => block.toUpperCase()))].filter(
    (block) => !/^(?:DISTANCES|TAXA|)$/.test(block),
  );
  if (!matrix) {
    const held = others.length > 0 ? `, only ${listed(others)}` : '';
    throw new InputError(
      `This NEXUS file has no DISTANCES block with a MATRIX${held}. Compute distances first, as with ape's dist.dna() or cophenetic() in R.`,
    );
  }
  if (others.length > 0) context.notes.push(`Left out: the NEXUS blocks ${listed(others)}.`);
  const taxa = tokensOf(find('taxlabels', 'distances', 'taxa')?.body ?? '');
  const sizes = ['distances', 'taxa', 'data'].map(
    (block) => /ntax\s*=\s*(\d+)/i.exec(find('dimensions', block)?.body ?? '')?.[1],
  );
  const formatText = find('format', 'distances')?.body ?? '';
  const format = formatOf(formatText);

  const rows = linesOf(matrix.body);
  const firstLine = lineFinder(text)(matrix.at);
  const lines: Lines = { ...rows, number: (i) => firstLine + (rows.number(i) ?? 1) - 1 };
  const n = Number(sizes.find(Boolean) ?? (taxa.length || lines.count));
  checkItems(n);
  context.traits.push('NEXUS');
  if (commands.filter(({ block, name }) => block === 'distances' && name === 'matrix').length > 1) {
    context.notes.push('The file holds several matrices, and the first was read.');
  }
  const isUnnamed = /\bno\s?labels|labels\s*=\s*no/i.test(formatText);
  if (isUnnamed && format.isInterleaved) throw new InputError('An interleaved NEXUS matrix needs labels on its rows.');
  if (isUnnamed && taxa.length > 0 && taxa.length !== n)
    throw new InputError(`This NEXUS file has ${countOf(taxa.length, 'label')} for ${countOf(n, 'item')}.`);
  const contents = isUnnamed
    ? { values: readShape(lines, 0, lines.count, format, n), labels: taxa }
    : readRows(lines, format, n);
  return { ...contents, kind: 'distances', isPairwise: true };
}
