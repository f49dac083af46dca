import { expect, it } from 'vitest';
import * as conelab from '../../../src/index.ts';

const { InputError, methods, readMatrix, solve, steps } = conelab;
const covariances = {
  kind: 'covariance',
  values: [
    [4, 2, 3],
    [2, 5, 2],
    [3, 2, 6],
  ],
} as const;

it('keeps its exports and the fields of a solution', () => {
  expect(Object.keys(conelab).sort()).toEqual(['InputError', 'methods', 'readMatrix', 'solve', 'steps']);
  const solution = solve('reliability', covariances);
  expect(Object.keys(solution).join(' ')).toBe(
    'problem method status objective gap rank counts seconds warnings notes labels theta glb alpha lambda2 omega standardisedAlpha alphaInterval people loadings suggestedReversals paragraph input',
  );
  expect(JSON.parse(JSON.stringify(solution))).toEqual(solution);
  expect(solution.method).toBe(methods('reliability')[0]);
});

it('steps to the solution that solve gives', () => {
  const run = steps('least-distance', covariances);
  const seen = [];
  let next = run.next();
  for (; !next.done; next = run.next()) seen.push(next.value);
  expect(seen[0].iteration).toBe(0);
  expect(seen.at(-1)?.objective).toBe(next.value.objective);
  expect(next.value.diagonal).toEqual(solve('least-distance', covariances).diagonal);
});

it('reads missing values as null, and leaves the data of its caller alone', async () => {
  const data = await readMatrix('a,b\n1,2\n2,\n3,5\n4,4');
  expect(solve('reliability', data).notes.join()).toContain('3 of the 4');
  expect(data.values[1]).toEqual([2, null]);
});

it.each([
  [[]],
  [[[0, 1], [1]]],
  [
    [
      [0, 1],
      [2, 0],
    ],
  ],
  [
    [
      [0, '1'],
      ['1', 0],
    ],
  ],
  [
    [
      [0, Infinity],
      [Infinity, 0],
    ],
  ],
])('refuses the values %j', (values) => {
  expect(() => solve('edm', { kind: 'distances', values } as never)).toThrow(InputError);
});

it('refuses an option that it does not have, and a source that is no text', async () => {
  const data = {
    kind: 'covariance',
    values: [
      [2, 1],
      [1, 2],
    ],
  };
  expect(() => solve('reliability', data, { tol: 1e-3 })).toThrow('There is no option "tol"');
  expect(() => solve('least-distance', data, { target: '1,2' })).toThrow('must be an array');
  await expect(readMatrix('0 1\n1 0', { colour: '1' })).rejects.toThrow('There is no option "colour"');
  await expect(readMatrix(null)).rejects.toThrow(InputError);
});

it('sets parameters and the seed, and says when an option does nothing', () => {
  const triangle = {
    kind: 'distances',
    values: [
      [0, 1, 3],
      [1, 0, 1],
      [3, 1, 0],
    ],
  };
  const firstStep = (seed) =>
    steps('edm', triangle, { method: 'bfgs-free', set: { start: 'random' }, seed }).next().value;
  expect(firstStep(2)).toEqual(firstStep(2));
  expect(firstStep(2).objective).not.toBe(firstStep(3).objective);
  expect(() => solve('edm', triangle, { method: 'bfgs-free', set: { tau: 1 } })).toThrow('Choose from: start, rank');
  expect(() => solve('edm', triangle, { seed: 0.5 })).toThrow('whole number');
  expect(() => solve('edm', triangle, { weights: triangle.values })).toThrow('takes no weights');
  expect(solve('reliability', covariances, { dimension: 2 }).notes.join()).toContain('was not used');
});

it('chooses columns, roles, codes and reversals as the page does', async () => {
  const text = 'id,age,Q1,Q2,Q3\n1,31,1,5,1\n2,45,2,4,3\n3,22,3,9,3\n4,58,4,2,3\n5,19,5,1,5\n6,40,4,1,4\n7,33,2,5,2';
  const all = await readMatrix(text);
  expect(all.warnings.join()).toMatch(/9 lies outside.*"age" does not look like/);
  const chosen = await readMatrix(text, { roles: 'age=group', missingCodes: [9] });
  expect([chosen.labels, chosen.values[2]]).toEqual([
    ['Q1', 'Q2', 'Q3'],
    [3, null, 3],
  ]);
  const { alpha, warnings } = solve('reliability', all, { columns: 'Q1-Q3', missingCodes: '9', reversed: 'Q2' });
  expect([alpha, warnings]).toEqual([solve('reliability', chosen, { reversed: '2' }).alpha, []]);
  expect(alpha).toBeGreaterThan(0.9);
  const prices = {
    kind: 'scores',
    values: [
      [100, 50],
      [110, 45],
      [99, 54],
      [99, 54],
    ],
  };
  expect(solve('correlation', prices, { returns: true }).input[0][1]).toBeCloseTo(-0.98198, 5);
});
