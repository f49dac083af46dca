import { quoted } from '../../words/phrases.ts';
import type { Cell } from '../table/records.ts';
import type { Callable } from './calls.ts';
import type { Parser } from './expression.ts';
import type { Scanner } from './scanner.ts';
import { cellsOf, isCell, isFlat, isList, type List, type Value, vectorOf } from './values.ts';

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const KEYWORD: RegExp = /\s*=(?!=)/y;
const ARGUMENT_END: RegExp = /\s*[,)]/y;
const PLAIN_ROW: RegExp = /\[[-+\d.eE,\s]*\]/y;

/** Reads parts that commas separate. Returns whether there was a comma. */
function eachPart(parser: Parser, read: () => void): boolean {
  const { scanner } = parser;
  return parser.enclosed(CLOSING[scanner.token.text], 'parentheses', (isClosed) => {
    let hasComma = false;
    for (scanner.skipBreaks(); !isClosed(); scanner.skipBreaks()) {
      read();
      if (scanner.take(',')) hasComma = true;
      else if (!isClosed()) throw scanner.unexpected();
    }
    return hasComma;
  });
}

function skipArgument(scanner: Scanner): void {
  for (let depth = 0; scanner.token.sort !== 'end' && (depth > 0 || !scanner.is(',', ')')); scanner.advance())
    depth += Number(scanner.is('(', '[', '{')) - Number(scanner.is(')', ']', '}'));
}

export function readArguments(
  parser: Parser,
  { parameters, skipsOthers, namesVariables }: Callable,
  receiver: readonly Value[],
): List {
  const { scanner, scope } = parser;
  const items = [...receiver];
  const names: string[] = [];
  eachPart(parser, () => {
    const { sort, text } = scanner.token;
    if ((sort === 'name' || sort === 'text') && scanner.precedes(KEYWORD)) {
      while (!scanner.take('=')) scanner.advance();
      scanner.skipBreaks();
      if (skipsOthers && !parameters.includes(text)) {
        scope.leftOut.add(`the attribute ${quoted(text)}`);
        return skipArgument(scanner);
      }
      names[items.length] = text;
    } else if (namesVariables && sort === 'name' && scanner.precedes(ARGUMENT_END)) names[items.length] = text;
    items.push(parser.expression());
  });
  return { items, names };
}

/** As in LETTERS[1:4]. */
export function readIndex(parser: Parser, vector: Value): List {
  const { at } = parser.scanner.token;
  const refusal = (): Error =>
    parser.scanner.refusal('choosing part of the data is not carried out. Paste the result.', at);
  if (!isFlat(vector)) throw refusal();
  const places: Value[] = [];
  eachPart(parser, () => places.push(parser.expression()));
  const picked = parser.placed(at, () => cellsOf(places[0])).map((place) => vector.items[Number(place) - 1]);
  // TRUE and FALSE are 1 and 0 here, and choose differently.
  if (places.length !== 1 || !picked.every((item) => typeof item === 'string') || new Set(picked).size < picked.length)
    throw refusal();
  return vectorOf(picked);
}

function readDictionary(parser: Parser): List {
  const { scanner } = parser;
  const { line } = scanner;
  const entries = new Map<string, Value>();
  eachPart(parser, () => {
    const { at } = scanner.token;
    const key = parser.expression();
    if (!isCell(key)) throw scanner.refusal('a key must be a name or a number.', at);
    if (entries.has(String(key))) throw scanner.refusal(`the key ${quoted(String(key))} is given twice.`, at);
    if (!scanner.take(':')) throw scanner.unexpected();
    scanner.skipBreaks();
    entries.set(String(key), parser.expression());
  });
  return { items: [...entries.values()], names: [...entries.keys()], line };
}

/** A row of plain numbers is left to the engine's own reader of JSON, which is several times quicker. */
function plainRow(scanner: Scanner): number[] | undefined {
  PLAIN_ROW.lastIndex = scanner.token.at;
  const row = PLAIN_ROW.exec(scanner.source)?.[0];
  if (row === undefined || /[\d.]\s+[-+\d.]|\.\D/.test(row)) return undefined;
  try {
    const numbers = JSON.parse(row);
    scanner.resumeAt(scanner.token.at + row.length);
    return numbers;
  } catch {
    return undefined;
  }
}

/** Commas or spaces part the entries. A semicolon ends a row, and so does a line break in a MATLAB matrix. */
function readList(parser: Parser): Value {
  const { scanner, scope } = parser;
  const { line } = scanner;
  const isMatrix = scope.language === 'MATLAB' && scanner.is('[') && !parser.isInList;
  const plain = isMatrix ? undefined : plainRow(scanner);
  if (plain) return { items: plain, line };
  return parser.enclosed(CLOSING[scanner.token.text], 'list', (isClosed) => {
    const rows: Value[][] = [];
    const lines: number[] = [];
    let [startsRow, isParted, takesComma, hasSemicolon] = [true, true, false, false];
    while (!isClosed()) {
      if (scanner.is(';', '\n', ',')) {
        if (scanner.is(',') && !takesComma) throw scanner.refusal('an entry is missing before this comma.');
        const { text } = scanner.advance();
        takesComma &&= text === '\n';
        hasSemicolon ||= text === ';';
        startsRow ||= text === ';' || (text === '\n' && isMatrix);
        isParted = true;
        continue;
      }
      if (!isParted && !scanner.token.isSpaced) throw scanner.unexpected();
      if (startsRow) lines[rows.push([]) - 1] = scanner.line;
      const { sort, at } = scanner.token;
      const item = parser.expression();
      const isMatlabList = scope.language === 'MATLAB' && isFlat(item);
      if (isMatlabList && sort === 'name' && !startsRow)
        throw scanner.refusal(
          'MATLAB would join these lists, and Python would stack them. Part rows by ";", or use np.array().',
          at,
        );
      // A range is spread into its row.
      const isJoined = isMatlabList && item.isVector;
      for (const entry of isJoined ? item.items : [item]) rows[rows.length - 1].push(entry);
      startsRow = isParted = false;
      takesComma = true;
    }
    const isNested = !hasSemicolon && rows.some((row) => row.some(isList));
    const isColumnOfNames = rows.every((row) => row.length === 1 && typeof row[0] === 'string');
    if (rows.length < 2 || isNested || isColumnOfNames) return { items: rows.flat(), line };
    return { rows: rows.map((row): readonly Cell[] => (row.every(isCell) ? row : row.flatMap(cellsOf))), lines };
  });
}

/** A list, a matrix, a dictionary, a tuple, or one expression in parentheses. */
export function readBrackets(parser: Parser): Value {
  const { scanner, scope } = parser;
  if (scanner.is('{') && scope.language !== 'MATLAB') return readDictionary(parser);
  if (!scanner.is('(')) return readList(parser);
  const { line } = scanner;
  const items: Value[] = [];
  const isTuple = eachPart(parser, () => items.push(parser.expression()));
  return isTuple ? { items, line } : items[0];
}
