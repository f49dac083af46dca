import type { Reduction } from './backend.ts';
import { type Eigen, multiply } from './dense.ts';
import { copyOf, type Matrix, rowOf, zeros } from './matrix.ts';
import { eigenvaluesAbove, eigenvectorsFor, normBound, shiftedSolver } from './tridiagonal.ts';
import { addScaled, scaled } from './vector.ts';

/** All the eigenvalues, but the vectors uₛ of the positive ones alone. */
export interface PositivePart extends Eigen {
  /** Along a symmetric E the positive part moves by Σ(uₛyₛᵀ + yₛuₛᵀ)/2. This overwrites the rows Euₛ with the yₛ. */
  derive(rows: Matrix): Matrix;
}

/** With a larger share of positive eigenvalues, all the eigenvectors are as quickly found. */
const MOST_POSITIVE: number = 1 / 5;
/** An eigenvalue this near zero, beside the norm, could not be told from one across it by a shifted solve. */
const MARGIN: number = 1e-10;

/** Nothing unless the positive eigenvalues are few, and all eigenvalues are clear of zero. */
export function positivePart(reduction: Reduction): PositivePart | undefined {
  const n = reduction.diagonal.length;
  const margin = MARGIN * normBound(reduction);
  const rank = eigenvaluesAbove(reduction, margin);
  if (rank === 0 || rank > MOST_POSITIVE * n || rank !== eigenvaluesAbove(reduction, -margin)) return undefined;
  const values = new Float64Array(n);
  reduction.eigen(values);
  const inner = eigenvectorsFor(reduction, values.subarray(0, rank));
  if (!inner) return undefined;
  const vectors = copyOf(inner);
  reduction.turn(vectors, false);

  // Of Euₛ, the part among the uₛ stays, and that along any other eigenvector is scaled by 2λₛ/(λₛ − λₜ).
  // So the rest is solved with λₛI − T, and the other eigenvectors are never needed.
  const solve = shiftedSolver(reduction);
  const derive = (rows: Matrix): Matrix => {
    reduction.turn(rows, true);
    const among = multiply(rows, inner, zeros(rank), { transposeB: true });
    multiply(among, inner, rows, { alpha: -1, beta: 1 });
    for (let s = 0; s < rank; s++) solve(values[s], scaled(rowOf(rows, s), 2 * values[s], rowOf(rows, s)));
    // The solves are singular along the uₛ, where they leave magnified rounding.
    addScaled(among.data, -1, multiply(rows, inner, zeros(rank), { transposeB: true }).data);
    multiply(among, inner, rows, { beta: 1 });
    reduction.turn(rows, false);
    return rows;
  };
  return { values, vectors, derive };
}
