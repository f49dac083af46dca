import { describe, expect, it } from 'vitest';
import { zeros } from '../../../../src/linalg/matrix.ts';
import { sum } from '../../../../src/linalg/vector.ts';
import { testEuclidean } from '../../../../src/problems/edm/euclidean-tests.ts';
import { testTriangles } from '../../../../src/problems/edm/triangles.ts';
import { fitOfPoints } from '../../../../src/problems/map/fit.ts';
import {
  EXAMPLE_361,
  EXAMPLE_432,
  noisyDistances,
  parse,
  randomPoints,
  squaredBetween,
  squaredExample,
  symmetric,
} from './distances.ts';

describe('is it Euclidean?', () => {
  const solid = squaredBetween(randomPoints(12, 3, 1));
  const rounded = { ...solid, data: solid.data.map((value) => Number(Math.sqrt(value).toFixed(3)) ** 2) };

  it.each([
    ['one point', zeros(1), 'exact', 0],
    ['example 3.6.1', EXAMPLE_361, 'exact', 2],
    ['points in space', solid, 'exact', 3],
    ['the same to three decimals', rounded, 'rounding', 3],
    ['flights over a round Earth', squaredExample('us-flights'), 'nearly', 2],
    ['roads', squaredExample('european-roads'), 'not', 2],
    ['a square of unit sides with diagonals of 2', parse('0 1 4 1; 1 0 1 4; 4 1 0 1; 1 4 1 0'), 'not', 2],
  ])('grades %s, and all its tests agree', (_, matrix, verdict, dimension) => {
    const tests = testEuclidean(matrix);
    expect(tests).toMatchObject({ verdict, dimension });
    const { householder, schoenberg, bordered, cayleyMenger } = tests;
    expect(householder?.passes).toBe(verdict === 'exact');
    expect(schoenberg).toMatchObject({ positive: householder?.positive, negative: householder?.negative });
    expect(bordered?.negative).toBe(1 + Number(householder?.negative));
    if (matrix.rows <= 12) expect(cayleyMenger?.every(({ negative }) => negative === 0)).toBe(verdict === 'exact');
    expect(structuredClone(tests)).toEqual(tests);
  });

  it('gives squared volumes', () => {
    const [triangles, tetrahedra] =
      testEuclidean(squaredBetween(parse('0 0 0; 3 0 0; 0 4 0; 0 0 5'))).cayleyMenger ?? [];
    expect(triangles).toMatchObject({ corners: 3, count: 4, items: [0, 1, 2] });
    expect(triangles.leastSquaredVolume).toBeCloseTo(36, 9);
    expect(tetrahedra.leastSquaredVolume).toBeCloseTo(100, 9);
  });

  it('finds the worst detour, also among known pairs only', () => {
    expect(testEuclidean(EXAMPLE_432).triangles.worst).toEqual([{ i: 0, j: 3, via: 1, direct: 6, detour: 5 }]);
    const { verdict, triangles } = testEuclidean(parse('0 1 NaN 36; 1 0 9 16; NaN 9 0 25; 36 16 25 0'));
    expect([verdict, triangles.pairsTested, triangles.pairsViolated]).toEqual(['incomplete', 5, 1]);
  });

  it('samples the triangles of a large matrix, and says so', () => {
    const { isSampled, pairsTested, pairsViolated } = testTriangles(symmetric(700, (i, j) => (i - j) ** 2));
    expect([isSampled, pairsViolated]).toEqual([true, 0]);
    expect(pairsTested).toBeLessThan((700 * 699) / 2);
  });
});

describe('fit', () => {
  const measureFit = (squared, points) => fitOfPoints({ ...squared, data: squared.data.map(Math.sqrt) }, points);

  it('measures the given coordinates over the known pairs', () => {
    const fit = measureFit(parse('0 9 NaN; 9 0 36; NaN 36 0'), parse('0 0; 3 0; 3 4'));
    expect(fit.stress).toBeCloseTo(Math.sqrt(4 / 45), 14);
    expect([...fit.itemErrors]).toEqual([0, Math.SQRT2, 2].map((error) => expect.closeTo(error, 14)));
    expect(fit.worstPairs).toEqual([{ i: 1, j: 2, given: 6, fitted: 4, target: 6 }]);
    expect(fit).toMatchObject({ filled: [{ i: 0, j: 2, fitted: 5 }], knownCount: 2 });
  });

  it('bounds its lists, and takes many axes', () => {
    const fit = measureFit(noisyDistances(150, 20, 0.05, 1), randomPoints(150, 20, 1));
    expect([fit.shepard.length, fit.knownCount, fit.worstPairs.length]).toEqual([5000, 11175, 20]);
    expect(fit.shepard.some(({ i }) => i > 130)).toBe(true);
    expect(fit.stress).toBeCloseTo(0.05, 2);
    expect(sum(fit.itemShares)).toBeCloseTo(1, 12);
  });

  it('is zero, not undefined, when all points coincide', () => {
    expect(measureFit(zeros(3), zeros(3, 0))).toMatchObject({ stress: 0 });
  });
});
