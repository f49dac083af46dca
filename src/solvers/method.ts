import type { MetadataColumn } from '../formats/core/reading.ts';
import type { Matrix } from '../linalg/matrix.ts';
import type { Certificate, Counts, Iterates, Status } from '../optimize/iterate.ts';
import type { Settings } from '../optimize/settings.ts';
import type { Warning } from '../words/warning.ts';

/** A symmetric matrix in the user's units: distances or their squares (NaN where missing), covariances or correlations. */
export interface ProblemInput {
  readonly matrix: Matrix;
  readonly labels: readonly string[];
  /** One for each pair, where the user gave them: symmetric, finite and not negative. */
  readonly weights?: Matrix;
  /** The data's own columns of groups, for a problem that tests them. */
  readonly groups?: readonly MetadataColumn[];
}

export type ParameterValues = Readonly<Record<string, number | string>>;

export type Parameter = { readonly key: string; readonly label: string; readonly help: string } & (
  | {
      readonly type: 'number' | 'integer';
      readonly min?: number;
      readonly max?: number;
      /** Absent when the method chooses it from the data. */
      readonly initial?: number;
    }
  | { readonly type: 'choice'; readonly choices: readonly { value: string; label: string }[]; readonly initial: string }
);

/** What menus and cards show of a method. Its texts may hold TeX between dollar signs. */
export interface MethodCard {
  readonly id: string;
  readonly name: string;
  /** Two sentences. */
  readonly idea: string;
  readonly steps: readonly string[];
  readonly parameters: readonly Parameter[];
  /** Whether it can fit a fixed dimension, and so missing distances. */
  readonly fitsDimension?: boolean;
  /** Above this many items it takes minutes or more, and says so before it starts. */
  readonly slowAbove?: number;
}

export interface MethodContext {
  /** The method adds its work here. */
  readonly counts: Counts;
  readonly settings: Settings;
  /** Validated, with initial values filled in. */
  readonly parameters: ParameterValues;
  /** Adds a sentence to the run's notes, once. */
  note(text: string): void;
}

export interface Method<Data, Point> extends MethodCard {
  run(data: Data, context: MethodContext): Iterates<Point>;
}

/** What the panels draw of one iterate: O(n) numbers, copied, in the user's units. */
export interface Picture {
  readonly rank: number;
  /** Signed and descending, of the matrix that the method is making semidefinite. */
  readonly spectrum: Float64Array;
  /** The diagonal that the method works on: Δ for `edm` and `correlation`, x for the other two. */
  readonly diagonal: Float64Array;
  /** One row an item, on at most `LEADING_AXES` principal axes. */
  readonly coordinates?: Matrix;
  /** Entries (x, y, z) of 2×2 compressions [x z; z y] that this step passed through; the last is where it ended. */
  readonly cone: Float64Array;
}

export const LEADING_AXES: number = 6;

/** One problem on one matrix, scaled and checked. */
export interface Instance<Data, Point, Proof extends Certificate, Answer> {
  readonly data: Data;
  readonly notes: readonly string[];
  /** The fixed dimension, whether it was given or missing distances forced it. */
  readonly dimension?: number;
  /** Set when no feasible point exists: the likely cause. No method is then run. */
  readonly infeasible?: { readonly cause: string; readonly answer: Answer };
  /** The proof must outlive the point's work arrays. */
  certify(point: Point): Proof;
  picture(point: Point, proof: Proof, isProved: boolean): Picture;
  /** The feasible matrix that the proof stands for. */
  matrix(proof: Proof): Matrix;
  answer(proof: Proof): Answer;
  /** Doubts about the answer that a run ended with. */
  warnings?(proof: Proof, status: Status, answer: Answer): Warning[];
}
