import { InputError } from '../../words/input-error.ts';
import { operate, range } from './arithmetic.ts';
import { readArguments, readBrackets, readIndex } from './brackets.ts';
import { call } from './calls.ts';
import { functionNamed } from './functions.ts';
import { type Language, numberOf, type Scanner } from './scanner.ts';
import type { Scope } from './scope.ts';
import { Fault, isList, type List, sizeOf, type Value } from './values.ts';

const DEEPEST: number = 100;
const SUMS: Readonly<Record<string, number>> = { '+': 2, '-': 2, '*': 3, '/': 3, '^': 6 };
const SIGN_PRECEDENCE: number = 5;
/** How tightly each operator binds. */
const PRECEDENCE: Readonly<Record<Language, Readonly<Record<string, number>>>> = {
  JSON: {},
  R: { ...SUMS, ':': 4, '**': 6 },
  Python: { ...SUMS, '**': 6 },
  MATLAB: { ...SUMS, ':': 1, '.*': 3, './': 3, '.^': 6 },
};
const SPACE: RegExp = /\s/y;

/** Reads expressions and works them out as it goes. */
export class Parser {
  readonly scanner: Scanner;
  readonly scope: Scope;
  /** In a list, spaces part the entries: [1 -2] has two. In parentheses, a line break is only a space. */
  private within: 'statement' | 'list' | 'parentheses' = 'statement';
  private depth: number = 0;

  constructor(scanner: Scanner, scope: Scope) {
    this.scanner = scanner;
    this.scope = scope;
  }

  get isInList(): boolean {
    return this.within === 'list';
  }

  /** Gives a fault its place. */
  placed<Result>(at: number, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof Fault ? this.scanner.refusal(error.message, at) : error;
    }
  }

  /** Reads from the opening bracket at hand up to its partner. `read` asks `isClosed` before each part. */
  enclosed<Result>(closing: string, within: 'list' | 'parentheses', read: (isClosed: () => boolean) => Result): Result {
    const { scanner, within: outer } = this;
    const { at } = scanner.advance();
    const isClosed = (): boolean => {
      if (scanner.token.sort === 'end') throw scanner.malformed('the bracket that opens here is never closed.', at);
      return scanner.is(closing);
    };
    this.within = within;
    const result = this.placed(at, () => read(isClosed));
    this.within = outer;
    scanner.advance();
    return result;
  }

  expression(least: number = 1): Value {
    const { scanner, scope } = this;
    if (++this.depth > DEEPEST) throw new InputError(`The code is nested beyond the limit of ${DEEPEST} levels.`);
    let left = this.operand();
    for (;;) {
      if (this.within === 'parentheses') scanner.skipBreaks();
      const { sort, text: sign, at, isSpaced } = scanner.token;
      const precedence = (sort === 'sign' && PRECEDENCE[scope.language][sign]) || 0;
      const startsEntry = this.isInList && isSpaced && scanner.is('+', '-') && !scanner.precedes(SPACE);
      if (precedence < least || startsEntry) break;
      const operands = [left];
      // A power groups from the right, except in MATLAB.
      const right = precedence > SIGN_PRECEDENCE && scope.language !== 'MATLAB' ? precedence : precedence + 1;
      do {
        scanner.advance();
        if (!this.isInList) scanner.skipBreaks();
        operands.push(this.expression(right));
      } while (sign === ':' && scanner.is(':'));
      left = this.placed(at, () =>
        sign === ':' ? range(operands, scope) : operate(sign, operands[0], operands[1], scope),
      );
    }
    this.depth--;
    return left;
  }

  private operand(): Value {
    const { scanner } = this;
    if (!scanner.is('+', '-')) return this.suffixed(this.primary());
    const { text, at } = scanner.advance();
    const value = this.expression(SIGN_PRECEDENCE);
    if (text === '+') return value;
    return typeof value === 'number' ? 0 - value : this.placed(at, () => operate('-', 0, value, this.scope));
  }

  private primary(): Value {
    const { scanner, scope } = this;
    const { sort, text, at } = scanner.token;
    if (scanner.is('(') || (scope.language !== 'R' && scanner.is('[', '{'))) return readBrackets(this);
    if (sort === 'sign' || sort === 'end') throw scanner.unexpected();
    scanner.advance();
    if (sort === 'number') return numberOf(text);
    if (sort === 'text') return text;
    const opens = scanner.is('(') || (scope.language === 'MATLAB' && scanner.is('['));
    if (opens && !(this.isInList && scanner.token.isSpaced)) return this.called(text, at, [], true);
    return this.placed(at, () => scope.lookUp(text));
  }

  /** A method has its receiver as its first argument. */
  private called(name: string, at: number, receiver: readonly Value[], hasArguments: boolean): Value {
    const { scanner, scope } = this;
    const { line } = scanner;
    return this.placed(at, () => {
      const callee = functionNamed(name, scope.language);
      const given: List = hasArguments ? readArguments(this, callee, receiver) : { items: receiver };
      const value = call(callee, given, scope);
      scope.spend(sizeOf(value));
      return isList(value) ? { ...value, line } : value;
    });
  }

  private suffixed(given: Value): Value {
    const { scanner } = this;
    const { language } = this.scope;
    for (let value = given; ; ) {
      if (scanner.token.sort !== 'sign') return value;
      if (language === 'R' && scanner.is('[')) value = readIndex(this, value);
      else if (language === 'MATLAB' && scanner.is("'", ".'"))
        value = this.called('transpose', scanner.advance().at, [value], false);
      else if (
        (language === 'Python' && scanner.take('.')) ||
        (language === 'MATLAB' && this.depth === 1 && scanner.take('//'))
      ) {
        const { text, at } = scanner.advance();
        value = this.called(text, at, [value], scanner.is('('));
      } else return value;
    }
  }
}
