import { describe, expect, it } from 'vitest';
import type { ReadOptions } from '../../../src/formats/core/reading.ts';
import { parseColumns } from '../../../src/formats/meaning/columns.ts';
import { readText } from '../../../src/formats/read.ts';
import { toRows } from '../../../src/linalg/matrix.ts';
import { pose } from '../../../src/problems/pose.ts';
import type { ProblemId } from '../../../src/problems/problem.ts';
import { findProblem } from '../../../src/problems/registry.ts';

function prepare(text: string, problem: ProblemId, options: ReadOptions = {}) {
  const prepared = pose(readText(text, options, findProblem(problem).intake.wanted), problem, options);
  return { ...prepared, rows: toRows(prepared.input.matrix) };
}

describe('for distances', () => {
  it('squares plain ones only, and keeps the items asked for', () => {
    const text = 'a 0 3 4\nb 3 0 5\nc 4 5 0';
    expect(prepare(text, 'edm', { columns: '3,1' })).toMatchObject({
      rows: [
        [0, 16],
        [16, 0],
      ],
      items: [2, 0],
      input: { labels: ['c', 'a'] },
    });
    expect(prepare(text, 'edm', { kind: 'squared-distances' }).rows[0]).toEqual([0, 3, 4]);
  });

  it.each([
    ['gram', 1.5],
    ['one-minus', 0.5625],
    ['max-minus', 0.5625],
    ['sqrt-one-minus', 0.75],
    ['negative-log', Math.log(4) ** 2],
  ] as const)('converts similarities by %s', (conversion, squared) => {
    expect(prepare('1 .25\n.25 1', 'edm', { conversion }).rows[0][1]).toBeCloseTo(squared, 12);
  });

  it('refuses a conversion that gives no distance', () => {
    expect(() => prepare('100 80\n80 100', 'edm', { conversion: 'one-minus' })).toThrow('not a distance');
  });

  it.each([
    ['euclidean', 5],
    ['standardised', 2],
    ['manhattan', 7],
    ['chebyshev', 4],
    ['cosine', 1],
    ['bray-curtis', 1],
    ['jaccard', 1],
    ['hellinger', Math.SQRT2],
  ] as const)('measures points by the %s metric', (metric, distance) => {
    expect(prepare('3 0\n0 4', 'edm', { kind: 'points', metric }).rows[0][1]).toBeCloseTo(distance ** 2, 12);
  });

  it('finds the latitude by its heading for great circles', () => {
    const { rows } = prepare('name,lon,lat\npole,120,90\nequator,-30,0', 'edm', {
      kind: 'points',
      metric: 'great-circle',
    });
    expect(Math.sqrt(rows[0][1])).toBeCloseTo(10_007.6, 1);
  });
});

describe('for covariances', () => {
  const scores = 'a,b\n1,5\n2,3\n3,1\n9,';

  it('reverses items in scores and in a matrix alike', () => {
    const fromScores = prepare(scores, 'reliability', { reversed: '2' });
    expect(fromScores).toMatchObject({
      rows: [
        [1, 2],
        [2, 4],
      ],
      people: 3,
    });
    expect(fromScores.scores?.data[1]).toBe(1);
    expect(prepare('1 -2\n-2 4', 'reliability', { reversed: '2' }).rows).toEqual(fromScores.rows);
  });

  it('scales to correlations, each pair by its own cases', () => {
    expect(prepare('4 3\n3 9', 'correlation').rows[0]).toEqual([1, 0.5]);
    expect(prepare(scores, 'correlation', { missing: 'pairwise' }).rows[0][1]).toBeCloseTo(-1, 12);
  });

  it('refuses a missing entry as missing, and data of the wrong kind', () => {
    expect(() => prepare('a 4 1 NA\nb 1 4 1\nc NA 1 4', 'reliability')).toThrow('the entry for a and c, is missing');
    expect(() => prepare('0 3\n3 0', 'reliability')).toThrow('read as distances');
  });
});

it('parses lists of columns', () => {
  expect(parseColumns('1, 5-7', [...'ABCDEFGH'])).toEqual([0, 4, 5, 6]);
  for (const list of ['0', '9', '3-2', '1,1', 'a', '1-99999999999'])
    expect(() => parseColumns(list, [...'ABCDEFGH'])).toThrow();
});

it('takes columns by their labels, hyphens and all, but never a number for a label', () => {
  const labels = ['Q-1', 'Q-2', 'Q-3', '1', 'age'];
  expect(parseColumns('age, Q-2', labels)).toEqual([4, 1]);
  expect(parseColumns('Q-1-Q-3', labels)).toEqual([0, 1, 2]);
  expect(parseColumns('1', labels)).toEqual([0]);
  expect(() => parseColumns('Q-4', labels)).toThrow('"Q-4" is not');
});
