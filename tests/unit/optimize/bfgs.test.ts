import { expect, it } from 'vitest';
import { distance } from '../../../src/linalg/vector.ts';
import { bfgs, DENSE_LIMIT } from '../../../src/optimize/bfgs.ts';
import { conjugateGradients } from '../../../src/optimize/conjugate-gradients.ts';
import {
  denseInverseHessian,
  diagonalPreconditioner,
  limitedInverseHessian,
} from '../../../src/optimize/inverse-hessian.ts';
import { noCounts } from '../../../src/optimize/iterate.ts';
import { CURVATURE, SUFFICIENT_DECREASE, wolfeSearch } from '../../../src/optimize/line-search.ts';

it.each([1e-6, 0.3, 1, 1e5])('meets the strong Wolfe conditions when the minimum is at %d', (minimum) => {
  const at = (step: number) => ({
    step,
    value: (step / minimum - 1) ** 4,
    slope: (4 * (step / minimum - 1) ** 3) / minimum,
  });
  const start = at(0);
  const found = wolfeSearch(at, start, 0) ?? start;
  expect(found.value).toBeLessThanOrEqual(start.value + SUFFICIENT_DECREASE * found.step * start.slope);
  expect(Math.abs(found.slope)).toBeLessThanOrEqual(-CURVATURE * start.slope);
});

it('follows the slope where rounding hides the values, and gives up on a line with no minimum', () => {
  const flat = (step: number) => ({ step, value: 1, slope: 1e-20 * (step - 0.2) });
  expect(wolfeSearch(flat, flat(0), 1e-16)?.step).toBeCloseTo(0.2, 12);
  const endless = (step: number) => ({ step, value: -step, slope: -1 });
  expect(wolfeSearch(endless, endless(0), 0)).toBeUndefined();
});

it.each([
  ['dense', denseInverseHessian(3, diagonalPreconditioner(Float64Array.of(1, 2, 3)))],
  ['limited', limitedInverseHessian(3, diagonalPreconditioner(Float64Array.of(1, 2, 3)), 2)],
])('the %s update meets the secant condition', (_, inverse) => {
  for (const k of [1, 2, 3, 4]) {
    const step = Float64Array.of(1, k, -k * k);
    const change = step.map((entry, i) => (i + k) * entry);
    const image = new Float64Array(3);
    inverse.update(step, change);
    inverse.apply(change, image);
    expect(distance(image, step)).toBeLessThan(1e-12);
  }
});

it.each([2, DENSE_LIMIT + 2])("minimises Rosenbrock's function of %i variables", (n) => {
  const evaluate = (x: Float64Array, gradient: Float64Array) => {
    let value = 0;
    for (let i = 0; i < n; i += 2) {
      const valley = x[i + 1] - x[i] ** 2;
      value += 100 * valley ** 2 + (1 - x[i]) ** 2;
      gradient.set([-400 * x[i] * valley - 2 * (1 - x[i]), 200 * valley], i);
    }
    return value;
  };
  const start = Float64Array.from({ length: n }, (_, i) => (i % 2 ? 1 : -1.2));
  const ones = new Float64Array(n).fill(1);
  const counts = noCounts();
  let reached: Float64Array = start;
  for (const { x, decrement } of bfgs({ evaluate, rounding: () => 0 }, start, diagonalPreconditioner(ones), counts)) {
    reached = x;
    if (decrement < 1e-20) break;
  }
  expect(distance(reached, ones)).toBeLessThan(1e-8);
  expect(counts.lineSearches).toBeLessThan(50);
});

it('conjugate gradients solve three equations in three products', () => {
  const apply = ([x, y, z]: Float64Array, out: Float64Array) => out.set([4 * x + y, x + 30 * y + z, y + 2 * z]);
  const operator = { diagonal: Float64Array.of(4, 30, 2), apply };
  const { solution, products } = conjugateGradients(operator, Float64Array.of(6, 64, 8), 1e-12, 50);
  expect(distance(solution, Float64Array.of(1, 2, 3))).toBeLessThan(1e-10);
  expect(products).toBeLessThanOrEqual(3);
});
