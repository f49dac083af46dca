import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { passesAside } from './asides.ts';
import { Parser } from './expression.ts';
import { SETTERS } from './r-structure.ts';
import type { Scanner } from './scanner.ts';
import type { Scope } from './scope.ts';
import type { Value } from './values.ts';

/** Statements that load or tidy, and touch no data. */
const HOUSEKEEPING: RegExp =
  /(?:import [\w., ]+|from [\w.]+ import [\w., *]+|using [\w., ]+|(?:library|require)\(["']?[\w.]+["']?\)|rm\(list ?= ?ls\(\)\)|set\.seed\(\d+\)|%matplotlib[\w ]*|clc|(?:clear|close)(?: all)?|format(?: \w+)?)(?=[ \t]*(?:[;#%\n]|$))/y;
const ASSIGNMENT: RegExp =
  /(?:(?:const|let|var) +)?(?:(\w+)\(([\p{L}\d._]+)\)|([\p{L}._][\p{L}\d._$]*))[ \t]*(?:<-|:?=(?!=))/uy;

/** Reads `name =` or `colnames(name) <-`, if one comes next, and returns what it does with a value. */
function readTarget(parser: Parser): ((value: Value) => void) | undefined {
  const { scanner, scope } = parser;
  const { at } = scanner.token;
  ASSIGNMENT.lastIndex = at;
  const [whole, setter, target, name] = ASSIGNMENT.exec(scanner.source) ?? [];
  if (whole === undefined) return undefined;
  if (setter && !Object.hasOwn(SETTERS, setter))
    throw scanner.refusal(`assigning to ${quoted(`${setter}(${target})`)} is not carried out. Paste the result.`);
  scanner.resumeAt(at + whole.length);
  scanner.skipBreaks();
  if (!setter) return (value) => scope.keep({ name, value, at });
  return (value) =>
    scope.keep({ name: target, value: parser.placed(at, () => SETTERS[setter](scope.lookUp(target), value)), at });
}

const ENDINGS: readonly string[] = ['\n', ';', ','];
/** A text with more statements that are not understood is hardly a script about one matrix. */
const MOST_ASIDES: number = 200;

function runStatement(parser: Parser): void {
  const { scanner, scope } = parser;
  const { at } = scanner.token;
  const targets: ((value: Value) => void)[] = [];
  for (let target = readTarget(parser); target; target = readTarget(parser)) targets.push(target);
  const value = parser.expression();
  if (scanner.take('->')) {
    if (scanner.token.sort !== 'name') throw scanner.unexpected();
    const { text: name } = scanner.advance();
    targets.push(() => scope.keep({ name, value, at }));
  }
  if (!scanner.is(...ENDINGS) && scanner.token.sort !== 'end') throw scanner.unexpected();
  for (const assign of targets.reverse()) assign(value);
  if (targets.length === 0) scope.keep({ value, at });
}

/** Carries out the statements, and leaves their results in the scope. Returns why it left out those that it did. */
export function runStatements(scanner: Scanner, scope: Scope): InputError[] {
  const asides: InputError[] = [];
  for (;;) {
    while (scanner.is(...ENDINGS)) scanner.advance();
    const { token, line } = scanner;
    if (token.sort === 'end') return asides;
    HOUSEKEEPING.lastIndex = token.at;
    if (HOUSEKEEPING.test(scanner.source)) {
      scanner.resumeAt(HOUSEKEEPING.lastIndex);
      continue;
    }
    try {
      runStatement(new Parser(scanner, scope));
      scope.settle(false);
    } catch (error) {
      if (!(error instanceof InputError) || scope.language === 'JSON' || asides.push(error) > MOST_ASIDES) throw error;
      scanner.resumeAt(token.at);
      if (!passesAside(scanner, scope)) throw error;
      scope.settle(true);
      const [text] = scanner.source.slice(token.at, scanner.token.at).split('\n', 1);
      scope.leftOut.add(`line ${line} (${quoted(text.trim())})`);
    }
  }
}
