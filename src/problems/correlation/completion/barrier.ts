import { cholesky, choleskyInverse, choleskySolve, multiply } from '../../../linalg/dense.ts';
import { copyOf, diagonalOf, type Matrix, setDiagonal, zeros } from '../../../linalg/matrix.ts';
import { addScaled, dot, scaled } from '../../../linalg/vector.ts';
import { conjugateGradients } from '../../../optimize/conjugate-gradients.ts';
import { finish } from '../../../optimize/finish.ts';
import { SUFFICIENT_DECREASE } from '../../../optimize/line-search.ts';
import { type Entries, gather, scatter } from '../../../solvers/nearest-in-cone/entries.ts';
import { addFaceCorrection } from '../../../solvers/nearest-in-cone/face.ts';

/** Minimise cost·x − Σ weight · log det(matrix + E), where E holds x in the chosen entries. */
export interface Barrier {
  readonly entries: Entries;
  readonly terms: readonly Term[];
  readonly cost?: Float64Array;
  /** The determinants are then taken at right angles to these rows. */
  readonly nulls?: Matrix;
}

interface Term {
  readonly matrix: Matrix;
  readonly weight: number;
}

/** Up to so many unknowns a Newton system is factorised, which copes with any condition. */
const MOST_FACTORISED: number = 1500;
const MAX_PRODUCTS: number = 300;
const MOST_STEPS: number = 80;
const SHORTEST: number = 1e-9;
/** Squared Newton decrements: below the first, whole steps converge quadratically. */
const QUADRATIC: number = 0.05;
const CONVERGED: number = 1e-18;

/** The value at x and the Cholesky factor of each term; nothing where one is not definite. */
function evaluate({ entries, terms, cost, nulls }: Barrier, x: Float64Array): [number, Matrix[]] | undefined {
  let value = cost ? dot(cost, x) : 0;
  const factors: Matrix[] = [];
  for (const { matrix, weight } of terms) {
    const factor = scatter(entries, x, copyOf(matrix));
    if (nulls) addFaceCorrection(factor, nulls, factor, 1);
    if (!cholesky(factor, factor)) return undefined;
    for (const pivot of diagonalOf(factor)) value -= 2 * weight * Math.log(pivot);
    factors.push(factor);
  }
  return [value, factors];
}

/** The Hessian's entry for the unknowns k and l. The terms hold the inverses. */
function curvature({ rows, columns, shares }: Entries, inverses: readonly Term[], k: number, l: number): number {
  let total = 0;
  for (const { matrix, weight } of inverses) {
    const { cols: n, data } = matrix;
    const i = rows[k] * n;
    const j = columns[k] * n;
    total += weight * (data[i + rows[l]] * data[j + columns[l]] + data[i + columns[l]] * data[j + rows[l]]);
  }
  return 2 * shares[k] * shares[l] * total;
}

function newtonStep(entries: Entries, inverses: readonly Term[], descent: Float64Array): Float64Array | undefined {
  const { count } = entries;
  const diagonal = descent.map((_, k) => curvature(entries, inverses, k, k));
  if (count <= MOST_FACTORISED) {
    const hessian = zeros(count);
    for (let k = 0; k < count; k++)
      for (let l = 0; l < k; l++) hessian.data[k * count + l] = curvature(entries, inverses, k, l);
    for (let ridge = 1e-15; ridge < 1; ridge *= 10) {
      setDiagonal(hessian, scaled(diagonal, 1 + ridge));
      if (cholesky(hessian, hessian)) return choleskySolve(hessian, descent.slice());
    }
    return undefined;
  }
  const [move, half, total] = [0, 1, 2].map(() => zeros(inverses[0].matrix.rows));
  const apply = (h: Float64Array, out: Float64Array): void => {
    move.data.fill(0);
    scatter(entries, h, move);
    for (const [t, { matrix, weight }] of inverses.entries()) {
      multiply(multiply(matrix, move, half), matrix, total, { alpha: weight, beta: t > 0 ? 1 : 0 });
    }
    gather(entries, total, out);
  };
  const { solution, products } = conjugateGradients({ diagonal, apply }, descent, 1e-3, MAX_PRODUCTS);
  return products < MAX_PRODUCTS ? solution : undefined;
}

/**
 * Damped Newton steps, which move x and keep every term definite. It yields the first term's inverse at each point,
 * and returns whether the squared Newton decrement fell to `accuracy`, or as far as rounding lets it.
 */
export function* barrierSteps(
  barrier: Barrier,
  x: Float64Array,
  accuracy: number = CONVERGED,
): Generator<Matrix, boolean, void> {
  const { entries, terms, cost, nulls } = barrier;
  const lightest = Math.min(...terms.map(({ weight }) => weight));
  let here = evaluate(barrier, x);
  for (let steps = 0, previous = Infinity; here && steps < MOST_STEPS; steps++) {
    const [value, factors] = here;
    const descent = cost ? scaled(cost, -1) : new Float64Array(x.length);
    const inverses = factors.map((factor, t) => {
      const matrix = choleskyInverse(factor, factor);
      if (nulls) multiply(nulls, nulls, matrix, { transposeA: true, alpha: -1, beta: 1 });
      addScaled(descent, terms[t].weight, gather(entries, matrix));
      return { matrix, weight: terms[t].weight };
    });
    yield inverses[0].matrix;
    const direction = newtonStep(entries, inverses, descent);
    if (!direction) return false;
    const fall = dot(descent, direction);
    const decrement = fall / lightest;
    if (decrement <= accuracy || (previous < QUADRATIC ** 2 && decrement > previous / 2)) return true;
    previous = decrement;
    here = undefined;
    for (let step = 1; !here && step > SHORTEST; step /= 2) {
      const trial = x.map((entry, k) => entry + step * direction[k]);
      const there = evaluate(barrier, trial);
      if (!there || (decrement > QUADRATIC && there[0] > value - SUFFICIENT_DECREASE * step * fall)) continue;
      here = there;
      x.set(trial);
    }
  }
  return false;
}

export function minimiseBarrier(barrier: Barrier, x: Float64Array, accuracy?: number): boolean {
  return finish(barrierSteps(barrier, x, accuracy));
}
