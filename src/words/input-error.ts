/** Where in the user's input a fault is. All counts start at 1. */
export interface Place {
  /** The line of the text. */
  line?: number;
  /** The row and column among the values, labels not counted. */
  row?: number;
  column?: number;
}

/** A refusal of the user's data or settings. Its message names the place and the cause, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly place: Place;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.place = place;
  }
}
