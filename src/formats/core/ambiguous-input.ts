import { InputError, type Place } from '../../words/input-error.ts';
import type { Guess, Reading } from './reading.ts';

/** A refusal that one choice would settle. A guess that has no answer yet has an empty `value`. */
export class AmbiguousInput extends InputError {
  override readonly name: string = 'AmbiguousInput';
  readonly guesses: readonly Guess[];
  /** The reading so far, with the cells in question among its doubts. */
  readonly reading?: Reading;

  constructor(message: string, guesses: readonly Guess[], reading?: Reading, place?: Place) {
    super(message, place);
    this.guesses = guesses;
    this.reading = reading;
  }
}
