import { quoted } from '../../words/phrases.ts';
import type { Parser } from './expression.ts';
import { SETTERS } from './r-structure.ts';
import type { Value } from './values.ts';

/** Statements that load or tidy, and touch no data. */
const HOUSEKEEPING: RegExp =
  /(?:import [\w., ]+|from [\w.]+ import [\w., *]+|using [\w., ]+|(?:library|require)\(["']?[\w.]+["']?\)|rm\(list ?= ?ls\(\)\)|set\.seed\(\d+\)|clc|(?:clear|close)(?: all)?|format(?: \w+)?)(?=[ \t]*(?:[;#%\n]|$))/y;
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

/** Carries out every statement, and leaves their results in the scope. */
export function runStatements(parser: Parser): void {
  const { scanner, scope } = parser;
  const endsStatement = (): boolean => scanner.is('\n', ';', ',');
  for (;;) {
    while (endsStatement()) scanner.advance();
    const { sort, at } = scanner.token;
    if (sort === 'end') return;
    HOUSEKEEPING.lastIndex = at;
    if (HOUSEKEEPING.test(scanner.source)) {
      scanner.resumeAt(HOUSEKEEPING.lastIndex);
      continue;
    }
    const targets: ((value: Value) => void)[] = [];
    for (let target = readTarget(parser); target; target = readTarget(parser)) targets.push(target);
    const value = parser.expression();
    if (scanner.take('->')) {
      if (scanner.token.sort !== 'name') throw scanner.unexpected();
      const { text: name } = scanner.advance();
      targets.push(() => scope.keep({ name, value, at }));
    }
    if (!endsStatement() && scanner.token.sort !== 'end') throw scanner.unexpected();
    for (const assign of targets.reverse()) assign(value);
    if (targets.length === 0) scope.keep({ value, at });
  }
}
