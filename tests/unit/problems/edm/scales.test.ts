import { expect, it } from 'vitest';
import { readMatrix, solve } from '../../../../src/index.ts';
import { distancesOf, randomPoints, roads } from '../map/support.ts';

it.each(['newton', 'dykstra', 'bfgs-free'])(
  '%s goes on past the floor that one far item sets, and says so',
  async (method) => {
    const data = await readMatrix('0 1 2 6 1e6\n1 0 3 4 1e6\n2 3 0 5 1e6\n6 4 5 0 1e6\n1e6 1e6 1e6 1e6 0');
    const { status, objective, warnings } = solve('edm', data, { method });
    expect([status, warnings.filter((text) => text.includes('dwarf')).length]).toEqual(['solved', 1]);
    expect(objective).toBeCloseTo(5.4814, 2);
  },
);

it.each([1, 2, 8])('has no doubt about exact or rounded distances in %i dimensions', (dimension) => {
  for (const digits of [3, 6, 9, 12, 17]) {
    for (const method of ['newton', 'dykstra']) {
      const data = distancesOf(
        randomPoints(20, dimension, digits).map((p) => p.map((x) => x ** 3)),
        (d) => Number(d.toPrecision(digits)),
      );
      expect(solve('edm', data, { method })).toMatchObject({ status: 'solved', warnings: [] });
    }
  }
});

it.each([
  [1e-160, 'too small'],
  [1e-315, 'too small'],
  [1e160, 'too large'],
])('refuses distances of %d, as a matrix or between points', (unit, cause) => {
  const values = [
    [0, 0],
    [3 * unit, 0],
    [0, 4 * unit],
  ];
  for (const problem of ['edm', 'map']) {
    for (const data of [distancesOf(values), { kind: 'points', values }])
      expect(() => solve(problem, data)).toThrow(cause);
  }
});

it.each([
  ['lingoes', 92298151.9996, '2,251,844'],
  ['cailliez', 238056394.939, '2,132.678'],
])('%s adds the constant that R finds', (method, expected, constant) => {
  const { status, objective, notes } = solve('edm', roads, { method });
  expect([status, notes.join().includes(constant)]).toEqual(['feasible', true]);
  expect(objective / expected).toBeCloseTo(1, 9);
  expect(solve('edm', distancesOf(randomPoints(6, 2, 1)), { method }).status).toBe('solved');
});
