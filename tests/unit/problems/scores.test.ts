import { expect, test } from 'vitest';
import { covarianceOfScores } from '../../../src/formats/convert/to-covariances.ts';
import { fromRows, toRows } from '../../../src/linalg/matrix.ts';

const _ = Number.NaN;
const covariance = (rows, missing = 'listwise') =>
  covarianceOfScores(fromRows(rows), ['a', 'b', 'c'].slice(0, rows[0].length), missing);
const rounded = ({ matrix }) => toRows(matrix).map((row) => row.map((entry) => Number(entry.toFixed(9))));
// biome-ignore format: a table
const gappy = [[1, 2], [2, 4], [3, 9], [6, _], [_, 1]];

test('listwise deletion uses the complete rows and says how many', () => {
  const result = covariance(gappy);
  expect(rounded(result).flat()).toEqual([1, 3.5, 3.5, 13]);
  expect(result.people).toBe(3);
  expect(result.notes[0]).toContain('3 of the 5');
});

test('pairwise deletion centres each pair on its own people', () => {
  const result = covariance(gappy, 'pairwise');
  expect(rounded(result).flat()).toEqual([4.666666667, 3.5, 3.5, 12.666666667]);
  expect(result.people).toBe(3);
});

test('a constant item is exactly zero and is named; a large mean costs no digits', () => {
  const result = covariance([1, 2, 3].map((score) => [1e9 + score, 0.1]));
  expect([...result.matrix.data].map(Math.abs)).toEqual([1, 0, 0, 0]);
  expect(result.notes[0]).toContain('"b" is constant');
});

test('too few scores are refused with the cause', () => {
  // biome-ignore format: a table
  const disjoint = [[1, _], [2, _], [_, 1], [_, 2]];
  expect(() => covariance([[1, 2]])).toThrow('at least 2 people');
  expect(() => covariance(disjoint)).toThrow('pairwise deletion');
  expect(() => covariance(disjoint, 'pairwise')).toThrow('both "a" and "b"');
  expect(() => covariance(disjoint.slice(0, 3))).toThrow('"b" has fewer than 2 scores');
});
