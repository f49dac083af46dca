import { expect, test } from 'vitest';
import { copyOf, zeros } from '../../../../src/linalg/matrix.ts';
import { distance, norm } from '../../../../src/linalg/vector.ts';
import { landmarkMap } from '../../../../src/solvers/points/landmarks.ts';
import { noisyDistances, randomPoints, squaredBetween } from '../edm/distances.ts';

const errorOf = (map, squared) => distance(squaredBetween(map).data, squared.data) / norm(squared.data);

test.each([1, 2, 3])('exact distances in %i dimensions give the points back, plain or squared, in any unit', (rank) => {
  const squared = squaredBetween(randomPoints(130, rank, 1));
  const map = landmarkMap(squared, true);
  expect(map.cols).toBe(rank);
  expect(errorOf(map, squared)).toBeLessThan(1e-12);
  const huge = landmarkMap({ ...squared, data: squared.data.map((x) => 1e200 * Math.sqrt(x)) }, false);
  expect(errorOf({ ...huge, data: huge.data.map((x) => x / 1e200) }, squared)).toBeLessThan(1e-12);
});

test('noisy distances give a map about as near as the noise', () => {
  const squared = noisyDistances(200, 3, 0.05, 1);
  expect(errorOf(landmarkMap(squared, true), squared)).toBeLessThan(0.15);
});

test('a gap at a landmark gives no map, and items that coincide give no axis', () => {
  const squared = copyOf(squaredBetween(randomPoints(130, 2, 1)));
  squared.data[7] = Number.NaN;
  expect(landmarkMap(squared, true)).toBeUndefined();
  expect(landmarkMap(zeros(130), true)).toEqual(zeros(130, 0));
});
