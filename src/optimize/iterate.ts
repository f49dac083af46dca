export type Status =
  'solved' | 'local-minimum' | 'feasible' | 'iteration-limit' | 'stalled' | 'infeasible' | 'cancelled';

/** Why a method stopped by itself. Only the certificate can say `solved`. */
export type Ending = 'local-minimum' | 'feasible' | 'stalled' | 'infeasible';

/** The work that a method did. The certificate's own work is not counted. */
export interface Counts {
  eigendecompositions: number;
  lineSearches: number;
  qpSolves: number;
}

export type Phase = 'start' | 'projection' | 'newton' | 'gradient' | 'bfgs' | 'sqp' | 'interior';

export interface Iterate<Point> {
  /** May share the method's work arrays: it holds until the next yield, and the last one holds for good. */
  readonly point: Point;
  readonly phase: Phase;
  /** Which line of the method's card this step carries out, from 0. */
  readonly line: number;
  /** A switch and its reason: "rank 4 for 2 steps: BFGS takes over". Such an iterate is always certified. */
  readonly event?: string;
  /** Certify at most every so many steps, for steps that cost far less than the certificate. */
  readonly spacing?: number;
  /** Not a step: it only lets the caller pause or cancel during one that is long. */
  readonly isPause?: boolean;
  /** The quantity that the thesis's stopping rule tests, in the user's units. */
  readonly change?: number;
  /** Further numbers to plot, in the user's units, such as a trust radius. */
  readonly details?: Readonly<Record<string, number>>;
}

/** A method at work. Its first yield is iteration 0. */
export type Iterates<Point> = Generator<Iterate<Point>, Ending, void>;

export interface Certificate {
  /** The value at a feasible point, in the user's units. */
  readonly objective: number;
  /** No feasible point does better than this. */
  readonly bound: number;
  readonly gap: number;
  /** What makes one point better than another, where the method does not minimise the objective that is reported. */
  readonly merit?: number;
}

export function noCounts(): Counts {
  return { eigendecompositions: 0, lineSearches: 0, qpSolves: 0 };
}

/** An objective below this share of the data's size counts as near zero. */
const NEAR_ZERO: number = 1e-3;

/** What a gap is measured against. */
export function gapScale(objective: number, dataSize: number): number {
  return Math.max(Math.abs(objective), NEAR_ZERO * dataSize);
}

export function relativeGap(objective: number, bound: number, dataSize: number): number {
  const gap = Math.abs(objective - bound);
  return gap === 0 ? 0 : gap / gapScale(objective, dataSize);
}
