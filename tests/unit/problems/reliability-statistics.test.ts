import { describe, expect, test } from 'vitest';
import { reversedCovariances, reversedScores } from '../../../src/formats/convert/reversal.ts';
import { diagonalOf, fromRows } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { bootstrapGlb } from '../../../src/problems/reliability/bootstrap.ts';
import { solveGlb } from '../../../src/problems/reliability/glb.ts';
import { analyseItems, glbIfDropped } from '../../../src/problems/reliability/item-analysis.ts';
import { repairCovariances } from '../../../src/problems/reliability/repair.ts';
import { solve } from '../../../src/problems/run.ts';
import { covarianceOf, factorScores, inputOf, mapped, parse, woodhouseScores } from './covariances.ts';

function drain(steps) {
  const yielded = [];
  for (;;) {
    const { done, value } = steps.next();
    if (done) return { yielded, result: value };
    yielded.push(value);
  }
}

describe('item analysis', () => {
  const columns = [1, 2, 3, 4, 5, 6];
  const matrix = covarianceOf(woodhouseScores(columns));

  test('α and λ₂ follow their formulas', () => {
    const { alpha, lambda2, totalVariance } = analyseItems(parse('4 2 3; 2 5 2; 3 2 6'));
    expect(totalVariance).toBe(29);
    expect(alpha).toBeCloseTo(21 / 29, 14);
    expect(lambda2).toBeCloseTo((14 + Math.sqrt(51)) / 29, 14);
  });

  test.each([1e-300, 1e-170, 1e170, 1e300])('no coefficient depends on the unit: %d', (unit) => {
    const rescaled = mapped(matrix, (entry) => entry * unit);
    const figures = (covariances) => {
      const { glb, alpha, lambda2 } = solve('reliability', inputOf(covariances)).answer;
      const [first] = analyseItems(covariances).items;
      return [glb, alpha, lambda2, first.restCorrelation, first.ifDropped.alpha, first.ifDropped.lambda2];
    };
    const expected = figures(matrix);
    for (const [k, figure] of figures(rescaled).entries()) expect(figure).toBeCloseTo(expected[k], 8);
  });

  test('the values if dropped are those of the test without the item', () => {
    const { yielded, result } = drain(glbIfDropped(matrix));
    expect(yielded.map(({ glb }) => glb)).toEqual([...result]);
    for (const [i, { ifDropped }] of analyseItems(matrix).items.entries()) {
      const { answer } = solve('reliability', inputOf(covarianceOf(woodhouseScores(columns.toSpliced(i, 1)))));
      expect(ifDropped.alpha).toBeCloseTo(answer.alpha, 12);
      expect(ifDropped.lambda2).toBeCloseTo(answer.lambda2, 12);
      expect(result[i]).toBeCloseTo(answer.glb, 8);
    }
  });

  test('an item-rest correlation is that of the scores', () => {
    const scores = woodhouseScores(columns);
    const rows = Array.from({ length: scores.rows }, (_, i) => scores.data.slice(6 * i, 6 * i + 6));
    const [a, b, , d] = covarianceOf(fromRows(rows.map((row) => [row[1], row.reduce((s, x) => s + x) - row[1]]))).data;
    expect(analyseItems(matrix).items[1].restCorrelation).toBeCloseTo(b / Math.sqrt(a * d), 12);
  });

  test('a negative item is flagged until it is reversed, and a constant one has no correlation', () => {
    const worded = parse('4 -1 3 0; -1 5 -1 0; 3 -1 6 0; 0 0 0 0');
    const flags = (covariances) => analyseItems(covariances).items.map((item) => item.isNegative);
    expect(flags(worded)).toEqual([false, true, false, false]);
    expect(flags(reversedCovariances(worded, [1]))).toEqual([false, false, false, false]);
    expect(analyseItems(worded).items[3]).toMatchObject({ isConstant: true, restCorrelation: Number.NaN });
  });

  test('dropping an item that dwarfs the rest keeps their digits', () => {
    const { items } = analyseItems(parse('1e18 5e8 5e8; 5e8 1 0.5; 5e8 0.5 1'));
    expect(items[0].ifDropped.lambda2).toBeCloseTo(2 / 3, 12);
  });
});

describe('bootstrap', () => {
  const scores = factorScores(seededRandom(3), 60, 8);
  const run = (table, options) => drain(bootstrapGlb(table, { resamples: 40, ...options }));

  test('the seed fixes it, it finds the upward bias, and the interval takes the bias off', () => {
    const { yielded, result } = run(scores);
    expect(yielded.map(({ done }) => done)).toEqual(Array.from({ length: 40 }, (_, k) => k + 1));
    expect(run(scores).result).toEqual(result);
    expect(run(scores, { seed: 2 }).result.bias).not.toBe(result.bias);
    expect(result.estimate).toBe(solveGlb(covarianceOf(scores)));
    expect(result.bias).toBeGreaterThan(0.01);
    expect(result.interval[0]).toBeLessThan(result.corrected);
    expect(result.interval[1]).toBeGreaterThan(result.corrected);
  });

  test('reversing an item is the same as negating its scores', () => {
    const negated = mapped(scores, (score, _, j) => (j === 2 ? -score : score));
    expect(run(reversedScores(scores, [2])).result.bias).toBeCloseTo(run(negated).result.bias, 8);
  });

  test('singular resamples are kept, those with no glb are left out, and both are counted', () => {
    const few = run(factorScores(seededRandom(1), 12, 8)).result;
    expect(few.singular).toBeGreaterThan(20);
    expect(few.values).toHaveLength(40);
    const gappy = mapped(factorScores(seededRandom(1), 24, 5), (x, i, j) => ((i + j) % 5 === 0 ? Number.NaN : x));
    const { failed, values, notes } = run(gappy, { missing: 'pairwise' }).result;
    expect(failed).toBeGreaterThan(0);
    expect(values).toHaveLength(40 - failed);
    expect(notes[0]).toContain(`${failed} of 40`);
  });

  test('bad settings are refused', () => {
    expect(() => run(scores, { resamples: 0 })).toThrow('resamples');
    expect(() => run(scores, { level: 95 })).toThrow('level');
  });
});

describe('repair', () => {
  test('keeps the variances and makes the problem solvable', () => {
    const input = inputOf(parse('4 5.4 -1.8 0; 5.4 9 2.7 0; -1.8 2.7 1 0; 0 0 0 0'));
    expect(solve('reliability', input).status).toBe('infeasible');
    const { matrix, largestChange, notes } = repairCovariances(input);
    expect([...diagonalOf(matrix)]).toEqual([4, 9, 1, 0]);
    expect(largestChange).toBeCloseTo(0.4, 6);
    expect(notes[1]).toContain('singular');
    expect(solve('reliability', inputOf(matrix)).status).toBe('solved');
  });

  test('names a negative variance', () => {
    expect(() => repairCovariances(inputOf(parse('1 0; 0 -1')))).toThrow('"item 2" is negative');
  });
});
