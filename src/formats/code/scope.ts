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
    this.unused.add(result);
    if (result.name !== undefined) this.variables.set(result.name, result);
  }

  lookUp(name: string): Value {
    const result = this.variables.get(name);
    if (result) {
      this.unused.delete(result);
      this.spend(sizeOf(result.value));
      return result.value;
    }
    if (CONSTANTS.has(name)) return CONSTANTS.get(name);
    if (NUMBER_TYPE.test(name)) return name;
    throw new Fault(`${quoted(name)} is not a number, and was given no value above.`);
  }
}
