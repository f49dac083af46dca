import { multiply } from '../../../linalg/dense.ts';
import { type Matrix, rowOf, transposed, zeros } from '../../../linalg/matrix.ts';
import { maxAbs } from '../../../linalg/vector.ts';
import type { Counts } from '../../../optimize/iterate.ts';
import type { QpSolution } from '../../../optimize/qp/active-set.ts';
import { block, congruence, withScaledColumns } from '../blocks.ts';
import type { DiagonalData, DiagonalPoint } from '../data.ts';
import { semidefiniteLambda } from './degenerate.ts';
import { type Factors, lastPivots, pairsOf, type Scaled, thetaOf } from './factors.ts';
import { dualFactorOf, type LambdaParts, lambdaOf, nullBasisOf, partsOf } from './multipliers.ts';
import { NEAR_BOUND, partitionNear } from './partition.ts';

/** A point with its multipliers. */
export interface SqpState {
  readonly factors: Factors;
  readonly lambda: Matrix;
  readonly parts: LambdaParts;
}

/** An entry of V above this means that another item should lead. */
const STEEP: number = 4;
/** D₂ is small enough for a search among the multipliers to be worth its cost. */
const NEARLY_FEASIBLE: number = 1e-6;
/** A fitted Λ replaces the QP's if its error is this many times smaller. */
const BETTER_FIT: number = 100;

export function stateAt(data: DiagonalData, factors: Factors, lambda: Matrix, counts: Counts): SqpState {
  return { factors, lambda, parts: partsOf(data, factors, lambda, counts) };
}

/** Y = ZΛZᵀ in the variables u. */
function scaledDualOf({ factors, lambda }: SqpState): Matrix {
  const basis = nullBasisOf(factors);
  const half = multiply(lambda, basis, zeros(basis.rows, basis.cols));
  return multiply(basis, half, zeros(basis.cols), { transposeA: true });
}

function unscaling({ ceilings }: DiagonalData): Float64Array {
  return ceilings.map((ceiling) => 1 / Math.sqrt(ceiling));
}

/** The multiplier of G − diag θ ⪰ 0, indefinite if the rank is too low. */
export function dualOf(data: DiagonalData, state: SqpState): Matrix {
  return congruence(scaledDualOf(state), unscaling(data));
}

export function pointOf(data: DiagonalData, { factors, parts }: SqpState): DiagonalPoint {
  const dualFactor = (): Matrix => withScaledColumns(dualFactorOf(factors, parts.root), unscaling(data));
  return { theta: thetaOf(data, factors.shares), rank: factors.leading.length, dualFactor };
}

/** Whether Λ is unique: the QP held every equation, but for those that no variable enters. */
export function isDetermined({ trailing, regression }: Factors, { held }: QpSolution): boolean {
  const columns = transposed(regression);
  const isCoupled = (i: number, j: number): boolean =>
    rowOf(columns, i).some((entry, s) => entry * columns.data[j * columns.cols + s] !== 0);
  return pairsOf(trailing.length).every(([i, j], pair) => i === j || held.includes(pair) || !isCoupled(i, j));
}

function infeasibility({ trailing, constraints }: Factors): number {
  const pairs = pairsOf(trailing.length);
  return maxAbs(constraints.map((value, pair) => (pairs[pair][0] === pairs[pair][1] ? Math.min(0, value) : value)));
}

/** The state after an accepted step. */
export function stateAfter(data: DiagonalData, factors: Factors, solution: QpSolution, counts: Counts): SqpState {
  const state = stateAt(data, factors, lambdaOf(data, factors, solution.multipliers), counts);
  const { deficit } = state.parts;
  if (deficit === 0 || infeasibility(factors) > NEARLY_FEASIBLE) return state;
  const { lambda, misfit } = semidefiniteLambda(data, factors, counts);
  return BETTER_FIT * misfit < deficit ? stateAt(data, factors, lambda, counts) : state;
}

/** New leading items, if a trailing bound is about to be active or V has grown. Y is kept, so Λ need not be reset. */
export function permuted(problem: Scaled, state: SqpState, counts: Counts): SqpState | undefined {
  const { leading, trailing, shares, regression } = state.factors;
  if (!trailing.some((i) => shares[i] < NEAR_BOUND / 2) && maxAbs(regression.data) < STEEP) return undefined;
  const leastPivot = Math.min(0.1, ...lastPivots(state.factors));
  const factors = partitionNear(problem, shares, { rank: leading.length, leastPivot });
  if (factors.leading.every((item) => leading.includes(item))) return undefined;
  return stateAt(problem.data, factors, block(scaledDualOf(state), factors.trailing), counts);
}
