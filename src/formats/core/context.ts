import type { Matrix } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import type { Warning } from '../../words/warning.ts';
import type { Guess, Kind, ReadOptions, Wanted } from './reading.ts';

/** What one reading was asked, and what its stages have to tell the user. */
export interface Context {
  readonly options: ReadOptions;
  readonly wanted?: Wanted;
  readonly notes: string[];
  readonly warnings: Warning[];
  readonly guesses: Guess[];
  /** The parts of the summary, such as "lower triangle". */
  readonly traits: string[];
}

/** The numbers and labels of a file, before triangles are mirrored and the kind is settled. */
export interface Parsed {
  readonly values: Matrix;
  readonly labels?: readonly string[];
  readonly rowLabels?: readonly string[];
  /** Where the format or the shape tells it. */
  readonly kind?: Kind;
  /** Whether the format says that row i and column i are the same item. */
  readonly isPairwise?: boolean;
}

export function errorAt(line: number, message: string): InputError {
  return new InputError(`Line ${line}: ${message}`, { line });
}
