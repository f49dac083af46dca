import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { readText } from '../../../../src/formats/read.ts';
import { solve } from '../../../../src/index.ts';
import { toRows } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { pose } from '../../../../src/problems/pose.ts';
import { solve as solveInput } from '../../../../src/problems/run.ts';
import { write } from '../../../../src/worker/jobs/write.ts';
import { isDefinite, mirrored, type Rows, table } from './cases.ts';

const rows = (text: string): Rows => text.split(';').map((row) => row.trim().split(/ +/).map(Number));
const repair = (values: Rows, options = {}, kind = 'correlation') => solve('correlation', { kind, values }, options);
const round = (matrix: Rows, decimals: number) => matrix.map((row) => row.map((x) => Number(x.toFixed(decimals)) + 0));

describe('gaps', () => {
  it.each([8, 70])('get the greatest determinant, at which the inverse is zero there (%i items)', (n) => {
    const { uniform } = seededRandom(n);
    const loadings = Array.from({ length: n }, () => 0.3 + 0.6 * uniform());
    const values = mirrored(n, (i, j) => (uniform() < 0.7 ? Number.NaN : loadings[i] * loadings[j]));
    const { status, objective, matrix, warnings } = repair(values);
    expect([status, objective, warnings]).toEqual(['solved', 0, []]);
    const precision = inverse(new Matrix(matrix));
    const errors = table(n, (i, j) => (Number.isNaN(values[i][j]) ? precision.get(i, j) : matrix[i][j] - values[i][j]));
    expect(Math.max(...errors.flat().map(Math.abs))).toBeLessThan(1e-8);
  });

  it('stop at a floor that the greatest determinant would break', () => {
    const values = rows('1 0.8 NaN; 0.8 1 0.5; NaN 0.5 1');
    expect(repair(values, { floor: 0.1 }).matrix[0][2]).toBeCloseTo(0.4, 8);
    // With a diagonal of d = 1 − floor, the least entry that is allowed.
    const d = 0.805;
    expect(repair(values, { floor: 0.195 }).matrix[0][2]).toBeCloseTo(
      (0.4 - Math.sqrt((d * d - 0.64) * (d * d - 0.25))) / d,
      6,
    );
  });

  it('are centred beside a part that needs repair, and beside twins', () => {
    const apart = repair(
      rows('1 .9 -.9 0 0 0; .9 1 .9 0 0 0; -.9 .9 1 0 0 0; 0 0 0 1 .8 NaN; 0 0 0 .8 1 .5; 0 0 0 NaN .5 1'),
    );
    expect(apart.objective).toBeCloseTo(0.4 * Math.sqrt(6), 7);
    expect(apart.matrix[3][5]).toBeCloseTo(0.4, 6);
    const twins = repair(rows('1 1 .8 NaN; 1 1 NaN NaN; .8 NaN 1 .5; NaN NaN .5 1'));
    expect([twins.status, twins.warnings]).toEqual(['solved', []]);
    expect(round(twins.matrix, 6)[1]).toEqual([1, 1, 0.8, 0.4]);
  });

  it('have the range that the angles allow, with the other gaps free', () => {
    const [a, b, c] = [0.95, 0.9, 0.3].map(Math.acos);
    const chain = rows('1 .95 NaN NaN; .95 1 .9 NaN; NaN .9 1 .3; NaN NaN .3 1');
    const expected = [
      [a + b, b - a],
      [a + b + c, c - a - b],
    ];
    for (const [k, range] of ['1,3', '4/1'].entries()) {
      for (const [end, value] of repair(chain, { range }).range.entries())
        expect(value).toBeCloseTo(Math.cos(expected[k][end]), 6);
    }
    const [least, most] = repair(rows('1 1 NaN; 1 1 .5; NaN .5 1'), { range: '1,3' }).range;
    expect(Math.max(0.5 - least, most - 0.5)).toBeLessThan(5e-4);
  });

  it('arise where two columns share no rows, and the rows can weigh the rest', () => {
    const values = rows('1 2 NaN; 2 1 NaN; 3 5 NaN; 4 4 NaN; NaN 1 3; NaN 2 1; NaN 4 4');
    const { input, matrix } = repair(values, { missing: 'pairwise' }, 'scores');
    expect([input[0][2], matrix[0][2]]).toEqual([Number.NaN, expect.closeTo(input[0][1] * input[1][2], 9)]);
    const clashing = [...values, ...rows('1 NaN 5; 2 NaN 4; 3 NaN 2; 4 NaN 2; 5 NaN 0')];
    const byRows = repair(clashing, { missing: 'pairwise', weighByRows: true }, 'scores');
    const weights = rows('1 4 5; 4 1 3; 5 3 1').map((row) => row.map(Math.sqrt));
    expect(byRows.objective).toBeGreaterThan(0.1);
    expect(byRows.objective).toBeCloseTo(repair(byRows.input, { weights }).objective, 7);
  });
});

describe('rounding', () => {
  const { uniform } = seededRandom(3);
  const values = mirrored(12, (i) => Number(((i < 3 ? 0.4 : 1) * (2 * uniform() - 1)).toFixed(2)));

  it.each([2, 3, 6, 12])('to %i decimals stays valid, where a lower floor does not', (decimals) => {
    const { matrix, rounded, roundingFloor } = repair(values, { decimals, hold: ['1-3'] });
    expect(isDefinite(round(matrix, decimals))).toBe(false);
    expect(isDefinite(rounded)).toBe(true);
    expect(rounded.slice(0, 3).map((row) => row.slice(0, 3))).toEqual(values.slice(0, 3).map((row) => row.slice(0, 3)));
    const at = (floor: number) => round(repair(values, { floor, hold: ['1-3'] }).matrix, decimals);
    expect(rounded).toEqual(at(roundingFloor));
    const tick = 10 ** -decimals / 10;
    for (let floor = roundingFloor - tick; floor > tick / 2; floor -= tick)
      expect(isDefinite(at(floor), -5e-14)).toBe(false);
  });

  it('keeps the floor that was asked for, and leaves a valid matrix alone', () => {
    expect(isDefinite(repair(values, { decimals: 2, floor: 0.1 }).rounded, -0.1)).toBe(true);
    const valid = rows('1 .25; .25 1');
    expect(repair(valid, { decimals: 2 })).toMatchObject({ rounded: valid, roundingFloor: 0 });
    expect(
      repair(values, { decimals: 0 })
        .rounded.flat()
        .filter((x) => x !== 0),
    ).toHaveLength(12);
  });

  it.each([
    ['1 .125 0; .125 1 0; 0 0 1', 'held entry for 1 and 2 has more'],
    ['1 1 0; 1 1 0; 0 0 1', 'leave no room'],
  ])('says so where there is none: %s', (text, cause) => {
    const { status, rounded, warnings } = repair(rows(text), { decimals: 2, hold: ['1-2'] });
    expect([status, rounded, warnings]).toEqual(['solved', null, [expect.stringContaining(cause)]]);
  });

  it('gives covariances back in their units, and rounds those too', () => {
    const given = rows('4 5.4 -0.9 NaN; 5.4 9 1.35 3; -0.9 1.35 0.25 0.1; NaN 3 0.1 100');
    const { matrix, covariance, roundedCovariance } = repair(given, { hold: ['1-2'], decimals: 2 }, 'covariance');
    for (const result of [covariance, roundedCovariance]) {
      expect([result[0][1], ...result.map((row, i) => row[i])]).toEqual([5.4, 4, 9, 0.25, 100]);
    }
    expect(covariance[1][2]).toBeCloseTo(1.5 * matrix[1][2], 14);
    expect([isDefinite(roundedCovariance), roundedCovariance]).toEqual([true, round(roundedCovariance, 2)]);
  });

  it.each(['newton', 'von-neumann'])('is followed by each export of what %s found', async (method) => {
    const posed = pose(readText(values.join('\n'), { kind: 'correlation' }), 'correlation');
    const { answer } = solveInput('correlation', posed.input, { method });
    const exported = async (id: string, decimals: number | 'readable') => {
      const blob = await write({ source: { id, answer, posed }, format: 'csv', decimals });
      return toRows(readText(await blob.text(), { kind: 'points', labels: 'both', samples: 'rows' }).values);
    };
    for (const [id, decimals] of [
      ['result', 2],
      ['result', 'readable'],
      ['definite', 4],
    ] as const) {
      const matrix = await exported(id, decimals);
      expect(isDefinite(matrix)).toBe(true);
      expect(Math.abs(matrix[0][5] - answer.matrix.data[5])).toBeLessThan(0.02);
    }
    const [result, change] = [await exported('result', 2), await exported('change', 2)];
    expect(change).toEqual(
      round(
        table(12, (i, j) => result[i][j] - values[i][j]),
        2,
      ).map((row) => row.map((x) => x || 0)),
    );
  });
});

it('says how bad the input was, and counts held columns as the file does', () => {
  const values = rows('1 0 0 0; 0 1 .9 -.9; 0 .9 1 .9; 0 -.9 .9 1');
  const { leastEigenvalue, blame, largestChange, typicalChange } = repair(values);
  expect(round([[leastEigenvalue, ...blame, largestChange, typicalChange]], 5)).toEqual([
    [-0.8, 0, 0.33333, 0.33333, 0.33333, 0.4, 0.28284],
  ]);
  expect(repair(values, { columns: '2-4', hold: ['2-3'] }).matrix[0][1]).toBe(0.9);
});
