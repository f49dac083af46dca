import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/linalg/random.ts';
import { findProblem } from '../../../src/problems/registry.ts';
import { finishRun, solve, startRun } from '../../../src/problems/run.ts';
import {
  covarianceOf,
  covarianceOfKind,
  factorScores,
  inputOf,
  mapped,
  parse,
  withCopy,
  withNearCopy,
  withNearTotal,
} from './covariances.ts';
import { exactProduct, expectFeasible, isExactlyDefinite } from './diagonal-proof.ts';

const METHODS = ['least-distance', 'reliability'].flatMap((problem) =>
  findProblem(problem).methods.map(({ id }) => [problem, id]),
);
const FAMILIES = {
  'a copy with noise': withCopy,
  'a copy with a share of another item': withNearCopy,
  'a total with noise': withNearTotal,
  'a copy with a share, printed to ten digits': (random, n, size) =>
    mapped(withNearCopy(random, n, size), (x) => Number(x.toPrecision(11))),
};
const SIZES = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-10, 1e-14, 0];

describe('nearly dependent items', () => {
  test.each(METHODS)('%s by %s returns a feasible matrix, whatever its status', (problem, method) => {
    for (const [name, family] of Object.entries(FAMILIES)) {
      for (const [seed, size] of SIZES.entries()) {
        const input = inputOf(family(seededRandom(seed), 4 + (seed % 3), size));
        const { answer, gap, status } = solve(problem, input, { method, maxIterations: 60 });
        expect(status).not.toBe('infeasible');
        expect(gap).toBeGreaterThanOrEqual(0);
        expectFeasible(input.matrix, answer.diagonal, name.includes('printed') ? 2e-10 : 1e-13);
      }
    }
  });

  test.each([1e-4, 1e-5, 1e-6])('with noise of %d the optimum is that of the data, in exact arithmetic', (noise) => {
    for (const [seed, family] of [withCopy, withNearTotal, withCopy, withNearTotal].entries()) {
      const matrix = family(seededRandom(seed), 6, noise);
      const { status, answer } = solve('reliability', inputOf(matrix));
      expect(status).toBe('solved');
      const times = (factor) => answer.theta.map((theta) => factor * theta);
      expect(isExactlyDefinite(matrix, times(1 - 1e-9))).toBe(true);
      expect(isExactlyDefinite(matrix, times(1 + 1e-7))).toBe(false);
    }
  });

  test('the bound of a singular matrix covers its multiplier, in exact arithmetic', () => {
    for (const [seed, size] of [1e-7, 1e-8, 1e-10, 0].entries()) {
      for (const family of [withCopy, withNearCopy, withNearTotal]) {
        const matrix = family(seededRandom(seed), 5, size);
        const { bound, answer } = solve('reliability', inputOf(matrix));
        // The multiplier is lifted through regression weights of up to 1e6, and is only as exact as that leaves it.
        expect(exactProduct(matrix, answer.dual)).toBeLessThanOrEqual(bound * (1 + 1e-9));
      }
    }
  });

  test.each([10, 30, 100])('%d people on as many items are solved, with a glb of 1', (n) => {
    const input = inputOf(covarianceOf(factorScores(seededRandom(n), n, n)));
    expect(solve('reliability', input)).toMatchObject({ status: 'solved', answer: { glb: 1 } });
  });

  test('where the last digits decide the answer it is not called solved, and the items are named', () => {
    const input = inputOf(parse('1 1 0; 1 1.000000000001 0.000001; 0 0.000001 1'));
    const { status, warnings } = solve('reliability', input);
    expect(status).toBe('stalled');
    expect(warnings[0].text).toMatch(/"item 1", "item 2" .* last digits/);
  });
});

test('no frame of sqp-projection has a gap that is not a number', () => {
  for (let seed = 0; seed < 12; seed++) {
    const run = startRun('reliability', inputOf(covarianceOfKind('few people', 4 + seed, seed)), {
      method: 'sqp-projection',
    });
    expect(finishRun(run, (step) => expect(step.frame().gap).toBeGreaterThanOrEqual(0)).status).toBe('solved');
  }
});

test('SQP counts the decomposition of its multipliers at each step that it accepts', () => {
  const accepted = [];
  const run = startRun('reliability', inputOf(covarianceOfKind('sample', 8, 1)), { method: 'sqp' });
  const { counts } = finishRun(run, (step) => step.frame().details?.rejected === 0 && accepted.push(step));
  expect(counts.eigendecompositions).toBeGreaterThan(accepted.length);
});
