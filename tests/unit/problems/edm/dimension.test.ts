import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { distance, norm } from '../../../../src/linalg/vector.ts';
import { fillByShortestPaths } from '../../../../src/solvers/points/missing.ts';
import { InputError } from '../../../../src/words/input-error.ts';
import {
  EXAMPLE_432,
  EXAMPLE_442,
  noisyDistances,
  parse,
  randomPoints,
  solveEdm,
  squaredBetween,
  squaredExample,
  symmetric,
} from './distances.ts';

describe('a fixed dimension', () => {
  const roads = squaredExample('european-roads');

  it('is a local minimum between the nearest matrix and classical scaling, the same for all three forms', () => {
    const fit = solveEdm(roads, { dimension: 2 });
    const classical = solveEdm(roads, { dimension: 2, method: 'classical' });
    expect([fit.method, fit.status, fit.rank, classical.rank]).toEqual(['bfgs-free', 'local-minimum', 2, 2]);
    expect(fit.objective).toBeGreaterThan(7075993.9114);
    expect(fit.objective).toBeLessThan(classical.objective);
    // Athens, by R's cmdscale.
    expect(
      distance(classical.coordinates.data.slice(0, 2).map(Math.abs), Float64Array.of(2290.2746796315, 1798.8029280853)),
    ).toBeLessThan(1e-8);
    for (const method of ['bfgs-translated', 'bfgs-rotated']) {
      expect(solveEdm(roads, { dimension: 2, method }).objective / fit.objective).toBeCloseTo(1, 9);
    }
  });

  it.each([2, 3, 50])('is proved when %i dimensions are enough', (dimension) => {
    const { status, rank, objective } = solveEdm(EXAMPLE_432, { dimension });
    expect([status, rank]).toEqual(['solved', 2]);
    expect(objective).toBeCloseTo(5.4813975974, 6);
  });

  it('leaves the saddle on which a symmetric start lies', () => {
    // Five equal distances on a line: the stationary points with all but one item together have objective √12.
    const { objective } = solveEdm(
      symmetric(5, () => 1),
      { dimension: 1, parameters: { start: 'unit' } },
    );
    expect(objective).toBeLessThan(Math.sqrt(12) - 0.1);
  });

  it('says when it turns to limited memory', () => {
    const { status, notes } = solveEdm(noisyDistances(130, 12, 0.01, 1), { dimension: 8 });
    expect(status).toBe('local-minimum');
    expect(notes.join()).toContain('limited memory');
  });

  it('is refused by the methods that cannot fit one, and when it is no dimension', () => {
    expect(() => solveEdm(EXAMPLE_442, { dimension: 2, method: 'dykstra' })).toThrow(
      'dykstra cannot fit a fixed dimension. Choose from: bfgs-free, bfgs-translated, bfgs-rotated, classical.',
    );
    for (const dimension of [0, 1.5, Number.NaN])
      expect(() => solveEdm(EXAMPLE_442, { dimension })).toThrow('whole number');
  });
});

describe('missing pairs', () => {
  const whole = squaredBetween(randomPoints(30, 2, 1));
  const random = seededRandom(2);
  const partial = symmetric(30, (i, j) => (random.uniform() < 0.4 ? Number.NaN : whole.data[i * 30 + j]));

  it('are recovered from exact known pairs, in two dimensions unless told', () => {
    const { status, squaredDistances, notes } = solveEdm(partial);
    expect(status).toBe('solved');
    expect(distance(squaredDistances.data, whole.data)).toBeLessThan(1e-9 * norm(whole.data));
    expect(notes.join()).toMatch(/pairs are missing.*none was given, so it is 2/);
  });

  it('stay out of the objective, and out of the bound', () => {
    const { status, objective, bound, squaredDistances } = solveEdm(partial, { dimension: 1 });
    expect([status, bound]).toEqual(['local-minimum', 0]);
    expect(objective).toBeCloseTo(norm(partial.data.map((x, at) => x - squaredDistances.data[at] || 0)), 9);
  });

  it('differ from zeros', () => {
    expect(solveEdm(parse('0 1 NaN; 1 0 9; NaN 9 0')).objective).toBeLessThan(1e-9);
    expect(solveEdm(parse('0 1 0; 1 0 9; 0 9 0')).objective).toBeGreaterThan(1);
  });

  it('start from shortest paths', () => {
    const filled = fillByShortestPaths(
      parse('0 NaN NaN 1 NaN; NaN 0 1 9 4; NaN 1 0 4 NaN; 1 9 4 0 NaN; NaN 4 NaN NaN 0'),
    );
    expect(filled).toEqual(parse('0 16 9 1 36; 16 0 1 9 4; 9 1 0 4 9; 1 9 4 0 25; 36 4 9 25 0'));
  });

  it('name the groups that they leave apart', () => {
    const apart = symmetric(5, (i, j) => ((i - j) % 2 === 0 ? 1 : Number.NaN));
    expect(() => solveEdm(apart)).toThrow('2 groups, {A, C, E}; {B, D}');
  });

  it.each(['newton', 'classical'])('are refused by %s', (method) => {
    expect(() => solveEdm(partial, { method })).toThrow(/needs every distance.*bfgs-rotated\.$/);
  });
});

it.each([
  ['0 -3; -3 0', 'between B and A is negative (-3)'],
  ['0 1; 2 0', 'between B and A is 2 one way and 1 the other'],
  ['0 1; 1 5', 'between B and itself is 5'],
  ['0 Infinity; 1 0', 'between A and B is infinite'],
  ['0 1 2; 1 0 3', 'must be square'],
])('refuses %s', (text, message) => {
  expect(() => solveEdm(parse(text))).toThrow(InputError);
  expect(() => solveEdm(parse(text))).toThrow(message);
});
