import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { errorAt } from '../core/context.ts';
import { type Labelled, type Records, recordsOf } from '../table/records.ts';
import { blanked, lineFinder } from './lines.ts';

const STRING: RegExp = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'/g;
/** A list of names, assigned or passed by keyword. */
const NAME_LIST: RegExp = /\b(\w+)\s{0,9}(?:=|<-)\s{0,9}(?:c\(|[[{])(?=\s*["'])/g;
const LITERAL: RegExp =
  /^[ \t]*(?:(?:>>>?|Out\[\d+\][:=]?)[ \t]*)?(?:(?:const |let |var )?[\w.$]+\s{0,9}(?::?=|<-)\s{0,9})?(?:(?:\w+\.)*(?:(?:as)?array|matrix|tensor|DataFrame|MatrixForm)[([]\s{0,99})?(?=[[{]\s{0,99}(?:[[{]|[-+−.\d]|nan\b))/im;
const R_CALL: RegExp = /\b(?:matrix|structure)\(\s*(?:data\s*=\s*)?c\(|\b[rc]bind\(/;

function unquoted(literal: string): string {
  const text = literal.slice(1, -1);
  return literal[0] === "'" ? text.replaceAll("''", "'") : text.replace(/\\(["\\])/g, '$1');
}

/** The strings that follow one another from `start`, and where they end. */
function stringsFrom(text: string, start: number): { names: string[]; end: number } {
  const next = new RegExp(`[\\s,;]*(${STRING.source})`, 'y');
  const names: string[] = [];
  let end = start;
  for (next.lastIndex = start; ; end = next.lastIndex) {
    const match = next.exec(text);
    if (!match) return { names, end };
    names.push(unquoted(match[1]));
  }
}

/** Takes the lists of names out of some code, so that nothing in a name is mistaken for code. */
function takeNames(text: string): Omit<Labelled, 'records'> & { rest: string } {
  const found: { labels?: string[]; rowLabels?: string[] } = {};
  let [rest, from] = ['', 0];
  for (const list of text.matchAll(NAME_LIST)) {
    if (list.index < from) continue;
    const { names, end } = stringsFrom(text, list.index + list[0].length);
    found[/row|index/i.test(list[1]) ? 'rowLabels' : 'labels'] ??= names;
    rest += text.slice(from, list.index) + blanked(text.slice(list.index, end));
    from = end + 1;
  }
  return { ...found, rest: rest + text.slice(from) };
}

function cellsOf(row: string): string[] {
  const plain = row
    .replace(/np\.(?:float|int)\d+\(([^()]*)\)|(?<=\d)L\b/g, '$1')
    .replace(/(?<=\S) ([-+*/]) (?=\S)/g, '$1');
  if (!/["']/.test(plain)) return plain.match(/[^\s,]+/g) ?? [];
  const tokens = plain.match(new RegExp(`${STRING.source}|[^\\s,]+`, 'g')) ?? [];
  return tokens.map((token) => (/^(["']).*\1$/.test(token) ? unquoted(token) : token));
}

function rowRecords(text: string, rows: readonly { row: string; at: number }[]): Records {
  const lineAt = lineFinder(text);
  const lines = rows.map(({ row, at }) => lineAt(at + Math.max(0, row.search(/\S/))));
  return { count: rows.length, cells: (i) => cellsOf(rows[i].row), line: (i) => lines[i], decimal: 'point' };
}

function matchedRows(body: string, pattern: RegExp, offset: number): { row: string; at: number }[] {
  return Array.from(body.matchAll(pattern), (match) => ({ row: match[1] ?? match[0], at: offset + match.index }));
}

function closingOf(text: string, start: number, brackets: RegExp): number {
  let depth = 0;
  brackets.lastIndex = start;
  for (let bracket = brackets.exec(text); bracket; bracket = brackets.exec(text)) {
    depth += '[{('.includes(bracket[0]) ? 1 : -1;
    if (depth === 0) return bracket.index;
  }
  throw errorAt(lineFinder(text)(start), 'the bracket that opens here is never closed.');
}

/** R's matrix(c(…)), rbind(c(…), …) and what dput() prints. */
function rCall(text: string, call: RegExpExecArray): Labelled {
  const open = call.index + call[0].length - 1;
  const end = closingOf(text, open, /[()]/g);
  const body = text.slice(open + 1, end).replace(/#.*/g, '');
  const line = (): number => lineFinder(text)(open);
  if (call[0].includes('bind')) {
    const lists = [...body.matchAll(/(?:([\w.]{1,99})\s?=\s?)?c\(([^()]*)\)/g)];
    const vectors = lists.map((list) => cellsOf(list[2]));
    const names = lists.every((list) => list[1]) ? lists.map((list) => list[1]) : undefined;
    if (call[0][0] === 'r') return { records: recordsOf(vectors, { line, decimal: 'point' }), rowLabels: names };
    const rows = (vectors[0] ?? []).map((_, i) => vectors.flatMap((vector) => vector.slice(i, i + 1)));
    return { records: recordsOf(rows, { line, decimal: 'point' }), labels: names };
  }

  const cells = cellsOf(body);
  const tail = text.slice(end + 1);
  const settings = tail.replace(STRING, '""');
  const size = (pattern: RegExp): number => Number(pattern.exec(settings)?.[1]);
  const lists = [...tail.matchAll(/(?:\(|,|=)\s*(?:c\((?=\s*")|NULL)/g)].map(
    (list) => stringsFrom(tail, list.index + list[0].length).names,
  );
  const [rowLabels, labels] = lists.map((names) => (names.length > 0 ? names : undefined));
  const items = size(/\bSize\s*=\s*(\d+)/);
  if ((items * (items - 1)) / 2 === cells.length) {
    const offset = (i: number): number => i * items - (i * (i + 1)) / 2;
    const row = (i: number): string[] => ['0', ...cells.slice(offset(i), offset(i + 1))];
    return { records: { count: items, cells: row, line, decimal: 'point' }, labels: rowLabels };
  }
  const height = size(/(?:^\s*,|\bnrow\s*=|\bdim\s*=\s*c\()\s*(\d+)/i) || cells.length / size(/\bncol\s*=\s*(\d+)/);
  const width = cells.length / height;
  if (!Number.isInteger(height) || !Number.isInteger(width))
    throw errorAt(line(), `these ${cells.length} values do not fill the rows that the call asks for.`);
  const isByRow = /\bbyrow\s*=\s*T/.test(settings);
  const row = (i: number): string[] =>
    Array.from({ length: width }, (_, j) => cells[isByRow ? i * width + j : j * height + i]);
  return { records: { count: height, cells: row, line, decimal: 'point' }, labels, rowLabels };
}

/** Tuples of tuples, and rows that each have brackets but none around them all, as lists of lists. */
function asNestedLists(text: string): string {
  if (/^\s*(?:\w+ ?= ?)?\(\s*\(/.test(text)) return text.replaceAll('(', '[').replaceAll(')', ']');
  return /^\s*\[[^[\]\n]*\d[ ,]+[-\d.][^[\]\n]*\],?[ \t]*\n\s*\[/.test(text) ? `[${text}]` : text;
}

/** A matrix written in MATLAB, Julia, Python, Mathematica or R. */
export function codeTable(given: string): Labelled | undefined {
  if (!/[[{(]/.test(given)) return undefined;
  const call = R_CALL.exec(given);
  if (call && !/^\s*>/.test(given) && !/["']/.test(given.slice(given.lastIndexOf('\n', call.index) + 1, call.index)))
    return rCall(given, call);
  const { rest, ...names } = takeNames(asNestedLists(given));
  const text = rest.replace(/(?<=^|[\s,;[\]])[#%][^"\n]*$|\(\*[^*]*\*\)/gm, '');
  const opening = LITERAL.exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  // Labels such as [1,] and [2] only look like lists.
  if (/^\[[,\d]+\](?:[ \t,]+[^\s,;]|\n\s*\[[,\d]+\])/.test(text.slice(start, start + 200))) return undefined;
  const end = closingOf(text, start, /[[\]{}]/g);
  // A remark in brackets, such as pandas' "[4 rows x 4 columns]", may stand beside a table.
  const isRemark = opening[0].trim() === '' && end - start < 100 && !/[[{;\n]/.test(text.slice(start + 1, end));
  if (isRemark && /\d[ ,;\t]+[-\d.]/.test(text.slice(0, start) + text.slice(end))) return undefined;
  const after = /^[ \t)\]]*([-+*/^'].*|\.[*/^T].*)/.exec(text.slice(end + 1, end + 100))?.[1];
  if (after && !after.startsWith('//'))
    throw errorAt(lineFinder(text)(end), `${quoted(after)} after the matrix is not carried out. Paste its result.`);
  const body = text.slice(start + 1, end);
  const isNested = /[[{]/.test(body);
  const isFlatList = !isNested && opening[0].includes('(');
  const rows = isNested
    ? matchedRows(body, /[[{]([^[\]{}]*)[\]}]/g, start + 1)
    : matchedRows(
        body.replace(/\.\.\.[ \t]*\n/g, (dots) => ' '.repeat(dots.length)),
        isFlatList ? /[^;]+/g : /[^;\n]+/g,
        start + 1,
      );
  if (LITERAL.test(text.slice(end + 1).replace(/^.*/, '')))
    throw new InputError('The code holds more than one matrix. Keep only the one to read.');
  return { records: rowRecords(text, rows), ...names };
}
