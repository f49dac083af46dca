import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Context } from '../core/context.ts';
import { MAX_LINES } from '../core/limits.ts';

/** The lines of a text that are not blank, cut out only when asked for. */
export interface Lines {
  readonly count: number;
  text(i: number): string;
  /** In the whole text, counted from 1. */
  number(i: number): number;
}

export interface Line {
  readonly text: string;
  readonly number: number;
}

const LONGEST_CELL_IN_LINES: number = 20;
const ESCAPE: string = '\u001b';
const COLOUR_CODES: RegExp = new RegExp(`${ESCAPE}\\[[\\d;]*m`, 'g');

/** One kind of line end, and none of what a terminal or a chat wraps around data. Lines keep their numbers. */
export function tidy(given: string): string {
  let text = given.includes('\r') ? given.replace(/\r\n?/g, '\n') : given;
  if (text.includes(ESCAPE)) text = text.replace(COLOUR_CODES, '');
  text = text.replace(/[^\P{Cc}\t\n]|[\ufeff\u200b\u200e\u200f]/gu, '').replace(/[\u2028\u2029]/g, '\n');
  if (text.includes('```')) text = text.replace(/^```.*$/gm, '');
  return text;
}

function checkLines(count: number): void {
  if (count > MAX_LINES)
    throw new InputError(`The file has more than the limit of ${MAX_LINES.toLocaleString('en')} lines.`);
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function hasOddQuotes(line: string): boolean {
  let isOdd = false;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** Where a record ends whose first line leaves a quoted cell open. A quote that never closes is plain text. */
function endOfQuoted(text: string, firstEnd: number): { end: number; extraLines: number } {
  let end = firstEnd;
  for (let extraLines = 1; extraLines <= LONGEST_CELL_IN_LINES && end < text.length; extraLines++) {
    const start = end + 1;
    end = endOfLine(text, start);
    if (hasOddQuotes(text.slice(start, end))) return { end, extraLines };
  }
  return { end: firstEnd, extraLines: 0 };
}

/** Rules drawn with dashes count as blank. A line break inside a quoted cell does not end its line. */
export function linesOf(text: string): Lines {
  const [starts, ends, numbers]: number[][] = [[], [], []];
  for (let start = 0, number = 1; start < text.length; number++) {
    let end = endOfLine(text, start);
    const line = text.slice(start, end);
    const isRule = !/[^-=+_|:\s─-╿]/.test(line) && /[-=_─═━]{3}|:-|-:|^\|-+\|-/.test(line);
    if (!isRule && /\S/.test(line)) {
      checkLines(starts.push(start));
      numbers.push(number);
      if (hasOddQuotes(line) && /(?:^|[,;\t]) ?"/.test(line)) {
        const record = endOfQuoted(text, end);
        end = record.end;
        number += record.extraLines;
      }
      ends.push(end);
    }
    start = end + 1;
  }
  return { count: starts.length, text: (i) => text.slice(starts[i], ends[i]), number: (i) => numbers[i] };
}

/** The lines that are not blank, for a format that has no quoted cells. */
export function listLines(text: string): Line[] {
  const lineAt = lineFinder(text);
  const lines: Line[] = [];
  for (const { 0: line, index } of text.matchAll(/^[^\S\n]*\S.*/gm))
    checkLines(lines.push({ text: line, number: lineAt(index) }));
  return lines;
}

/** Names the lines that a reader does not use. */
export function noteLines(reason: string, lines: readonly Line[], { notes }: Context): void {
  const named = lines.map(
    ({ text, number }) => `line ${number} (${quoted(text.trim().slice(0, 200).replace(/\s+/g, ' '))})`,
  );
  if (named.length > 0) notes.push(`${reason}: ${listed(named)}.`);
}

/** The line of each place in a text. It is quick when asked in increasing order. */
export function lineFinder(text: string): (at: number) => number {
  let [line, end, last] = [1, endOfLine(text, 0), 0];
  return (at) => {
    if (at < last) [line, end] = [1, endOfLine(text, 0)];
    for (last = at; end < Math.min(at, text.length); line++) end = endOfLine(text, end + 1);
    return line;
  };
}

/** Only the line breaks of a text, to blank it without renumbering the lines after it. */
export function blanked(text: string): string {
  return ` ${text.replace(/[^\n]+/g, '')}`;
}
