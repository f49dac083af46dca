import { describe, expect, it } from 'vitest';
import { symmetricEigenvalues } from '../../../../src/linalg/dense.ts';
import { diagonalOf, type Matrix } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { distance } from '../../../../src/linalg/vector.ts';
import type { CorrelationAnswer } from '../../../../src/problems/correlation/answer.ts';
import { largestChanges } from '../../../../src/problems/correlation/changes.ts';
import { solve } from '../../../../src/problems/run.ts';
import { framesOf, inputOf, parse, symmetric } from '../edm/distances.ts';

const CHAIN = parse('1 1 0; 1 1 1; 0 1 1');

/** Solves, and checks that the answer is a correlation matrix at the distance reported. */
function repair(input: Matrix, method = 'newton') {
  const result = solve('correlation', inputOf(input), { method });
  const { matrix, rank } = result.answer as CorrelationAnswer;
  const values = symmetricEigenvalues(matrix);
  expect([...diagonalOf(matrix)].every((entry) => entry === 1)).toBe(true);
  expect(values.at(-1)).toBeGreaterThan(-1e-13);
  expect(values.filter((value) => value > 1e-12).length).toBe(rank);
  expect(distance(input.data, matrix.data)).toBeCloseTo(result.objective, 10);
  return { ...result, matrix, rank };
}

describe.each(['newton', 'dykstra'])('%s', (method) => {
  it('solves the 3 by 3 chain, and brackets its optimum at every step', () => {
    const { status, objective, rank } = repair(CHAIN, method);
    expect([status, rank]).toEqual(['solved', 2]);
    expect(objective).toBeCloseTo(0.52779046358, 8);
    for (const frame of framesOf(CHAIN, { method }, 'correlation')) {
      expect(frame.bound).toBeLessThan(0.52779046359);
      expect(frame.objective).toBeGreaterThan(0.52779046357);
    }
  });

  it.each([
    [-1, -1 / 5, 5],
    [2, 1, 1],
  ])('moves equal correlations of %d to %d', (given, nearest, rank) => {
    const result = repair(
      symmetric(6, () => given, 1),
      method,
    );
    expect([result.status, result.rank]).toEqual(['solved', rank]);
    expect(result.matrix.data[1]).toBeCloseTo(nearest, 8);
  });

  it.each(['1', '1 0.3; 0.3 1', '1 1 -1; 1 1 -1; -1 -1 1'])('returns the valid matrix %s unchanged', (text) => {
    expect(repair(parse(text), method)).toMatchObject({ status: 'solved', matrix: parse(text) });
  });
});

it.each([1, 2, 3])('Newton agrees with Dykstra in a few steps, and von Neumann stops short (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const input = symmetric(25, () => 2 * random.uniform() - 1, 1);
  const [newton, dykstra, vonNeumann] = ['newton', 'dykstra', 'von-neumann'].map((method) => repair(input, method));
  expect([newton.status, dykstra.status, vonNeumann.status]).toEqual(['solved', 'solved', 'feasible']);
  expect(dykstra.objective / newton.objective).toBeCloseTo(1, 7);
  expect(dykstra.rank).toBe(newton.rank);
  expect(vonNeumann.objective).toBeGreaterThan(1.0001 * newton.objective);
  expect(newton.counts.eigendecompositions).toBeLessThanOrEqual(6);
});

it('solves entries far outside ±1, with a note', () => {
  const random = seededRandom(1);
  const { status, notes } = repair(symmetric(12, () => 100 * random.normal(), 1));
  expect(status).toBe('solved');
  expect(notes.join()).toContain('outside −1 to 1');
});

it('counts a wrong diagonal in the distance, with a note', () => {
  const { objective, notes } = repair(parse('1 1 0; 1 3 1; 0 1 1'));
  expect(objective).toBeCloseTo(Math.hypot(0.52779046358, 2), 7);
  expect(notes.join()).toContain('B has 3');
});

it.each([
  ['1 0.2; 0.3 1', 'must be symmetric'],
  ['1 1e200; 1e200 1', 'far outside'],
])('refuses %s', (text, message) => {
  expect(() => repair(parse(text))).toThrow(message);
});

it('lists the entries that moved most, and none that stayed', () => {
  const after = parse('1 0.9 0.3; 0.9 1 1; 0.3 1 1');
  const moved = [
    { i: 0, j: 2, before: 0, after: 0.3 },
    { i: 0, j: 1, before: 1, after: 0.9 },
  ];
  for (const count of [0, 1, 5]) expect(largestChanges(CHAIN, after, count)).toEqual(moved.slice(0, count));
});
