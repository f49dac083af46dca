import { quoted } from '../../words/phrases.ts';
import { FREE_CELLS } from '../core/limits.ts';
import type { Language } from './scanner.ts';
import { Fault, sizeOf, type Value, vectorOf } from './values.ts';

/** The value of one statement. */
export interface Result {
  readonly name?: string;
  readonly value: Value;
  readonly at: number;
}

/** Real data is written out, so code that computes far more than its own length is refused. */
const VALUES_PER_CHARACTER: number = 4;
const ALPHABET: string = 'abcdefghijklmnopqrstuvwxyz';
const NUMBER_TYPE: RegExp = /^(?:float|double|u?int|bool|object)\d*_?$/;

const CONSTANTS: ReadonlyMap<string, Value> = new Map(
  (
    [
      ['NA NA_real_ NA_integer_ NA_character_ NaN nan None null missing Indeterminate', Number.NaN],
      ['Inf inf Infinity', Infinity],
      ['TRUE True true T', 1],
      ['FALSE False false F', 0],
      ['NULL', undefined],
      ['letters', vectorOf([...ALPHABET])],
      ['LETTERS', vectorOf([...ALPHABET.toUpperCase()])],
    ] as const
  ).flatMap(([names, value]) => names.split(' ').map((name): [string, Value] => [name, value])),
);

/** The variables of some code, and its account: what it has computed, and what nothing has used. */
export class Scope {
  readonly language: Language;
  /** The results that no later statement took up. */
  readonly unused: Set<Result> = new Set();
  readonly leftOut: Set<string> = new Set();
  private readonly variables: Map<string, Result> = new Map();
  /** What the statement at hand has used. */
  private taken: Result[] = [];
  private last?: Result;
  private readonly limit: number;
  private spent: number = 0;

  constructor(language: Language, characters: number) {
    this.language = language;
    this.limit = FREE_CELLS + VALUES_PER_CHARACTER * characters;
  }

  /** Called before the values are made, wherever few characters can ask for many. */
  spend(values: number): void {
    this.spent += values;
    if (!(this.spent <= this.limit))
      throw new Fault(`the code computes more than the limit of ${this.limit.toLocaleString('en')} values.`);
  }

  keep(result: Result): void {
    const old = result.name === undefined ? undefined : this.variables.get(result.name);
    // To have printed a variable does not keep its old value in the running.
    if (old && this.last && !this.last.name && this.last.value === old.value) this.unused.delete(this.last);
    this.last = result;
    this.unused.add(result);
    if (result.name !== undefined) this.variables.set(result.name, result);
  }

  has(name: string): boolean {
    return this.variables.has(name);
  }

  isConstant(name: string): boolean {
    return CONSTANTS.has(name);
  }

  /** Whether a variable is more than one number or text. */
  holdsList(name: string): boolean {
    return typeof this.variables.get(name)?.value === 'object';
  }

  /** Ends a statement. One that was left out has used nothing. */
  settle(isLeftOut: boolean): void {
    if (isLeftOut) for (const result of this.taken) this.unused.add(result);
    this.taken = [];
  }

  lookUp(name: string): Value {
    const result = this.variables.get(name);
    if (result) {
      if (this.unused.delete(result)) this.taken.push(result);
      this.spend(sizeOf(result.value));
      return result.value;
    }
    if (CONSTANTS.has(name)) return CONSTANTS.get(name);
    if (NUMBER_TYPE.test(name)) return name;
    const unless = this.leftOut.size > 0 ? ' by code that is carried out. Run it, and paste its result' : '';
    throw new Fault(`${quoted(name)} is not a number, and was given no value above${unless}.`);
  }
}
