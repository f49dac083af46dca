import { expect, test } from 'vitest';
import { fromRows, tabulate, toRows } from '../../../src/linalg/matrix.ts';
import { alignedTo } from '../../../src/linalg/procrustes.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { distance, norm } from '../../../src/linalg/vector.ts';
import { leadingAxes, withSteadySigns } from '../../../src/ui/panels/embedding/axes.ts';
import { equalScales } from '../../../src/ui/panels/embedding/equal-scales.ts';

const area = { left: 0, right: 500, top: 0, bottom: 300 };

test('alignment undoes a turn and a flip, also when most axes are empty', () => {
  const points = tabulate(8, 2, seededRandom(1).normal);
  const moved = fromRows(toRows(points).map(([x, y]) => [0.6 * x + 0.8 * y, 0, 0.8 * x - 0.6 * y]));
  expect(distance(alignedTo(leadingAxes(moved), leadingAxes(points)).data, leadingAxes(points).data)).toBeLessThan(
    1e-10,
  );
});

test('alignment never squashes points that have more dimensions than the target', () => {
  const random = seededRandom(2);
  const points = tabulate(9, 6, random.normal);
  expect(norm(alignedTo(points, leadingAxes(tabulate(9, 1, random.normal))).data)).toBeCloseTo(norm(points.data), 10);
});

test('an axis keeps the sign that it had', () => {
  const points = fromRows([[-3], [1], [2]]);
  expect([...withSteadySigns(points, undefined).data]).toEqual([3, -1, -2]);
  expect([...withSteadySigns(points, fromRows([[-2], [-1], [3]])).data]).toEqual([-3, 1, 2]);
});

test.each([
  [
    [
      [0, 0],
      [100, 1],
    ],
  ],
  [
    [
      [0, 0],
      [0, 1e-9],
    ],
  ],
  [[[0, 0]]],
])('both axes have one scale for %j', (spots) => {
  const [x, y] = equalScales(spots, area, 20, [2, 0.1, 0.2]);
  expect((x(1) - x(0)) / (y(0) - y(1))).toBeCloseTo(1, 6);
});
