import { describe, expect, it } from 'vitest';
import { solve } from '../../../../src/index.ts';
import { genericRigidity } from '../../../../src/solvers/points/generic-rigidity.ts';
import { distancesOf, list, randomPoints, worstError } from './support.ts';

const edgesOf = (text) => text.split(' ').map((edge) => [...edge].map(Number));
const onEdges = (points, text) =>
  distancesOf(points, (d, i, j) => (text.split(' ').some((edge) => edge === `${j}${i}`) ? d : null));

describe.each(['edm', 'map'])('%s with gaps', (problem) => {
  it.each([2, 3])('recovers a band that winds in %i dimensions, which one start folds', (dimension) => {
    const points = randomPoints(40, dimension, 4).map((p, i) =>
      p.map((x, k) => x + (k < 2 ? (1 + i / 12) * Math.cos(i / 3 + 1.5 * k) : 0)),
    );
    const data = distancesOf(points, (d, i, j) => (i - j <= dimension + 1 ? d : null));
    const { status, coordinates, warnings } = solve(problem, data, { dimension });
    expect([status, warnings]).toEqual(['solved', []]);
    expect(worstError(points, coordinates)).toBeLessThan(1e-6);
    expect(solve(problem, data, { dimension, starts: 1, maxIterations: 500 }).status).not.toBe('solved');
  });

  it.each([
    ['a ring', randomPoints(4, 2, 1), '01 12 23 03', /can flex/],
    ['two triangles', randomPoints(4, 2, 1), '01 02 12 13 23', /reflected about 2, 3/],
    [
      'two bodies on a hinge',
      randomPoints(6, 2, 1),
      '01 02 03 12 13 23 24 25 34 35 45',
      /5, 6 can be turned or reflected about 3, 4/,
    ],
    ['a prism', randomPoints(6, 2, 1), '01 12 02 34 45 35 03 14 25', /other shapes may fit/],
    [
      'three anchors in a line',
      [
        [0, 0],
        [1, 0],
        [3, 0],
        [1, 2],
        [2, -1],
      ],
      '01 02 12 03 13 23 04 14 24',
      /reflected about 1, 2, 3/,
    ],
  ])('warns that %s has no one shape', (_, points, edges, cause) => {
    const { status, warnings } = solve(problem, onEdges(points, edges));
    expect([status, warnings]).toEqual(['solved', [expect.stringMatching(cause)]]);
  });

  it('does not warn of a wheel, though no point in it is fixed by three before it', () => {
    const points = randomPoints(6, 2, 1);
    const { coordinates, warnings } = solve(problem, onEdges(points, '01 02 03 04 05 12 23 34 45 15'));
    expect(warnings).toEqual([]);
    expect(worstError(points, coordinates)).toBeLessThan(1e-6);
  });
});

it('knows that five points tied to five others are rigid in space, and yet have other shapes', () => {
  const edges = list(25, (k) => [k % 5, 5 + Math.floor(k / 5)]);
  expect([2, 3, 4].map((dimension) => genericRigidity(10, edges, dimension))).toEqual(['unique', 'folds', 'flexes']);
  expect(genericRigidity(3, edgesOf('01 12'), 1)).toBe('folds');
});
