import { cholesky, choleskySolve } from '../../linalg/dense.ts';
import { copyOf, type Matrix, rowOf, setDiagonal, zeros } from '../../linalg/matrix.ts';
import { firstOf, secondOf } from '../../linalg/pair-list.ts';
import { addScaled, maxAbs, scaled } from '../../linalg/vector.ts';
import type { MapData, MapMethod } from './data.ts';
import type { Loss } from './losses.ts';
import { type DescentStep, FIRST_LINE, LAST_LINE, search } from './search.ts';

/** Steps shrink slowly, so the fall that remains is taken as this multiple of the last. */
const REMAINING: number = 100;
/** This share more on the diagonal still majorises, and keeps V definite however unequal the weights are. */
const RIDGE: number = 1e-10;

/** x ← V⁺x for a vector that sums to zero, where V is the Laplacian of the weights. */
function laplacianSolver({ pairs: { list, degrees }, isComplete }: MapData): (x: Float64Array) => void {
  const n = degrees.length;
  if (isComplete && !list.weights) return (x) => scaled(x, 1 / n, x);
  const matrix = zeros(n);
  setDiagonal(matrix, scaled(degrees, 1 + RIDGE));
  for (const [p, pair] of list.pairs.entries())
    matrix.data[firstOf(pair) * n + secondOf(pair)] = -(list.weights?.[p] ?? 1);
  const common = maxAbs(degrees) / n;
  for (let at = 0; at < n * n; at++) matrix.data[at] += common;
  const factor = zeros(n);
  cholesky(matrix, factor);
  return (x) => choleskySolve(factor, x);
}

/** The Guttman transform V⁺BX is X − V⁺(V − B)X. */
function* steps(solve: (x: Float64Array) => void, loss: Loss, start: Matrix): Generator<DescentStep> {
  const gradient = zeros(start.rows, start.cols);
  let axes = start;
  for (let before = loss(axes, gradient.data); ; ) {
    for (let k = 0; k < axes.rows; k++) solve(rowOf(gradient, k));
    axes = copyOf(axes);
    addScaled(axes.data, -1 / before.curvature, gradient.data);
    const after = loss(axes, gradient.data);
    yield { axes, value: after.value, fall: REMAINING * (before.value - after.value) };
    before = after;
  }
}

export const smacof: MapMethod = {
  id: 'smacof',
  name: 'SMACOF',
  idea: "De Leeuw's majorisation replaces the stress by a quadratic that lies above it and touches it here, and jumps to the minimum of that. What it minimises never rises, but the steps soon grow short.",
  steps: [
    FIRST_LINE,
    'Form the Laplacians $V$ of $w_{ij}$ and $B$ of $w_{ij}\\delta_{ij}/d_{ij}$. An ordinal fit takes the monotone $\\hat d$ for $\\delta$.',
    'Apply the Guttman transform: $X \\leftarrow V^+BX$.',
    LAST_LINE,
  ],
  parameters: [],
  run(data, context): ReturnType<MapMethod['run']> {
    const solve = laplacianSolver(data);
    return search(data, { phase: 'gradient', steps: (loss, start) => steps(solve, loss, start) }, context);
  },
};
