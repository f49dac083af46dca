import type { Language } from './scanner.ts';

const HEAD_CHARACTERS: number = 200_000;
const CALL: string = String.raw`\b(?:c|matrix|Matrix|structure|[rc]bind|data\.frame|tibble|DataFrame|(?:as)?array|tensor|new)\(`;
const NESTED: string = String.raw`[[{]\s{0,99}[[{]\s{0,99}[-+−.\d"'nN]|\(\s{0,99}\(\s{0,99}[-.\d]`;
const ENTRY: string = String.raw`[[{]\s{0,99}(?:[-+−.\d"'%#([{]|(?:nan|null|true|false|np\.\w+|sqrt)\b|\w{1,99}: ?[[{])`;
const NAME: string = String.raw`[\p{L}._][\p{L}\d._$]{0,99}`;
/** What may stand before a matrix in a statement that assigns nothing: sqrt(, np., 1e3*. */
const WRAPPERS: string = String.raw`(?:[\w.:]{1,40}[([]\s{0,99}(?:\w{1,40} ?= ?)?|\w{1,9}(?:\.|::)|[-\d.e^]{1,40} ?[-*] ?){0,6}`;

const ASSIGNED: RegExp = new RegExp(
  String.raw`^(?:(?:const|let|var) )?${NAME} {0,40}(?:<-|:?=)(?:[^\n"'#%,\t\\]{0,80}?|[^\n"'#%,\t\\]{0,80}\(\s{1,99})(?:${CALL}|${NESTED}|${ENTRY})|^${NAME} {0,9}<-`,
  'iu',
);
const BARE: RegExp = new RegExp(String.raw`^${WRAPPERS}(?:${CALL}(?!\w+\)[,;\t ])|${NESTED})`);
/** One pair of brackets is code only at the very start: further down it is a label or a remark. */
const FIRST: RegExp = new RegExp(`^${WRAPPERS}(?:${ENTRY}|${String.raw`list\(|\[\s*array\(`})`, 'i');
/** Such as R's [1,], a reference [2], and pandas' [4 rows x 4 columns]. */
const BRACKETED_LABEL: RegExp = /^[[{](?:\d+,?|\d+ \p{L}{4}[^\]\n]*|[\d.]+[-–][\d.]+)[\]}](?![ \t]*[)\]])/u;
const JSON_TOKENS: RegExp = /^\s*(?:\[|\{\s*"")(?:[-+\d.eE,:[\]{}"\s]|null|true|false|NaN)*\w*$/;
/** Numbers parted by spaces or ending in a point, as NumPy prints them. */
const PRINTED_NUMBERS: RegExp = /\d\s+[-\d.]|\d\.\D/;
const R_SIGNS: RegExp = /<-|\b(?:c|structure|[rc]bind|data\.frame|tibble|new)\(|(?<!\.)\bmatrix\(\s*[^\s[(]/;
const PYTHON_SIGNS: RegExp =
  /\{\s*(?:""|\d+)\s*:|\bimport |\b(?:np|numpy|pd)\.|(?:array|[mM]atrix|tensor|DataFrame|float)\(/;

function withoutTextsAndComments(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.){0,999}"|(?<![\w)\]}'])'[^'\n]{0,999}'|(?:[#%]|^\/\/).*/gm, (found) =>
    /^[#%/]/.test(found) ? '' : '""',
  );
}

function languageOf(code: string): Language {
  const bare = withoutTextsAndComments(code);
  const opening = bare.slice(0, 2000);
  const isPlain = JSON_TOKENS.test(opening) && !PRINTED_NUMBERS.test(opening) && !/^[[{\s]*'/.test(code);
  if (isPlain && /[\]}\d,"]$/.test(bare.trimEnd())) return 'JSON';
  if (R_SIGNS.test(bare)) return 'R';
  return PYTHON_SIGNS.test(bare) ? 'Python' : 'MATLAB';
}

/** The language of a text in which some line starts as code that makes a matrix does. */
export function recogniseCode(text: string): Language | undefined {
  const head = text.slice(0, HEAD_CHARACTERS);
  // R prints "Start = c(1991, 130)" above a series.
  if (!/[[{(]/.test(head) || /^\s*Time Series:\n/.test(head)) return undefined;
  // lavaan's triangle is a text that looks like a table.
  if (head.includes('getCov(') && /^[^#\n]*\bgetCov\(/m.test(head)) return 'R';
  let isFirst = true;
  for (const { index } of head.matchAll(/[^\s].*/g)) {
    const start = head.slice(index, index + 600);
    if (/^(?:[#%]|\/\/)/.test(start)) continue;
    if (ASSIGNED.test(start) || BARE.test(start) || (isFirst && FIRST.test(start) && !BRACKETED_LABEL.test(start)))
      return languageOf(head);
    // A table of numbers has begun.
    if (/^[^=(\n]*\d[ ,;\t|]+[-\d.]/.test(start)) return undefined;
    isFirst &&= !/[\t,;|&\\]/.test(start.split('\n', 1)[0]);
  }
  return undefined;
}
