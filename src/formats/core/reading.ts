import type { Matrix } from '../../linalg/matrix.ts';
import type { Warning } from '../../words/warning.ts';

export const KINDS = [
  'distances',
  'squared-distances',
  'similarities',
  'covariance',
  'correlation',
  'scores',
  'points',
] as const;

export type Kind = (typeof KINDS)[number];

/** The matrix that the data are to become. */
export type Wanted = Extract<Kind, 'distances' | 'correlation' | 'covariance'>;

/** Each option overrides one guess. They are stored in links and projects, so every value is a string. */
export interface ReadOptions {
  kind?: Kind;
  /** Such as "1,2,5-8", counted from 1 among the columns of values. */
  columns?: string;
  asymmetry?: 'mean' | 'lower' | 'upper';
  /** For scores. */
  missing?: 'listwise' | 'pairwise';
  /** For reliability: the columns to reverse, written like `columns`. */
  reversed?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Of a text file, such as "windows-1252". */
  encoding?: string;
  separator?: 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces';
  decimal?: 'point' | 'comma';
  /** Whether the first row, the first column, both or neither hold labels. */
  labels?: 'none' | 'row' | 'column' | 'both';
  /** Whether the numbers are a table, a list of pairs, or one triangle run together by rows. */
  layout?: 'table' | 'pairs' | 'lower' | 'upper';
  /** Whether a triangle includes its diagonal. */
  diagonal?: 'present' | 'absent';
  /** How similarities become distances. */
  conversion?: 'gram' | 'one-minus' | 'max-minus' | 'sqrt-one-minus' | 'negative-log';
  /** The distance between points. */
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

/** A guess that the reader made, with what it could have been: enough to draw a control that changes it. */
export interface Guess {
  readonly option: keyof ReadOptions;
  readonly label: string;
  readonly value: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

/** A cell of `values` that deserves a second look. Counted from 0. */
export interface Doubt {
  readonly row: number;
  readonly column: number;
  readonly reason: string;
}

export type Role = 'value' | 'label' | 'group' | 'time' | 'unused';

/** One value an item, in the order of the items. */
export type MetadataColumn = { readonly name: string } & (
  | { readonly type: 'numeric' /** NaN where unknown. */; readonly values: Float64Array }
  | {
      readonly type: 'categorical';
      /** Undefined where unknown. */
      readonly values: readonly (string | undefined)[];
      /** Sorted, for a legend. */
      readonly categories: readonly string[];
    }
);

export interface Reading {
  readonly kind: Kind;
  /** As read, with triangles mirrored and an implied diagonal filled. NaN where missing. */
  readonly values: Matrix;
  /** Of the columns. */
  readonly labels: readonly string[];
  readonly rowLabels: readonly string[];
  /** Such as "21 × 21 distances, lower triangle, labels in column 1". */
  readonly summary: string;
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
  readonly guesses: readonly Guess[];
  readonly doubts: readonly Doubt[];
  /** The columns of a table that say what sort each row is. */
  readonly groups?: readonly MetadataColumn[];
  /** Whether the values are abundances, as of species at sites. */
  readonly holdsCounts?: boolean;
}
