import { diagonalOf, rowOf } from '../../../linalg/matrix.ts';
import { addScaled, scaled } from '../../../linalg/vector.ts';
import { indices, pick } from '../blocks.ts';
import { slackOf } from '../data.ts';
import { type Factors, factorise, type Scaled } from './factors.ts';

/** An item with a smaller u than this is at its bound or soon may be, and belongs among the variables. */
export const NEAR_BOUND: number = 0.01;
/** The pivot that a new variable starts with, at most. Pivots of the given matrix are at least 1. */
export const NEW_PIVOT: number = 0.2;

export interface Wish {
  readonly rank: number;
  /** Items to put first, in this order. */
  readonly first?: readonly number[];
  /** A smaller pivot is raised to this by lowering its item's u. */
  readonly leastPivot: number;
}

function largest(items: readonly number[], score: (item: number) => number): number {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

function tryPartition(
  problem: Scaled,
  start: Float64Array,
  { rank, first = [], leastPivot }: Wish,
): Factors | undefined {
  const shares = start.slice();
  const rest = slackOf(problem.matrix, shares);
  const leading: number[] = [];
  let trailing = indices(shares.length);
  while (leading.length < rank) {
    const pivots = diagonalOf(rest);
    const bounded = trailing.filter((i) => shares[i] < NEAR_BOUND && pivots[i] >= leastPivot);
    const item =
      first[leading.length] ??
      (bounded.length > 0
        ? largest(bounded, (i) => -shares[i])
        : largest(trailing, (i) => Math.max(pivots[i], 0) + Math.min(leastPivot, pivots[i] + shares[i])));
    const pivot = Math.max(pivots[item], leastPivot);
    shares[item] -= pivot - pivots[item];
    if (shares[item] < 0) return undefined;
    leading.push(item);
    trailing = trailing.filter((i) => i !== item);
    const row = rowOf(rest, item);
    for (const i of trailing) addScaled(rowOf(rest, i), -row[i] / pivot, row);
  }
  return factorise(problem, { leading, trailing }, pick(shares, leading));
}

/**
 * Factors of the given rank near these shares, by diagonal pivoting that takes the active bounds first.
 * Where that fails the shares move towards 0, at which every pivot is at least 1.
 */
export function partitionNear(problem: Scaled, shares: Float64Array, wish: Wish): Factors {
  const clipped = shares.map((share) => (share > 0 ? Math.min(share, 1) : 0));
  for (let retreat = 0; retreat < 1; retreat = Math.min(1, 2 * retreat + wish.leastPivot)) {
    const factors = tryPartition(problem, scaled(clipped, 1 - retreat), wish);
    if (factors) return factors;
  }
  const factors = tryPartition(problem, scaled(clipped, 0), wish);
  if (!factors) throw new Error('A principal block of a positive definite matrix must have a factor.');
  return factors;
}
