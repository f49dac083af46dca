import { describe, expect, test } from 'vitest';
import { reversedCovariances } from '../../../src/formats/convert/reversal.ts';
import { diagonalOf, fromRows } from '../../../src/linalg/matrix.ts';
import { analyseItems, glbIfDropped } from '../../../src/problems/reliability/item-analysis.ts';
import { repairCovariances } from '../../../src/problems/reliability/repair.ts';
import { solve } from '../../../src/problems/run.ts';
import { covarianceOf, inputOf, mapped, parse, woodhouseScores } from './covariances.ts';

const itemsOf = (matrix) => analyseItems({ input: inputOf(matrix) });

describe('item analysis', () => {
  const columns = [1, 2, 3, 4, 5, 6];
  const matrix = covarianceOf(woodhouseScores(columns));

  test('α and λ₂ follow their formulas', () => {
    const { alpha, lambda2 } = solve('reliability', inputOf(parse('4 2 3; 2 5 2; 3 2 6'))).answer;
    expect(alpha).toBeCloseTo(21 / 29, 14);
    expect(lambda2).toBeCloseTo((14 + Math.sqrt(51)) / 29, 14);
  });

  test.each([1e-300, 1e-170, 1e170, 1e300])('no coefficient depends on the unit: %d', (unit) => {
    const rescaled = mapped(matrix, (entry) => entry * unit);
    const figures = (covariances) => {
      const { glb, alpha, lambda2, standardisedAlpha, factor } = solve('reliability', inputOf(covariances)).answer;
      const [first] = itemsOf(covariances);
      const [dropped] = glbIfDropped(covariances);
      return [
        glb,
        alpha,
        lambda2,
        standardisedAlpha,
        factor.omega,
        dropped,
        first.restCorrelation,
        first.ifDropped.alpha,
        first.ifDropped.lambda2,
      ];
    };
    const expected = figures(matrix);
    for (const [k, figure] of figures(rescaled).entries()) expect(figure).toBeCloseTo(expected[k], 8);
  });

  test('the values if dropped are those of the test without the item', () => {
    const result = [...glbIfDropped(matrix)];
    for (const [i, { ifDropped }] of itemsOf(matrix).entries()) {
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
    expect(itemsOf(matrix)[1].restCorrelation).toBeCloseTo(b / Math.sqrt(a * d), 12);
  });

  test('a negative item stays so until it is reversed, and a constant one has no correlation', () => {
    const worded = parse('4 -1 3 0; -1 5 -1 0; 3 -1 6 0; 0 0 0 0');
    const flags = (covariances) => itemsOf(covariances).map((item) => item.restCorrelation < 0);
    expect(flags(worded)).toEqual([false, true, false, false]);
    expect(flags(reversedCovariances(worded, [1]))).toEqual([false, false, false, false]);
    expect(itemsOf(worded)[3]).toMatchObject({ deviation: 0, restCorrelation: Number.NaN });
  });

  test('dropping an item that dwarfs the rest keeps their digits', () => {
    const items = itemsOf(parse('1e18 5e8 5e8; 5e8 1 0.5; 5e8 0.5 1'));
    expect(items[0].ifDropped.lambda2).toBeCloseTo(2 / 3, 12);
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
