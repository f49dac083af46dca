import type { Counts, Iterates } from '../../../optimize/iterate.ts';
import type { MethodContext, Parameter } from '../../method.ts';
import { feasibleTheta } from '../certificate.ts';
import type { DiagonalData, DiagonalPoint, WarmStart } from '../data.ts';
import { type Factors, type Scaled, thetaOf } from './factors.ts';
import { partitionNear } from './partition.ts';
import { highestRank } from './ranks.ts';
import type { Adviser } from './search.ts';
import { dualOf } from './state.ts';

/** The projection method of one of the two problems, as the hybrids use it. */
export interface Projector {
  /** For the cards: "Dykstra's method". */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  start(data: DiagonalData): DiagonalPoint;
  steps(data: DiagonalData, context: MethodContext, from?: WarmStart): Iterates<DiagonalPoint>;
}

/** SQP starts this share of the way from the cone's boundary to x = v: a pivot that starts tiny is slow to grow. */
const INSIDE: number = 0.05;

/** The factors near a projection's point, with its rank. */
export function factorsFrom(problem: Scaled, { theta, rank = 0 }: DiagonalPoint, counts: Counts): Factors {
  const { data } = problem;
  const shares = feasibleTheta(data, theta, counts).map((value, i) => ((1 - INSIDE) * value) / data.ceilings[i]);
  return partitionNear(problem, shares, { rank: Math.min(rank, highestRank(data)), leastPivot: INSIDE });
}

/**
 * One projection from where SQP stopped, with the corrections that its multipliers give. It decomposes S − tY,
 * which has a positive eigenvalue more for each direction in which D₂ is positive or Λ is negative.
 * Its rank is taken if it is higher and not yet tried. A vanishing pivot needs no advice.
 */
export function projectionAdviser(
  problem: Scaled,
  projector: Projector,
  context: MethodContext,
  line: number,
): Adviser {
  const { data } = problem;
  return function* (verdict, visits) {
    if (verdict.rankIs === 'too high') return undefined;
    const from = { theta: thetaOf(data, verdict.factors.shares), dual: dualOf(data, verdict) };
    const step = projector.steps(data, context, from).next();
    if (step.done) return undefined;
    yield { ...step.value, line, change: undefined, event: `${verdict.reason}: one projection estimates the rank` };
    const factors = factorsFrom(problem, step.value.point, context.counts);
    const rank = factors.leading.length;
    return rank > verdict.factors.leading.length && visits[rank] === 0 ? factors : undefined;
  };
}
