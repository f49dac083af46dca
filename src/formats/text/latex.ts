import { quoted } from '../../words/phrases.ts';
import { type Context, errorAt } from '../core/context.ts';
import type { Records } from '../table/records.ts';
import { plainText } from './latex-text.ts';
import { blanked, lineFinder, listLines, noteLines } from './lines.ts';

const OPENING: RegExp =
  /\\begin\{(?:[pbBvV]?(?:small)?matrix\*?\}(?:\[\w\])?|(?:array|longtable|tabular[x*]?)\}(?:\[\w\])?(?:\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})+)|\\(?:border|p)matrix\s*\{/;
const RULES: RegExp =
  /\\(?:hline|toprule|midrule|bottomrule|addlinespace|endhead|endfirsthead|(?:cline|cmidrule(?:\(\w+\))?|hhline|rowcolor|noalign)\{[^}]*\})/g;
/** What may frame a matrix without changing it. */
const FRAME: RegExp =
  /\\(?:begin|end|label)\{[^{}]*\}(?:\[[^\]]*\])?|\\(?:left|right|[bB]igg?[lr]?|centering|q?quad)\b|\\[[\](){},;! ]|[$()[\]{}&]/g;

function plainCell(cell: string): string {
  const bare = cell
    .replace(/(?<!\d\s*)\\[td]?frac\s*\{(-?\d+)\}\s*\{(\d+)\}/g, '$1/$2')
    .replace(/\\(?:phantom|hphantom|cellcolor|hspace|rotatebox|(?:text)?color|multirow\{\d+\})\{[^{}]*\}/g, '')
    .replace(/\^\{?(\*+|\\dagger)\}?|\\sym\{\*+\}/g, '*');
  return plainText(bare).trim();
}

function cellsOf(row: string): string[] {
  return row
    .replace(RULES, '')
    .split(/(?<!\\)&/)
    .flatMap((cell) => {
      const span = /\\multicolumn\{(\d{1,2})\}\{(?:[^{}]|\{[^{}]*\})*\}/.exec(cell);
      const blanks = Array.from({ length: Number(span?.[1] ?? 1) - 1 }, () => '');
      return [plainCell(span ? cell.replace(span[0], '') : cell), ...blanks];
    });
}

/** Words around a table are left out, but a factor or a power would change a matrix. */
function accountForRest(text: string, [from, to]: readonly number[], isMatrix: boolean, context: Context): void {
  const lineAt = lineFinder(text);
  const second = OPENING.exec(text.slice(to));
  if (second) throw errorAt(lineAt(to + second.index), 'a second table starts here. Keep only the one to read.');
  const [before, after] = [
    text
      .slice(0, from)
      .split(/\$|\\\[|\\begin\{[^{}]*\}|\n\n/)
      .at(-1),
    text.slice(to).split(/\$|\\\]|\\end\{(?:eq|al|disp|gath)|\n\n/)[0],
  ].map((part = '') => part.replace(FRAME, '').trim());
  const factor =
    /(?:^|=)([^=]*(?:\d|-|\\sqrt|\\times|\\cdot))$/.exec(before.slice(-200))?.[1].trim() ??
    /^(?:[-+^'/*\d]|\\times|\\cdot).*/.exec(after)?.[0];
  if (isMatrix && factor)
    throw errorAt(lineAt(from), `${quoted(factor)} beside the matrix is not carried out. Paste its result.`);
  const rest = text.slice(0, from) + blanked(text.slice(from, to)) + text.slice(to);
  noteLines(
    'Skipped as not data',
    listLines(rest).filter((line) => /[\p{L}\d]/u.test(line.text.replace(FRAME, ''))),
    context,
  );
}

/** A matrix or a tabular, with or without its \begin and \end. */
export function latexRecords(given: string, context: Context): Records | undefined {
  if (!given.includes('&') || !/\\(?:\\|begin\b|cr\b)/.test(given)) return undefined;
  const text = given.replace(/(?<!\\)%.*/g, '');
  const opening = OPENING.exec(text);
  if (!opening && !/&[^\n]{0,100}\\\\[ \t]*(?:\n|$|[-\d\\])/.test(text.slice(0, 100_000))) return undefined;
  const start = opening ? opening.index + opening[0].length : 0;
  const inside = text.slice(start).split(/\\end\{/, 1)[0];
  if (opening?.[0].startsWith('\\begin') && start + inside.length === text.length)
    throw errorAt(lineFinder(text)(opening.index), 'the table that begins here never ends.');
  accountForRest(
    text,
    [opening?.index ?? 0, start + inside.length],
    !/tab(?:ular|le)/.test(opening?.[0] ?? 'table'),
    context,
  );
  const body = blanked(text.slice(0, start)) + inside;
  const lineAt = lineFinder(body);
  const rows: string[] = [];
  const lines: number[] = [];
  let from = 0;
  for (const end of body.matchAll(/\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b|\\tabularnewline\b|$/g)) {
    const row = body.slice(from, end.index);
    rows.push(row);
    lines.push(lineAt(from + row.trimEnd().length - 1));
    from = end.index + end[0].length;
  }
  context.traits.push('from LaTeX');
  return { count: rows.length, cells: (i) => cellsOf(rows[i]), line: (i) => lines[i] };
}
