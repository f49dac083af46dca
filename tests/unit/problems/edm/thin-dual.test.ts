import { expect, test } from 'vitest';
import { tabulate } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { distance, norm } from '../../../../src/linalg/vector.ts';
import { edmData } from '../../../../src/problems/edm/data.ts';
import { isThin } from '../../../../src/solvers/nearest-in-cone/cones.ts';
import { dualFunction } from '../../../../src/solvers/nearest-in-cone/dual.ts';
import { dualJacobian } from '../../../../src/solvers/nearest-in-cone/jacobian.ts';
import { conePicture } from '../../../../src/solvers/nearest-in-cone/picture.ts';
import { framesOf, noisyDistances } from './distances.ts';

const N = 200;

/** A shift near the optimal one, where few eigenvalues are positive, with the dual point found both ways. */
function bothWays(matrix) {
  const optimal = framesOf(matrix, { method: 'newton' }).at(-1).diagonal;
  const data = edmData(matrix);
  const shift = optimal.map((entry, i) => (entry / data.unit) * (1 + 0.1 * Math.sin(i)));
  const whole = { ...data, cone: { ...data.cone, decomposeThinly: undefined } };
  const [dense, thin] = [dualFunction(whole)(shift), dualFunction(data)(shift)];
  expect([isThin(dense.eigen), isThin(thin.eigen)]).toEqual([false, true]);
  return { data, dense, thin };
}

test.each([0.05, 1e-3, 1e-5])('with noise of %f, the positive side alone gives the same dual point', (noise) => {
  const { data, dense, thin } = bothWays(noisyDistances(N, 3, noise, 1));
  const rounding = 16 * Number.EPSILON * data.size;
  expect(distance(thin.gradient, dense.gradient)).toBeLessThan(rounding);
  expect(Math.abs(thin.bound - dense.bound)).toBeLessThan(rounding);
  expect(Math.abs(thin.value - dense.value)).toBeLessThan(dense.rounding);
});

test('and the same Jacobian, with a diagonal near enough to precondition it', () => {
  const { dense, thin } = bothWays(noisyDistances(N, 3, 0.05, 2));
  const h = tabulate(1, N, seededRandom(1).normal).data;
  const [exact, found] = [dense, thin].map(({ eigen }) => {
    const { diagonal, apply } = dualJacobian(N - 1, N)(eigen);
    const image = new Float64Array(N);
    apply(h, image);
    return { diagonal, image };
  });
  expect(distance(found.image, exact.image)).toBeLessThan(1e-10 * norm(exact.image));
  const ratios = found.diagonal.map((entry, i) => entry / exact.diagonal[i]);
  expect(Math.max(...ratios) / Math.min(...ratios)).toBeLessThan(1.5);
});

test('and the same place in the picture of the cone', () => {
  const { data, dense, thin } = bothWays(noisyDistances(N, 3, 0.05, 3));
  const [exact, found] = [dense, thin].map(
    (dual) =>
      conePicture(data, 3)({ projected: dual.eigen, dual }, { axes: thin.eigen.vectors, shift: dual.shift }).cone,
  );
  expect(distance(found, exact)).toBeLessThan(1e-12 * norm(exact));
});
