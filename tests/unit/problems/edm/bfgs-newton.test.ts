import { expect, test } from 'vitest';
import { randomSquaredDistances } from '../../../../src/examples/random-distances.ts';
import { identity, rowOf, tabulate, transposed, zeros } from '../../../../src/linalg/matrix.ts';
import { distance } from '../../../../src/linalg/vector.ts';
import { pointwiseInverse } from '../../../../src/problems/edm/preconditioner.ts';
import { framesOf, noisyDistances, randomPoints, solveEdm, squaredBetween } from './distances.ts';

const hybrid = { method: 'bfgs-newton' };
const phasesOf = (matrix) => [...new Set(framesOf(matrix, hybrid).map(({ phase }) => phase))];

function expectNewtonsAnswer(matrix, options = {}) {
  const [own, newton] = [solveEdm(matrix, { ...hybrid, ...options }), solveEdm(matrix, { method: 'newton' })];
  expect(own.status).toBe('solved');
  expect(own.objective / newton.objective).toBeCloseTo(1, 7);
  return [own, newton].map(({ counts }) => counts.eigendecompositions);
}

test('at a low rank it is the default, and needs under half the eigendecompositions of Newton', () => {
  const matrix = noisyDistances(300, 3, 0.05, 1);
  const [own, newton] = expectNewtonsAnswer(matrix);
  expect(own).toBeLessThan(newton / 2);
  expect(phasesOf(matrix)).toEqual(['start', 'bfgs', 'newton']);
  expect(solveEdm(matrix).method).toBe('bfgs-newton');
});

test('at a high rank it hands over at once, and says why', () => {
  const matrix = randomSquaredDistances(150, 1);
  const [own, newton] = expectNewtonsAnswer(matrix);
  expect(own).toBeLessThanOrEqual(newton);
  expect(phasesOf(matrix)).toEqual(['start', 'newton']);
  expect(framesOf(matrix, hybrid)[1].event).toMatch(/too high for BFGS/);
});

test.each([1, 1000])('Newton mends a given rank of %i', (rank) => {
  expectNewtonsAnswer(noisyDistances(110, 3, 0.05, 2), { parameters: { rank } });
});

test('Euclidean data need no eigendecomposition at a low rank, and one at full rank', () => {
  const flat = solveEdm(squaredBetween(randomPoints(150, 3, 1)), hybrid);
  expect(flat).toMatchObject({ status: 'solved', rank: 3, counts: { eigendecompositions: 0 } });
  const simplex = solveEdm(squaredBetween(identity(150)), hybrid);
  expect(simplex).toMatchObject({ status: 'solved', rank: 149, counts: { eigendecompositions: 1 } });
  expect(solveEdm(zeros(150), hybrid)).toMatchObject({ status: 'solved', rank: 0 });
});

test('the preconditioner inverts the Gauss–Newton Hessian of each point', () => {
  const [rank, n] = [3, 9];
  const axes = randomPoints(rank, n, 1);
  const points = transposed(axes);
  const move = randomPoints(rank, n, 2);
  const pushed = tabulate(rank, n, (k, i) => {
    let total = 0;
    for (let j = 0; j < n; j++) {
      const spoke = rowOf(points, i).map((x, l) => x - rowOf(points, j)[l]);
      total += 16 * spoke[k] * spoke.reduce((along, x, l) => along + x * move.data[l * n + i], 0);
    }
    return total;
  });
  const back = new Float64Array(rank * n);
  pointwiseInverse(axes, 0)(pushed.data, back);
  expect(distance(back, move.data)).toBeLessThan(1e-12);
});
