import type { Labelled } from '../table/records.ts';
import { LATEX_ESCAPES } from './label-text.ts';
import { blanked, lineFinder } from './lines.ts';

const OPENING: RegExp =
  /\\begin\{(?:[pbBvV]?(?:small)?matrix\*?\}(?:\[\w\])?|(?:array|longtable|tabular[x*]?)\}(?:\[\w\])?(?:\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})+)|\\(?:border|p)matrix\s*\{/;
const RULES: RegExp =
  /\\(?:hline|toprule|midrule|bottomrule|addlinespace|endhead|endfirsthead|(?:cline|cmidrule(?:\(\w+\))?|hhline)\{[^}]*\})/g;
const UNESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries(LATEX_ESCAPES).map(([character, command]) => [command, character]),
);

function plainCell(cell: string): string {
  return cell
    .replace(/\\[td]?frac\s*\{(\d+)\}\s*\{(\d+)\}/g, '$1/$2')
    .replace(/\\(?:phantom|hphantom|cellcolor|hspace|rotatebox|color)\{[^{}]*\}/g, '')
    .replace(/\^\{?(\*+|\\dagger)\}?/g, '*')
    .replace(/\\(?:times|cdot)\b/g, '×')
    .replace(/\\[cld]?dots\b|\\vdots\b/g, '…')
    .replace(/\\infty\b/g, '∞')
    .replace(
      /\\text\w+\{\}|\{[[*]\}|\\[{}$&#_%]|\\[a-zA-Z]+ ?|\\[,;!: ]|[{}$~]/g,
      (token) => UNESCAPES.get(token) ?? (/^(?:~|\\[, ])$/.test(token) ? ' ' : ''),
    )
    .trim();
}

function cellsOf(row: string): string[] {
  return row
    .replace(RULES, '')
    .split(/(?<!\\)&/)
    .flatMap((cell) => {
      const span = /\\multicolumn\{(\d{1,3})\}\{[^{}]*\}/.exec(cell);
      const blanks = Array.from({ length: Number(span?.[1] ?? 1) - 1 }, () => '');
      return [plainCell(span ? cell.replace(span[0], '') : cell), ...blanks];
    });
}

/** A matrix or a tabular, with or without its \begin and \end. */
export function latexTable(given: string): Labelled | undefined {
  if (!given.includes('&') || !/\\(?:\\|begin\b|cr\b)/.test(given)) return undefined;
  const text = given.replace(/(?<!\\)%.*/g, '');
  const opening = OPENING.exec(text);
  if (!opening && !/&[^\n]{0,100}\\\\[ \t]*(?:\n|$|[-\d\\])/.test(text.slice(0, 100_000))) return undefined;
  const start = opening ? opening.index + opening[0].length : 0;
  const body = blanked(text.slice(0, start)) + text.slice(start).split(/\\end\{/, 1)[0];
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
  return { records: { count: rows.length, cells: (i) => cellsOf(rows[i]), line: (i) => lines[i] } };
}
