import { expect, test } from 'vitest';
import { withBackend } from '../../../src/linalg/choose-backend.ts';
import { constant } from '../../../src/linalg/constant.ts';
import { multiply, squaredMisfit, symmetricEigen } from '../../../src/linalg/dense.ts';
import { tabulate, zeros } from '../../../src/linalg/matrix.ts';
import { mlMatrixBackend } from '../../../src/linalg/ml-matrix-backend.ts';
import { maxAbs } from '../../../src/linalg/vector.ts';
import { filledWithNaN, largestDifference, plainProduct, randomMatrix, randomSymmetric } from './support.ts';

test.each([
  [2, 1],
  [7, 0],
  [37, 5],
  [128, 4],
  [261, 9],
])('the kernel gives the misfit of %i points on %i axes as its definition does', (n, rank) => {
  const { data } = randomSymmetric(n, n);
  const squared = tabulate(n, n, (i, j) => (i === j ? 0 : (i * j) % 7 === 3 ? Number.NaN : data[i * n + j] ** 2));
  const axes = randomMatrix(rank, n, 1);
  const evaluate = () => {
    const [sums, gradient] = [filledWithNaN(1, n).data, filledWithNaN(rank, n)];
    return [Float64Array.of(squaredMisfit(squared, axes, sums, gradient)), sums, gradient.data];
  };
  const found = evaluate();
  for (const [k, wanted] of withBackend(mlMatrixBackend, evaluate).entries())
    expect(largestDifference(found[k], wanted)).toBeLessThanOrEqual(1e-13 * maxAbs(wanted));
  expect(squaredMisfit(squared, axes, new Float64Array(n))).toBe(found[0][0]);
});

test('a constant matrix survives other work between its uses, and a new view sees new entries', () => {
  const [first, second] = [randomSymmetric(30, 1), randomSymmetric(30, 2)];
  const block = randomMatrix(4, 30, 3);
  const expectProduct = (view) =>
    expect(largestDifference(multiply(block, view, zeros(4, 30)).data, plainProduct(block, view).data)).toBeLessThan(
      1e-12,
    );
  const view = constant(first);
  const others = [
    () => symmetricEigen(randomSymmetric(3, 1)),
    () => symmetricEigen(second),
    () => expectProduct(second),
  ];
  for (const other of [...others, () => expectProduct(constant(second))]) {
    expectProduct(view);
    other();
  }
  expectProduct(view);
  first.data.set(second.data);
  expectProduct(constant(first));
});
