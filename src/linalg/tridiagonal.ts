import { type Matrix, rowOf, rowsOf, tabulate } from './matrix.ts';
import { addMatrixTimes, addTransposeTimes } from './matrix-vector.ts';
import { seededRandom } from './random.ts';
import { maxAbs, norm, scaled } from './vector.ts';

/** Symmetric, with entries whose squares neither overflow nor vanish. `off[i]` joins i and i + 1. */
export interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly off: Float64Array;
}

/** No eigenvalue is larger in size, and the largest is at least a third of it. */
export function normBound({ diagonal, off }: Tridiagonal): number {
  return maxAbs(diagonal) + 2 * maxAbs(off);
}

/** By Sylvester's law, T − level·I has as many positive pivots as positive eigenvalues. */
export function eigenvaluesAbove({ diagonal, off }: Tridiagonal, level: number): number {
  let count = 0;
  for (let i = 0, pivot = 1; i < diagonal.length; i++) {
    pivot = diagonal[i] - level - (i > 0 ? off[i - 1] ** 2 / pivot : 0) || -Number.MIN_VALUE;
    if (pivot > 0) count++;
  }
  return count;
}

/** x ← (shift·I − T)⁻¹x, by elimination with row exchanges. The shift may be an eigenvalue. */
export function shiftedSolver(matrix: Tridiagonal): (shift: number, x: Float64Array) => void {
  const { diagonal, off } = matrix;
  const n = diagonal.length;
  const floor = Number.EPSILON * normBound(matrix);
  const nonZero = (pivot: number): number => (Math.abs(pivot) < floor ? floor : pivot);
  // The three diagonals of the upper factor.
  const [inverses, seconds, thirds] = [0, 1, 2].map(() => new Float64Array(n));
  return (shift, x) => {
    let pivot = shift - diagonal[0];
    let beside = n > 1 ? -off[0] : 0;
    for (let i = 0; i + 1 < n; i++) {
      const below = -off[i];
      const own = shift - diagonal[i + 1];
      const after = i + 2 < n ? -off[i + 1] : 0;
      const isExchanged = Math.abs(below) > Math.abs(pivot);
      inverses[i] = 1 / nonZero(isExchanged ? below : pivot);
      seconds[i] = isExchanged ? own : beside;
      thirds[i] = isExchanged ? after : 0;
      const factor = (isExchanged ? pivot : below) * inverses[i];
      const lower = x[isExchanged ? i : i + 1];
      if (isExchanged) x[i] = x[i + 1];
      x[i + 1] = lower - factor * x[i];
      pivot = (isExchanged ? beside : own) - factor * seconds[i];
      beside = isExchanged ? -factor * after : after;
    }
    x[n - 1] /= nonZero(pivot);
    for (let i = n - 2, later = 0; i >= 0; later = x[i-- + 1]) {
      x[i] = (x[i] - seconds[i] * x[i + 1] - thirds[i] * later) * inverses[i];
    }
  };
}

function residual({ diagonal, off }: Tridiagonal, value: number, x: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const sides = (i > 0 ? off[i - 1] * x[i - 1] : 0) + (i < off.length ? off[i] * x[i + 1] : 0);
    squares += ((diagonal[i] - value) * x[i] + sides) ** 2;
  }
  return Math.sqrt(squares);
}

/** Two steps of inverse iteration are usual. */
const MOST_STEPS: number = 5;
/** The residual that is accepted, in roundings of the matrix's norm. The eigenvalues' own errors grow as √n. */
const ROUNDINGS: number = 6;

/** Orthonormal eigenvectors for these eigenvalues, by inverse iteration. Nothing if one does not come out to rounding. */
export function eigenvectorsFor(matrix: Tridiagonal, values: Float64Array): Matrix | undefined {
  const solve = shiftedSolver(matrix);
  const slack = ROUNDINGS * Math.sqrt(matrix.diagonal.length) * Number.EPSILON * normBound(matrix);
  const { uniform } = seededRandom(1);
  const vectors = tabulate(values.length, matrix.diagonal.length, () => uniform() - 1 / 2);
  const overlaps = new Float64Array(values.length);
  for (const [k, value] of values.entries()) {
    const [x, earlier] = [rowOf(vectors, k), rowsOf(vectors, 0, k)];
    solve(value, x);
    for (let steps = 1, isDone = false; !isDone; steps++) {
      if (steps === MOST_STEPS) return undefined;
      solve(value, scaled(x, 1 / norm(x), x));
      const before = norm(x);
      addMatrixTimes(overlaps.fill(0), 1, earlier, x);
      addTransposeTimes(x, -1, earlier, overlaps);
      const after = norm(x);
      scaled(x, 1 / after, x);
      // Cancellation would have left it short of orthogonal.
      isDone = after > before / 8 && residual(matrix, value, x) <= slack;
    }
  }
  return vectors;
}
