import type { Matrix } from '../../linalg/matrix.ts';
import { InputError, type Place } from '../../words/input-error.ts';
import type { Warning } from '../../words/warning.ts';
import type { Guess, Kind, MetadataColumn, ReadOptions, Wanted } from './reading.ts';
import type { TableShape } from './table-shape.ts';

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

/** A refusal that waits for the reading, so that the table can be shown beside it. */
export interface Fault {
  readonly message: string;
  readonly place?: Place;
  readonly guesses: readonly Guess[];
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
  /** What a list of pairs calls its values, or what else shows them to be. */
  readonly measure?: string;
  /** Whether it is known to be a table of cases, whatever its shape. */
  readonly isCases?: boolean;
  readonly table?: TableShape;
  readonly groups?: readonly MetadataColumn[];
  readonly holdsCounts?: boolean;
  readonly fault?: Fault;
}

/** Records a guess, in place of any earlier one about the same option. */
export function settle({ guesses }: Context, guess: Guess): void {
  const at = guesses.findIndex(({ option }) => option === guess.option);
  guesses[at < 0 ? guesses.length : at] = guess;
}

export function errorAt(line: number, message: string): InputError {
  return new InputError(`Line ${line}: ${message}`, { line });
}
