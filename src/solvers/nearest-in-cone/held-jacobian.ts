import { type Eigen, multiply } from '../../linalg/dense.ts';
import { type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import type { LinearOperator } from '../../optimize/conjugate-gradients.ts';
import { type SideDerivative, sideDerivative } from './derivative.ts';
import { gather, gatherProduct, scatter, timesEntries } from './entries.ts';
import type { Held, HeldBlock } from './model.ts';

/** Keeps the Jacobian positive definite where held entries follow from others. */
const RIDGE: number = 1e-13;

/** A huge shift flattens the dual function along itself, and the ridge must stay below that curvature. */
function ridgeAt({ values, vectors }: Eigen): number {
  const lopsidedness = vectors.rows < vectors.cols ? 1 : -values[values.length - 1] / values[0];
  return lopsidedness > 1 ? RIDGE / lopsidedness : RIDGE;
}

function wholeOf({ isPositive }: SideDerivative, part: number, ridge: number): number {
  return Math.max(ridge, isPositive ? part : 1 - part);
}

/**
 * On a held block the Jacobian is far from diagonal, and the more so the nearer the block is to singular. In the block's
 * own eigenvectors it is close, so there the residual is divided by its diagonal.
 */
function blockSolver(
  { items, basis }: HeldBlock,
  derivative: SideDerivative,
  { rows, cols: n, data: vectors }: Matrix,
  ridge: number,
): (residual: Matrix, estimate: Matrix) => void {
  const k = items.length;
  const own = tabulate(rows, k, (t, place) => vectors[t * n + items[place]]);
  const turned = multiply(own, basis, zeros(rows, k), { transposeB: true });
  const parts = multiply(...derivative.squares(turned), zeros(k), { transposeA: true }).data;
  const diagonal = tabulate(k, k, (i, j) => wholeOf(derivative, (parts[i * k + j] + parts[j * k + i]) / 2, ridge)).data;
  const half = zeros(k);
  return (residual, estimate) => {
    const block = tabulate(k, k, (i, j) => residual.data[items[i] * n + items[j]]);
    multiply(multiply(basis, block, half), basis, block, { transposeB: true });
    for (let at = 0; at < diagonal.length; at++) block.data[at] /= diagonal[at];
    multiply(multiply(basis, block, half, { transposeA: true }), basis, block);
    for (let i = 0; i < k; i++)
      for (let j = 0; j < k; j++) estimate.data[items[i] * n + items[j]] = block.data[i * k + j];
  };
}

/** The generalised Jacobian of the dual gradient, where the shift covers held entries. */
export function heldJacobian(held: Held, n: number): (eigen: Eigen) => LinearOperator {
  const [residuals, estimates] = [zeros(n), zeros(n)];
  return (eigen) => {
    const derivative = sideDerivative(eigen);
    const { isPositive, side, respond, squares } = derivative;
    const work = zeros(side.rows, n);
    const ridge = ridgeAt(eigen);
    const solvers = held.blocks.map((block) => blockSolver(block, derivative, eigen.vectors, ridge));
    return {
      diagonal: gatherProduct(held, ...squares()).map((part, k) =>
        wholeOf(derivative, part / (2 * held.shares[k]), ridge),
      ),
      refine: (residual, estimate) => {
        for (const matrix of [residuals, estimates]) matrix.data.fill(0);
        scatter(held, residual, residuals);
        scatter(held, estimate, estimates);
        for (const solve of solvers) solve(residuals, estimates);
        gather(held, estimates, estimate);
      },
      apply: (h, out) => {
        gatherProduct(held, side, respond(timesEntries(side, held, h, work)), out);
        for (let k = 0; k < out.length; k++) out[k] = ridge * h[k] + (isPositive ? out[k] : h[k] - out[k]);
      },
    };
  };
}
