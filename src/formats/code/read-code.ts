import { listed, quoted } from '../../words/phrases.ts';
import type { Context } from '../core/context.ts';
import { Parser } from './expression.ts';
import { recogniseCode } from './language.ts';
import { Scanner } from './scanner.ts';
import { type Result, Scope } from './scope.ts';
import { findTable, ROW_NAMES } from './shapes.ts';
import { runStatements } from './statements.ts';
import { isFlat, isList, namesOf, type Table } from './values.ts';

/** A first line of words alone, such as "Distances:". */
const TITLE: RegExp = /^\s*(?!(?:import|from|using|clc|clear|close|format)\b)\p{L}[^\n=<([{]*(?=\n)/u;

function isNames({ value }: Result): boolean {
  return isFlat(value) && value.items.some((item) => typeof item === 'string');
}

/** Statements that are each a bare row or record are one list, as in JSON Lines. */
function gathered(results: readonly Result[]): readonly Result[] {
  const areRows =
    results.length > 1 && results.every(({ name, value }) => !name && isList(value) && (value.names || isFlat(value)));
  return areRows ? [{ value: { items: results.map(({ value }) => value) }, at: results[0].at }] : results;
}

/** The one matrix that the code leaves, with any lists of names beside it. */
function resultOf(parser: Parser, asides: readonly Error[]): Table {
  const { scanner, scope } = parser;
  const results = gathered([...scope.unused]);
  const data = results.filter((result) => typeof result.value === 'object' && !isNames(result));
  const matrices = data.some(({ value }) => !isFlat(value)) ? data.filter(({ value }) => !isFlat(value)) : data;
  const [chosen] = matrices;
  // What was left out may be the very statement that was to make the matrix.
  if (asides.length > 0 && (!chosen || isFlat(chosen.value))) throw asides[0];
  if (!chosen) throw scanner.refusal('the code ends without having made a matrix.');
  const second = matrices.find(({ value }) => value !== chosen.value);
  if (second) throw scanner.refusal('the code holds more than one matrix. Keep only the one to read.', second.at);

  let table = parser.placed(chosen.at, () => findTable(chosen.value, scope.leftOut));
  for (const result of results) {
    const side = ROW_NAMES.test(result.name ?? '') ? 'rowLabels' : 'labels';
    if (isNames(result) && !table[side]) table = { ...table, [side]: namesOf(result.value) };
    else if (result.value !== chosen.value)
      scope.leftOut.add(result.name ? quoted(result.name) : 'a value with no name');
  }
  return table;
}

/** A matrix written in R, Python, MATLAB, Julia, Mathematica or JSON. All of the text is read, or it is refused. */
export function codeTable(text: string, { notes, traits }: Context): Table | undefined {
  const language = recogniseCode(text);
  if (!language) return undefined;
  const scope = new Scope(language, text.length);
  const title = TITLE.exec(text)?.[0] ?? '';
  if (title) scope.leftOut.add(`the title ${quoted(title.trim())}`);
  const scanner = new Scanner(text.replace(title, title.replace(/./g, '')), language);
  const table = resultOf(new Parser(scanner, scope), runStatements(scanner, scope));
  const source = language === 'JSON' ? 'JSON' : 'code';
  traits.push(`from ${source}`);
  if (scope.leftOut.size > 0) notes.push(`Left out of the ${source}: ${listed([...scope.leftOut])}.`);
  return table;
}
