/*
 * The library's promise to its users. These types are plain and repeat no internal one by reference,
 * so that the inside can change while they stay.
 */

export type Problem = 'edm' | 'map' | 'least-distance' | 'reliability' | 'correlation';

export type Kind =
  'distances' | 'squared-distances' | 'similarities' | 'covariance' | 'correlation' | 'scores' | 'points';

export type Status =
  'solved' | 'local-minimum' | 'feasible' | 'iteration-limit' | 'stalled' | 'infeasible' | 'cancelled';

/** A symmetric matrix, or for scores and points a table with one row a case. */
export interface Data {
  kind: Kind;
  /** By rows. A missing value is `null` or `NaN`. */
  values: readonly ArrayLike<number | null>[];
  /** Of the columns. */
  labels?: readonly string[];
  rowLabels?: readonly string[];
}

export interface Reading extends Data {
  values: (number | null)[][];
  labels: string[];
  rowLabels: string[];
  /** What was guessed, skipped or filled in. */
  notes: string[];
  /** Why the answer may not be the one that was wanted. */
  warnings: string[];
}

/** These apply to a file as it is read, or to numbers that are given to `solve`. */
export interface ValueOptions {
  /** The columns to keep, such as "1,2,5-8" or "A1-A5". */
  columns?: string;
  /** Which way the things to be mapped lie in a table. */
  samples?: 'rows' | 'columns';
  /** The numbers or words that mean missing, such as [9, 99] or "9,99". */
  missingCodes?: string | readonly (number | string)[];
  /** Prices become simple returns. */
  returns?: boolean;
  /** Negative distances become 0. */
  negative?: 'zero';
}

/** Each is detected unless given. */
export interface ReadOptions extends ValueOptions {
  kind?: Kind;
  asymmetry?: 'mean' | 'lower' | 'upper';
  labels?: 'none' | 'row' | 'column' | 'both';
  layout?: 'table' | 'pairs' | 'long' | 'lower' | 'upper';
  diagonal?: 'present' | 'absent' | 'reliabilities';
  separator?: 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces';
  decimal?: 'point' | 'comma';
  /** Such as "windows-1250". */
  encoding?: string;
  sheet?: string;
  /** Which of several tables in one file, such as "2". */
  table?: string;
  /** Such as "age=group,Q1-Q5=value". */
  roles?: string;
  /** Of answers in words, such as "never=0,often=2". */
  coding?: string;
  /** The column of values in a list of pairs or a long table. */
  value?: string;
  /** `plain` takes every column of numbers for values, and every row for a case. */
  guess?: 'all' | 'plain';
}

export interface SolveOptions extends ValueOptions {
  /** One of `methods(problem)`. */
  method?: string;
  /** The method's parameters, by their keys. */
  set?: Readonly<Record<string, number | string>>;
  /** Of any sampling: 1 unless given. */
  seed?: number;
  /** A weight for each pair. With labels they are matched to the items, and otherwise taken in order. */
  weights?: Data['values'] | Pick<Data, 'values' | 'labels'>;
  /** The relative gap that counts as proved: 1e-8 unless given. */
  tolerance?: number;
  maxIterations?: number;
  /** For `edm` and `map`: fit in this many dimensions, from so many seeded starts. */
  dimension?: number;
  starts?: number;
  /** For `map`: `metric` unless given. */
  fit?: 'metric' | 'ordinal' | 'robust' | 'classical';
  /** For `map`: pairs to treat as missing, each written as "Athens,Rome". */
  leaveOut?: readonly string[];
  /** For `map`: each item's group, or the text of a table in which `by` names the column of groups. */
  groups?: string | readonly (string | number | null)[];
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
  /** For `reliability`: correct the glb's bias, with a 95% interval. */
  interval?: boolean;
  /** For `reliability`: how many people a covariance or correlation matrix came from. */
  people?: number;
  /** For `reliability`: also measure each scale that the labels suggest. */
  scales?: boolean;
  /** For scores. */
  missing?: 'listwise' | 'pairwise';
  /** The items whose scoring is to be reversed, written like `columns`. */
  reversed?: string;
  /** For counts: what becomes of samples in which nothing was counted. */
  empty?: 'keep' | 'drop';
  /** For similarities. */
  conversion?: 'gram' | 'one-minus' | 'max-minus' | 'sqrt-one-minus' | 'negative-log';
  /** For points. */
  metric?:
    | 'euclidean'
    | 'standardised'
    | 'manhattan'
    | 'chebyshev'
    | 'cosine'
    | 'bray-curtis'
    | 'jaccard'
    | 'hellinger'
    | 'great-circle';
}

export interface Step {
  iteration: number;
  /** At a feasible point. */
  objective: number;
  /** No feasible point does better. */
  bound: number;
  gap: number;
  rank: number;
}

/** The coefficients of one scale. Intervals are of 95%. */
export interface Reliabilities {
  glb: number;
  alpha: number;
  lambda2: number;
  omega: number | null;
  standardisedAlpha: number | null;
  alphaInterval: [low: number, high: number] | null;
  people: number | null;
  /** With the option `interval`. Where they are null, a warning says why. */
  glbCorrected?: number | null;
  glbInterval?: [low: number, high: number] | null;
}

/** What each problem adds to a solution. */
export interface Answers {
  edm: { squaredDistances: number[][]; coordinates: number[][] };
  map: {
    fit: NonNullable<SolveOptions['fit']>;
    coordinates: number[][];
    sentence: string;
    /** Not for `classical`. */
    starts?: { tried: number; reached: number };
    /** For `classical`: the eigenvalues, and each axis's share of the sum of all, and of the positive ones. */
    eigenvalues?: number[];
    shares?: number[];
    sharesOfPositive?: number[];
    /** For `robust`. */
    distrusted?: { pair: string[]; given: number; fitted: number }[];
    groups?: { rSquared: number; f: number; p: number; dispersionF: number; dispersionP: number };
  };
  'least-distance': { diagonal: number[] };
  reliability: Reliabilities & {
    theta: number[];
    loadings: (number | null)[] | null;
    suggestedReversals: string[];
    /** In APA style. */
    paragraph: string | null;
    /** With the option `scales`. */
    scales?: (Reliabilities & { name: string; labels: string[]; reversed: string[] })[];
  };
  correlation: {
    /** NaN throughout where the held entries conflict. */
    matrix: number[][];
    /** Where the data were covariances: the result with their variances. */
    covariance?: number[][];
    /** With `decimals`. Null where no rounding is valid, and a warning then says why. */
    rounded?: number[][] | null;
    roundingFloor?: number | null;
    roundedCovariance?: number[][] | null;
    /** With `range`: the least and the greatest value. */
    range?: [number, number];
    /** Of the input, with its gaps filled, and each item's share of the shortfall. */
    leastEigenvalue?: number;
    blame?: number[];
    largestChange?: number;
    typicalChange?: number;
    /** Where the status is "infeasible": held entries with which any matrix has `leastEigenvalue` or less. */
    conflict?: { items: string[]; pairs: [string, string][]; witness: number[][]; leastEigenvalue: number };
  };
}

export interface Outcome<P extends Problem> {
  problem: P;
  method: string;
  status: Status;
  objective: number;
  gap: number;
  rank: number;
  counts: { eigendecompositions: number; lineSearches: number; qpSolves: number };
  seconds: number;
  notes: string[];
  /** Why the answer may not be the one that was wanted. */
  warnings: string[];
  labels: string[];
  /** The matrix that the solver saw. */
  input: number[][];
}

export type Solution<P extends Problem = Problem> = P extends Problem ? Outcome<P> & Answers[P] : never;
