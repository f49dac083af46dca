import type { Converted } from '../formats/convert/converted.ts';
import type { Kind, Reading, ReadOptions, Wanted } from '../formats/core/reading.ts';
import type { Matrix } from '../linalg/matrix.ts';
import type { Certificate, Status } from '../optimize/iterate.ts';
import type { Settings } from '../optimize/settings.ts';
import type { Instance, Method, MethodCard, ParameterValues, ProblemInput } from '../solvers/method.ts';
import type { Warning } from '../words/warning.ts';
import type { FitId } from './map/fits.ts';
import type { OwnOption } from './own-option.ts';
import type { ResultTable } from './result-tables.ts';

export type ProblemId = 'edm' | 'map' | 'least-distance' | 'reliability' | 'correlation';

export interface SolveOptions extends Partial<Settings> {
  /** The problem's first method unless given. */
  method?: string;
  /** For `edm` and `map`: fit in this many dimensions, from so many starts. */
  dimension?: number;
  starts?: number;
  /** For `map`. */
  fit?: FitId;
  /** Pairs such as "Athens,Rome". */
  leaveOut?: readonly string[];
  /** The text of a table, or each item's group. */
  groups?: string | readonly (string | number | null | undefined)[];
  /** The column of groups, in that table or in the data. */
  by?: string;
  /** For `least-distance`: the vector a. */
  target?: readonly number[];
  /** For `correlation`: entries to keep, as "1-3" for all among some items or "1-3/7" for those between two lists. */
  hold?: readonly string[];
  /** For `correlation`: entries written likewise, each with its weight: "1-3=5". */
  trust?: readonly string[];
  /** For `correlation` under pairwise deletion: weigh each entry by the rows behind it. */
  weighByRows?: boolean;
  /** For `correlation`: the least eigenvalue allowed. */
  floor?: number;
  /** For `correlation`: also round the result, so that it keeps a Cholesky factor. */
  decimals?: number;
  /** For `correlation`: the two items of a missing entry, as "2,5", whose range is wanted. */
  range?: string;
  /** For `reliability`: correct the glb's bias; measure each scale that the names suggest; the people behind a matrix. */
  interval?: boolean;
  scales?: boolean;
  people?: number;
  /** By the keys that the method's card lists. */
  parameters?: ParameterValues;
}

/** Data as a problem has taken it. */
export interface Posed extends Converted {
  readonly problem: ProblemId;
  readonly kind: Kind;
  readonly warnings: readonly Warning[];
  readonly holdsCounts?: boolean;
  readonly hasMissing: boolean;
  /** The Frobenius norm of the known entries. */
  readonly size: number;
  /** In the page, for many items: rough coordinates, to draw until a method has its own. */
  readonly roughMap?: Matrix;
}

/** The data that a problem takes. */
export interface Intake {
  readonly wanted: Wanted;
  readonly kinds: readonly Kind[];
  /** The kinds that pose this problem unless another is chosen. */
  readonly usualKinds: readonly Kind[];
  /** Whether a table of abundances poses this problem unless another is chosen. */
  readonly suitsCounts?: boolean;
  /** Whether its pairs may be given weights. */
  readonly takesWeights?: boolean;
  convert(reading: Reading, options: ReadOptions): Converted;
  /** Rough coordinates for the converted matrix, found in far less time than a pass over it. */
  roughMap?(matrix: Matrix): Matrix | undefined;
}

export interface Finished<Answer> {
  readonly status: Status;
  readonly objective: number;
  readonly answer: Answer;
}

/** An answer with what further work has added to it. */
export interface FollowUp<Answer> {
  readonly answer: Answer;
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
}

export type Figure = readonly [name: string, value: string];

/** What the page and the command line say of a problem. */
export interface Words<Answer> {
  /** Short enough for a menu or a card. */
  readonly label: string;
  readonly objective: string;
  /** What follows the status in the verdict, or nothing where the words for any problem serve. */
  finding(result: Finished<Answer>, posed: Posed): string | undefined;
  /** The few numbers that sum up an answer, beside its objective. */
  figures(result: Finished<Answer>, posed: Posed): Figure[];
  /** Set where some of those stand without a feasible point. */
  readonly hasFiguresIfInfeasible?: boolean;
}

/** What an answer gives back, in the user's units. */
export interface Output<Answer> {
  /** The fields that the command line's JSON and the library promise. Each is named, so that none leaks out. */
  fields(answer: Answer, posed: Posed): object;
  /** In the units of the solver's input. */
  matrix(answer: Answer, input: Matrix): Matrix;
  tables(answer: Answer, posed: Posed): ResultTable[];
}

export interface ProblemCard {
  readonly id: ProblemId;
  readonly name: string;
  /** One sentence, with TeX between dollar signs. */
  readonly statement: string;
  readonly maximise: boolean;
  /** The default comes first. */
  readonly methods: readonly MethodCard[];
}

export interface Problem<Data, Point, Proof extends Certificate, Answer> extends ProblemCard {
  readonly methods: readonly Method<Data, Point>[];
  /** Set where the objective is not in the units of the input. */
  readonly isUnitless?: boolean;
  readonly intake: Intake;
  readonly output: Output<Answer>;
  readonly words: Words<Answer>;
  /** The options that it takes beyond a method, its parameters and the limits. */
  readonly ownOptions: readonly OwnOption[];
  /** What the page starts with for this data, where that is not a script's default. */
  usualOptions?(posed: Posed): SolveOptions;
  /** The dimension that the fit is held to, if any. */
  fixedDimension?(posed: Posed, options: SolveOptions): number | undefined;
  /** Why a method cannot take part, in two or three words, if it cannot. */
  unfitReason?(method: MethodCard, posed: Posed, options: SolveOptions): string | undefined;
  /** The eigenvalues that describe the data, where those of the matrix itself do not. */
  dataSpectrum?(matrix: Matrix): Float64Array;
  /** The method to use when none is named, where that depends on the input. `isComplete` saves a search for gaps. */
  defaultMethod?(input: ProblemInput, options: SolveOptions, isComplete?: boolean): string;
  /** What a script is given after the solve. It yields, so that it can be cancelled. */
  followUp?(result: Finished<Answer>, posed: Posed, options: SolveOptions): Generator<unknown, FollowUp<Answer>, void>;
  /** Throws an `InputError` for input that the problem, or this method, cannot take. */
  prepare(input: ProblemInput, options: SolveOptions, method: MethodCard): Instance<Data, Point, Proof, Answer>;
}
