import { diagonalOf, type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import { scaled, sum } from '../../linalg/vector.ts';
import type { Instance, ProblemInput } from '../method.ts';
import { inOwnUnit, pick } from './blocks.ts';
import { certify, type DiagonalProof, type Objective } from './certificate.ts';
import { type DiagonalData, type DiagonalPoint, slackOf } from './data.ts';
import { dependenceWarnings, singularNote } from './dependence.ts';
import { infeasibilityCause, readCovariances } from './input.ts';
import { heldAllowance, liftDual, liftTheta } from './lift.ts';
import { painter } from './picture.ts';
import { type Reduction, reduce } from './reduction.ts';
import { activeBoundsOf, rankOf } from './structure.ts';

/** What the answers to both problems hold, in the user's units. */
export interface Solution {
  /** Of F̄ + diag x. */
  readonly rank: number;
  readonly diagonal: Float64Array;
  readonly theta: Float64Array;
  /** The items whose xᵢ is at its bound. */
  readonly activeBounds: readonly number[];
  /** The semidefinite multiplier that proves the bound. */
  readonly dual: Matrix;
}

/** One of the two problems. Variances and pulls cover all the items, in the data's scaled units. */
export interface Goal<Answer> {
  readonly curvature: 0 | 1;
  pull(variances: Float64Array, unit: number): Float64Array;
  objective(data: DiagonalData, whole: { variances: Float64Array; heldPull: Float64Array }): Objective;
  answer(solution: Solution): Answer;
}

function noSolution(n: number): Solution {
  const unknown = (): Float64Array => new Float64Array(n).fill(Number.NaN);
  const dual = tabulate(n, n, () => Number.NaN);
  return { rank: Number.NaN, diagonal: unknown(), theta: unknown(), activeBounds: [], dual };
}

/** Stands in for the reduction of an indefinite matrix, on which no method is run. */
function nothingFree(): Reduction {
  const none = zeros(0);
  return {
    free: [],
    held: [],
    heldRank: 0,
    matrix: none,
    factor: none,
    inverse: none,
    regression: none,
    raises: none.data,
    nullGram: none,
    nullVariance: 0,
  };
}

export function prepareDiagonal<Answer>(
  given: ProblemInput,
  goal: Goal<Answer>,
): Instance<DiagonalData, DiagonalPoint, DiagonalProof, Answer> {
  const input = { ...given, matrix: readCovariances(given) };
  const n = input.matrix.rows;
  const { matrix: whole, unit } = inOwnUnit(input.matrix);
  const variances = diagonalOf(whole);
  const pull = goal.pull(variances, unit);
  const feasible = reduce(whole);
  const reduction = feasible ?? nothingFree();
  const { free, held, heldRank, matrix, factor, inverse } = reduction;
  const data: DiagonalData = {
    n: free.length,
    matrix,
    factor,
    inverse,
    ceilings: diagonalOf(inverse).map((precision) => 1 / precision),
    curvature: goal.curvature,
    pull: pick(pull, free),
    unit,
    trace: sum(variances),
    heldRank,
    allowance: (dual) => heldAllowance(reduction, dual, pull),
  };
  const objective = goal.objective(data, { variances, heldPull: pick(pull, held) });
  const thetaOf = (proof: DiagonalProof): Float64Array => scaled(liftTheta(reduction, proof.theta), unit);
  const matrixOf = (proof: DiagonalProof): Matrix => slackOf(input.matrix, thetaOf(proof));

  const solutionOf = (proof: DiagonalProof): Solution => {
    const dual = liftDual(reduction, proof.dual, pull);
    scaled(dual.data, unit ** goal.curvature, dual.data);
    return {
      rank: heldRank + rankOf(data, proof),
      diagonal: diagonalOf(matrixOf(proof)),
      theta: thetaOf(proof),
      activeBounds: [...held, ...activeBoundsOf(data, proof).map((k) => free[k])].sort((a, b) => a - b),
      dual,
    };
  };

  return {
    data,
    notes: singularNote(reduction, input),
    infeasible: feasible ? undefined : { cause: infeasibilityCause(input), answer: goal.answer(noSolution(n)) },
    certify: (point) => certify(data, objective, point),
    picture: painter(whole, reduction, data),
    matrix: matrixOf,
    answer: (proof) => goal.answer(solutionOf(proof)),
    warnings: (proof, status) => (status === 'stalled' ? dependenceWarnings(reduction, data, proof, input) : []),
  };
}
