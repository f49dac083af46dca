import type { Matrix } from '../../linalg/matrix.ts';
import type { Warning } from '../../words/warning.ts';
import type { TableShape } from './table-shape.ts';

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
  /** Such as "1,2,5-8", by the columns' numbers or labels. */
  columns?: string;
  asymmetry?: 'mean' | 'lower' | 'upper';
  /** For scores. */
  missing?: 'listwise' | 'pairwise';
  /** For reliability: the columns to reverse, written like `columns`. */
  reversed?: string;
  /** Which way the things to be mapped lie in a table. */
  samples?: 'rows' | 'columns';
  /** Such as "age=group,Q1-Q5=value". */
  roles?: string;
  /** The codes of answers in words, such as "never=0,often=2". */
  coding?: string;
  /** The numbers or words that mean missing, such as "9,99". */
  missingCodes?: string;
  /** The column of values in a list of pairs or a long table. */
  value?: string;
  /** Prices become returns. */
  returns?: 'simple';
  /** What becomes of negative distances. */
  negative?: 'zero';
  /** What becomes of samples in which nothing was counted. */
  empty?: 'keep' | 'drop';
  /** `plain` takes every column of numbers for values and every row for a case, and guesses no more. */
  guess?: 'all' | 'plain';
  /** Which of several tables, counted from 1. */
  table?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** Of a text file, such as "windows-1252". */
  encoding?: string;
  separator?: 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces';
  decimal?: 'point' | 'comma';
  /** Whether the first row, the first column, both or neither hold labels. */
  labels?: 'none' | 'row' | 'column' | 'both';
  /** Whether the numbers are a table, a list of pairs, a long table, or one triangle run together by rows. */
  layout?: 'table' | 'pairs' | 'long' | 'lower' | 'upper';
  /** Whether a triangle includes its diagonal, or the diagonal holds reliabilities in place of ones. */
  diagonal?: 'present' | 'absent' | 'reliabilities';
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
  /** Of scores and points. */
  readonly table?: TableShape;
  /** What the data are usually for, where their kind does not tell. */
  readonly suits?: Wanted;
  /** The columns of a table that say what sort each row is. */
  readonly groups?: readonly MetadataColumn[];
  /** Whether the values are abundances, as of species at sites. */
  readonly holdsCounts?: boolean;
}
