import type { ValueOf } from '../core/options.ts';
import { unguardFormula } from './label-text.ts';

export type Separator = ValueOf<'separator'>;

const CHARACTERS: Readonly<Record<Exclude<Separator, 'spaces'>, string>> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
};

/** The text of the quoted cell that opens at `start`, and where it closes. Quotes inside are doubled or follow a backslash. */
function quotedCell(line: string, start: number, separator: string): { text: string; end: number } | undefined {
  for (let at = line.indexOf('"', start + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    if (line[at + 1] === '"' && (line[at - 1] !== '\\' || line[at + 2] === '"')) {
      at++;
      continue;
    }
    let end = at + 1;
    while (line[end] === ' ') end++;
    if (end === line.length || line[end] === separator) {
      return { text: unguardFormula(line.slice(start + 1, at).replace(/""|\\"(?!")/g, '"')), end };
    }
  }
  return undefined;
}

function splitAt(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
  const cells: string[] = [];
  let hasClosingQuote = true;
  for (let start = 0; start <= line.length; ) {
    while (line[start] === ' ') start++;
    const cell = hasClosingQuote && line[start] === '"' ? quotedCell(line, start, separator) : undefined;
    if (!cell && line[start] === '"') hasClosingQuote = false;
    const found = cell?.end ?? line.indexOf(separator, start);
    const end = found < 0 ? line.length : found;
    cells.push((cell?.text ?? line.slice(start, end)).trim());
    start = end + 1;
  }
  return cells;
}

/** A no-break space between digits groups thousands; any other white space separates. */
export function splitAtSpaces(given: string): string[] {
  const line = given.replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}\b)/g, "'").trim();
  if (!/["']/.test(line)) return line === '' ? [] : line.split(/\s+/);
  const tokens = line.match(/"(?:[^"\\]|\\.|""){0,500}"(?!\S)|'[^']{0,500}'(?!\S)|\S+/g) ?? [];
  return tokens.map((token) => (/^(["']).*\1$/s.test(token) ? token.slice(1, -1).replace(/""|\\"/g, '"') : token));
}

/** A row of a Markdown table, without its outer bars and its emphasis. */
function splitAtBars(line: string): string[] {
  const cells = line.trim().replace(/^\||(?<!\\)\|$/g, '');
  return cells.split(/(?<!\\)\|/).map((cell) =>
    cell
      .trim()
      .replace(/^(\*\*|__|[*`$"])(.+)\1$/, '$2')
      .replace(/\\([|_*])/g, '$1'),
  );
}

export function split(line: string, separator: Separator): string[] {
  if (separator === 'spaces') return splitAtSpaces(line);
  return separator === 'bar' ? splitAtBars(line) : splitAt(line, CHARACTERS[separator]);
}

export function separatorNamed(character: string): Separator | undefined {
  return (Object.keys(CHARACTERS) as (keyof typeof CHARACTERS)[]).find((name) => CHARACTERS[name] === character);
}
