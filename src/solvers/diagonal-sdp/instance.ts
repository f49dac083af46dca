import { diagonalOf, type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import { maxAbs, scaled, sum } from '../../linalg/vector.ts';
import type { Instance, ProblemInput } from '../method.ts';
import { pick } from './blocks.ts';
import { certify, type DiagonalProof, type Objective } from './certificate.ts';
import { type DiagonalData, type DiagonalPoint, slackOf } from './data.ts';
import { infeasibilityCause, readCovariances } from './input.ts';
import { painter } from './picture.ts';
import { liftDual, liftTheta, type Reduction, reduce } from './reduction.ts';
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

const NAMED_ITEMS: number = 6;

function singularNote({ held, free }: Reduction, { labels, matrix }: ProblemInput): string[] {
  const varying = held.filter((i) => matrix.data[i * (matrix.rows + 1)] > 0);
  if (varying.length === 0) return [];
  if (free.length === 0) {
    return [
      'The matrix is singular and every item is a combination of the others, so no variance can be lowered. ' +
        'The likely cause is fewer people than items, a total score among the items, or a repaired matrix.',
    ];
  }
  const names = varying.slice(0, NAMED_ITEMS).map((i) => `"${labels[i]}"`);
  const more = varying.length > NAMED_ITEMS ? ` and ${varying.length - NAMED_ITEMS} more` : '';
  return [
    `The matrix is singular: ${names.join(', ')}${more} are combinations of one another, ` +
      'as duplicates are, so their variances cannot be lowered.',
  ];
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
    nullGram: none,
  };
}

export function prepareDiagonal<Answer>(
  given: ProblemInput,
  goal: Goal<Answer>,
): Instance<DiagonalData, DiagonalPoint, DiagonalProof, Answer> {
  const input = { ...given, matrix: readCovariances(given) };
  const { rows: n, data: entries } = input.matrix;
  // A power of two, so that scaling changes no digit.
  const unit = 2 ** Math.floor(Math.log2(maxAbs(entries) || 1));
  const whole = tabulate(n, n, (i, j) => entries[i * n + j] / unit);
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
  };
}
