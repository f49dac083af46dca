import { describe, expect, it } from 'vitest';
import { fromRows, zeros } from '../../../src/linalg/matrix.ts';
import { distance } from '../../../src/linalg/vector.ts';
import { findMethod, findProblem, sizeWarning } from '../../../src/problems/registry.ts';
import { finishRun, solve, startRun } from '../../../src/problems/run.ts';
import type { MethodCard } from '../../../src/solvers/method.ts';
import { validParameters } from '../../../src/solvers/parameters.ts';
import { EXAMPLE_432, framesOf, inputOf } from './edm/distances.ts';

const input = inputOf(EXAMPLE_432);

describe('a run', () => {
  it.each([
    [{ method: 'simplex' }, 'no method "simplex"'],
    [{ tolerance: 0 }, 'tolerance must lie between 0 and 1'],
    [{ maxIterations: 0.5 }, 'iteration limit must be a whole number'],
  ])('refuses %o before its first step', (options, message) => {
    expect(() => startRun('edm', input, options)).toThrow(message);
  });

  it('refuses an empty matrix, and a large one without reading it', () => {
    expect(() => startRun('edm', inputOf(zeros(0)))).toThrow('empty');
    const matrix = { rows: 4001, cols: 4001, data: new Float64Array(0) };
    expect(() => startRun('edm', { matrix, labels: [] })).toThrow('the limit is 4,000');
    const covariances = { matrix: { ...matrix, rows: 3001, cols: 3001 }, labels: [] };
    expect(() => startRun('reliability', covariances)).toThrow('the limit is 3,000');
  });

  it('gives frames that later steps leave alone', () => {
    const frames = framesOf(EXAMPLE_432, { method: 'dykstra' });
    expect(frames.map(({ counts }) => counts.eigendecompositions)).toEqual(frames.map((_, k) => k + 1));
    expect([...frames[0].diagonal]).toEqual([0, 0, 0, 0]);
    expect(frames[0].spectrum).not.toEqual(frames[1].spectrum);
  });

  it("offers each step's feasible matrix, and leaves the input alone", () => {
    const before = EXAMPLE_432.data.slice();
    finishRun(startRun('edm', input), (step) => {
      expect(distance(step.matrix().data, before)).toBeCloseTo(step.frame().objective, 10);
    });
    expect(EXAMPLE_432.data).toEqual(before);
  });

  it('keeps the best point when cancelled or cut short', () => {
    const run = startRun('edm', input, { method: 'dykstra' });
    const cancelled = finishRun(run, ({ iteration }) => iteration === 2 && run.cancel());
    const limited = solve('edm', input, { method: 'dykstra', maxIterations: 2 });
    expect([cancelled.status, limited.status]).toEqual(['cancelled', 'iteration-limit']);
    expect(cancelled.objective).toBe(framesOf(EXAMPLE_432, { method: 'dykstra' })[2].objective);
    expect(cancelled.answer).toEqual(limited.answer);
  });

  it('warns of a size at which its method is slow', () => {
    const method = findMethod(findProblem('edm'), 'elegant');
    expect(sizeWarning(method, 10)).toBeUndefined();
    expect(startRun('edm', inputOf(zeros(700)), { method: 'elegant' }).warning).toBe(sizeWarning(method, 700));
    expect(startRun('edm', inputOf(zeros(700)), { dimension: 2 }).warning).toBeUndefined();
  });
});

describe('parameters', () => {
  const card: MethodCard = {
    id: 'test',
    name: 'Test',
    idea: '',
    steps: [],
    parameters: [
      { key: 'count', label: 'Count', help: '', type: 'integer', min: 1, max: 5, initial: 2 },
      { key: 'size', label: 'Size', help: '', type: 'number' },
      { key: 'kind', label: 'Kind', help: '', type: 'choice', choices: [{ value: 'a', label: 'A' }], initial: 'a' },
    ],
  };

  it("take their initial values, and leave out other methods' keys", () => {
    expect(validParameters(card, { other: 1 })).toEqual({ count: 2, kind: 'a' });
    expect(validParameters(card, { count: 5, size: 0.5 })).toEqual({ count: 5, size: 0.5, kind: 'a' });
  });

  it.each([
    [{ count: 0 }, '"Count" must be at least 1'],
    [{ count: 6 }, 'at most 5'],
    [{ count: 1.5 }, 'a whole number'],
    [{ size: Number.NaN }, '"Size" must be a number'],
    [{ kind: 'b' }, 'one of a'],
  ])('refuse %o', (given, message) => {
    expect(() => validParameters(card, given)).toThrow(message);
  });
});

it.each(['dykstra', 'projection-sqp'])(
  'the last frame of %s shows the answer, also when its start proves it',
  (method) => {
    const input = {
      matrix: fromRows([
        [2, 1],
        [1, 3],
      ]),
      labels: ['a', 'b'],
    };
    const frames = [];
    const { status } = finishRun(startRun('least-distance', input, { method, target: [50, 50] }), (step) =>
      frames.push(step.frame()),
    );
    expect([status, ...frames.at(-1).diagonal]).toEqual(['solved', 2, 3]);
  },
);
