import { distance, maxAbs, sum } from '../../../linalg/vector.ts';
import type { Iterate } from '../../../optimize/iterate.ts';
import { l1SqpStep, type SqpStep } from '../../../optimize/l1-sqp.ts';
import type { MethodContext } from '../../method.ts';
import type { DiagonalData, DiagonalPoint } from '../data.ts';
import { d2Norm, type Factors, lastPivots, type Scaled, thetaOf } from './factors.ts';
import { modelAt, weightsOf } from './model.ts';
import { lambdaOf } from './multipliers.ts';
import { NEW_PIVOT } from './partition.ts';
import { isDetermined, permuted, pointOf, type SqpState, stateAfter, stateAt } from './state.ts';

/** How the iteration at one rank ended, short of a proof. */
export interface Verdict extends SqpState {
  readonly rankIs: 'too low' | 'too high';
  readonly reason: string;
  readonly isStationary: boolean;
}

export interface StagePlan {
  /** The line of the method's card. */
  readonly line: number;
  readonly event?: string;
  /** How often this rank has been given up before. Without it the stage goes on whatever the signs that it is wrong. */
  readonly retry?: number;
}

/** The first trust radius is twice the least pivot, within these limits. */
const WIDEST_START: number = 0.5;
const NARROWEST_START: number = 0.05;
const LEAST_RADIUS: number = 1e-13;
const MOST_STEPS: number = 60;
const MOST_STEPS_AT_A_FIXED_RANK: number = 500;
/** The rank is given up once a step promises less than this many times what the rank withholds. */
const SETTLED: number = 2;
/** Times its square: about what a negative eigenvalue of Λ is worth in the objective. */
const DEFICIT_WORTH: number = 0.1;
/** A pivot has vanished when it is this many times smaller than the least at the start of its stage. */
const VANISHED: number = 30;
/** A rank that comes round again may have been given up too soon: each time, both tests are this much stricter. */
const STRICTER: number = 30;
const ROUNDING: number = 1e-11;

/** Why the rank is too low, if the step shows that it is. */
function shortfall(
  data: DiagonalData,
  { factors, parts: { deficit } }: SqpState,
  step: SqpStep<Factors>,
  settled: number,
): string | undefined {
  // A step that the radius cut short says little of what is still to be gained.
  const promise = step.predicted / (step.isAtRadius ? Math.min(1, maxAbs(step.solution.step) / WIDEST_START) : 1);
  const weights = weightsOf(data, factors);
  if (step.leftOver > ROUNDING * sum(weights) && promise < settled * step.leftOver) return 'D₂ does not vanish';
  const withheld = (DEFICIT_WORTH * deficit ** 2 * sum(weights)) / weights.length;
  const isShown = deficit > ROUNDING && promise < settled * withheld && isDetermined(factors, step.solution);
  return isShown ? 'Λ is not semidefinite' : undefined;
}

/** The l₁ SQP iteration at one rank. It runs until the driver has its proof, or until the rank is seen to be wrong. */
export function* sqpStage(
  problem: Scaled,
  start: Factors,
  { counts, parameters }: MethodContext,
  { line, event: firstEvent, retry }: StagePlan,
): Generator<Iterate<DiagonalPoint>, Verdict, void> {
  const { data } = problem;
  const isFixed = retry === undefined;
  const strictness = STRICTER ** (retry ?? 0);
  const leastPivot = Math.min(...lastPivots(start));
  const vanishing = isFixed ? LEAST_RADIUS : Math.min(NEW_PIVOT / strictness, leastPivot) / VANISHED;
  const lengthUnit = (data.unit * sum(data.ceilings)) / Math.max(1, data.n);
  const suited = Math.min(WIDEST_START, Math.max(NARROWEST_START, 2 * leastPivot));
  let radius =
    parameters.radius === undefined ? suited : Math.max(Number(parameters.radius) / lengthUnit, LEAST_RADIUS);
  let state = stateAt(data, start, lambdaOf(data, start), counts);
  let [event, permutations, idleSteps] = [firstEvent, 0, 0];
  const verdict = (rankIs: Verdict['rankIs'], reason: string): Verdict => {
    const isStationary = idleSteps > 1;
    return { ...state, rankIs, reason: `${reason} at rank ${start.leading.length + data.heldRank}`, isStationary };
  };

  for (let steps = 1; ; steps++) {
    const before = thetaOf(data, state.factors.shares);
    // Λ* ⪰ 0, so |Λ| gives the exact Hessian at a solution, and a convex model on the way there.
    const model = modelAt(problem, state.factors, isFixed ? state.lambda : state.parts.absolute);
    const step = l1SqpStep(model, radius);
    counts.qpSolves++;
    if (step.point) state = stateAfter(data, step.point, step.solution, counts);
    const point = pointOf(data, state);
    const change = step.point && data.unit * distance(point.theta, before);
    const rejected = step.point ? 0 : 1;
    const details = { trustRadius: radius * lengthUnit, d2Norm: d2Norm(data, state.factors), rejected };
    yield { point, phase: 'sqp', line, event, change, details };
    event = undefined;
    radius = step.radius;
    idleSteps = step.predicted <= model.noise ? idleSteps + 1 : 0;

    const mostSteps = isFixed ? MOST_STEPS_AT_A_FIXED_RANK : MOST_STEPS;
    const isOver = idleSteps > 1 || radius < LEAST_RADIUS || steps >= mostSteps;
    if (Math.min(...lastPivots(state.factors)) < vanishing) {
      return verdict('too high', 'a pivot of D₁ vanishes');
    }
    const reason = step.point && shortfall(data, state, step, SETTLED / strictness);
    if (reason && (isOver || !isFixed)) return verdict('too low', reason);
    if (isOver) return verdict('too low', 'the steps stop short of a proof');

    const next = step.point && permutations < 3 + data.n / 4 ? permuted(problem, state, counts) : undefined;
    if (next) {
      state = next;
      permutations++;
      event = 'a trailing item is near its bound, or badly determined: the items are permuted';
    }
  }
}
