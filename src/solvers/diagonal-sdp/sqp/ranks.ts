import { rowOf } from '../../../linalg/matrix.ts';
import { scaled, sum } from '../../../linalg/vector.ts';
import type { DiagonalData } from '../data.ts';
import { type Factors, lastPivots, type Scaled } from './factors.ts';
import { NEW_PIVOT, partitionNear } from './partition.ts';
import type { Verdict } from './stage.ts';

/** Pivots within this factor of a vanishing one are vanishing with it. */
const COMPANY: number = 4;
/** A negative eigenvalue of Λ of this size earns the new variable a full pivot. */
const LARGE_DEFICIT: number = 0.2;
const LEAST_PIVOT: number = 1e-12;
/** Entries of D₂ below this are what is left of convergence, and say nothing of the new pivot. */
const CONVERGED: number = 1e-7;

/** The least r with (n − r)(n − r + 1)/2 ≤ n: a lower one has more equations than unknowns. */
export function leastGenericRank(n: number): number {
  return n - Math.floor((Math.sqrt(8 * n + 1) - 1) / 2);
}

/** Σθ is largest on the boundary of the cone, but a target may lie inside it. */
export function highestRank({ n, curvature }: DiagonalData): number {
  return Math.max(0, n - 1 + curvature);
}

/** The item on which Λ is most negative joins the variables, with a pivot that dominates its row of D₂. */
function raised(problem: Scaled, { factors, parts }: Verdict, isCautious: boolean): Factors {
  const { leading, trailing, shares, schur } = factors;
  const { direction, deficit } = parts;
  const scores = direction.map(Math.abs);
  const chosen = scores.indexOf(Math.max(...scores));
  const offDiagonal = sum(rowOf(schur, chosen).map((entry, j) => (j === chosen ? 0 : Math.abs(entry))));
  // A pivot that starts far too small takes many steps to grow, since the functions bend on its scale.
  const bold = Math.min(1, deficit / LARGE_DEFICIT) * Math.min(NEW_PIVOT, ...lastPivots(factors));
  const pivot = isCautious && offDiagonal > CONVERGED ? offDiagonal : Math.max(offDiagonal, bold);
  const leastPivot = Math.min(NEW_PIVOT, Math.max(pivot, CONVERGED));
  return partitionNear(problem, shares, {
    rank: leading.length + 1,
    first: [...leading, trailing[chosen]],
    leastPivot,
  });
}

/** The item with the least pivot leaves the variables, and so do any whose pivots are then about as small. */
function lowered(problem: Scaled, start: Factors): Factors {
  const vanishing = Math.max(LEAST_PIVOT, Math.min(...lastPivots(start)));
  for (let factors = start; ; ) {
    const pivots = lastPivots(factors);
    const least = Math.min(...pivots);
    if (least > COMPANY * vanishing) return factors;
    const first = factors.leading.toSpliced(pivots.indexOf(least), 1);
    factors = partitionNear(problem, factors.shares, { rank: first.length, first, leastPivot: vanishing });
  }
}

/** The start of the next stage. `visits` counts the stages so far at each rank. */
export function nextRank(problem: Scaled, verdict: Verdict, visits: readonly number[]): Factors {
  const { leading, shares } = verdict.factors;
  const highest = highestRank(problem.data);
  if (verdict.rankIs === 'too high') return lowered(problem, verdict.factors);
  const tries = visits[Math.min(highest, leading.length + 1)];
  if (leading.length < highest && tries < 2) return raised(problem, verdict, tries > 0);
  // One more variable has not helped. The problem is convex at the highest rank, so come down from nearer to it.
  const rank = Math.min(highest, leading.length + 2 ** Math.max(1, tries - 1));
  return partitionNear(problem, scaled(shares, 1 - NEW_PIVOT), { rank, leastPivot: NEW_PIVOT });
}
