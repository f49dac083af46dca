import type { Finished, Posed } from '../problem.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { feldtInterval, type Interval } from './coefficients.ts';
import type { GlbInterval, Sample } from './glb-interval.ts';

/** All that is reported of one scale. The page, the paragraph and the tables read these same numbers. NaN is none. */
export interface ScaleFigures {
  readonly name?: string;
  readonly items: readonly string[];
  readonly reversed: readonly string[];
  readonly source: 'listwise' | 'pairwise' | 'covariance' | 'correlation';
  /** Under pairwise deletion, the fewest for any pair of items. */
  readonly people?: number;
  /** Of a table of scores, used or not. */
  readonly rows?: number;
  readonly alpha: number;
  readonly alphaInterval?: Interval;
  readonly standardisedAlpha: number;
  readonly lambda2: number;
  readonly omega: number;
  /** The items that the fit for ω leaves no error variance. */
  readonly heywood: readonly string[];
  /** Of the sample, if it was proved. */
  readonly glb: number;
  readonly isIndefinite: boolean;
  /** Absent unless it was asked for. */
  readonly corrected?: GlbInterval;
}

function sourceOf({ kind, scores, missing }: Posed): ScaleFigures['source'] {
  if (!scores) return kind === 'correlation' ? 'correlation' : 'covariance';
  return missing === 'pairwise' && scores.data.some(Number.isNaN) ? 'pairwise' : 'listwise';
}

export function sampleOf({ input, scores }: Posed, people: number | undefined): Sample {
  return { covariances: input.matrix, scores, people };
}

export function figuresOf({ status, answer }: Finished<ReliabilityAnswer>, posed: Posed): ScaleFigures {
  const { alpha, standardisedAlpha, lambda2, factor } = answer;
  const { input, reversed = [], people = answer.people } = posed;
  return {
    items: input.labels,
    reversed: reversed.map((j) => input.labels[j]),
    source: sourceOf(posed),
    people,
    rows: posed.scores?.rows,
    alpha,
    alphaInterval: feldtInterval(alpha, input.labels.length, people),
    standardisedAlpha,
    lambda2,
    omega: factor?.omega ?? Number.NaN,
    heywood: factor?.heywood.map((j) => input.labels[j]) ?? [],
    glb: status === 'solved' ? answer.glb : Number.NaN,
    isIndefinite: status === 'infeasible',
  };
}
