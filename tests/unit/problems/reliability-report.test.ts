import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readText } from '../../../src/formats/read.ts';
import { solve as solveData } from '../../../src/index.ts';
import { toRows } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { finish } from '../../../src/optimize/finish.ts';
import { pose } from '../../../src/problems/pose.ts';
import { apaParagraph } from '../../../src/problems/reliability/apa.ts';
import { apaTable } from '../../../src/problems/reliability/apa-table.ts';
import { glbInterval } from '../../../src/problems/reliability/glb-interval.ts';
import { splitErrors } from '../../../src/problems/reliability/held-out.ts';
import { glbIfDropped } from '../../../src/problems/reliability/item-analysis.ts';
import { fitFactor } from '../../../src/problems/reliability/omega.ts';
import { output } from '../../../src/problems/reliability/output.ts';
import { suggestScales } from '../../../src/problems/reliability/scales.ts';
import { startRequest } from '../../../src/problems/request.ts';
import { finishRun } from '../../../src/problems/run.ts';
import { solutionFields } from '../../../src/problems/solution.ts';
import { covarianceOf, factorScores, mapped, parse } from './covariances.ts';

const textOf = (name) => readFileSync(`src/examples/data/${name}.csv`, 'utf8');

function analyse(text, reading = {}, options = {}) {
  const posed = pose(readText(text, reading, 'covariance'), 'reliability', reading);
  const result = finishRun(startRequest(posed, options, ({ key }) => key).run);
  const column = (id, name) => {
    const { labels, values } = output
      .tables(result.answer, posed)
      .find((table) => table.id === id)
      .build();
    return toRows(values).map((row) => row[labels.indexOf(name)]);
  };
  return { ...solutionFields(result, posed, result.notes), answer: result.answer, posed, column };
}

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const PERSONALITY = textOf('personality');
const SCALE_C = { columns: 'C1-C5', reversed: 'C4,C5' };

describe('against psych and factanal', () => {
  test('scale C, with every column of its items', () => {
    const { column, ...fields } = analyse(PERSONALITY, SCALE_C);
    expect(fields).toMatchObject({
      people: 490,
      omega: expect.closeTo(0.7254267, 6),
      standardisedAlpha: expect.closeTo(0.72601208869, 9),
      alphaInterval: near([0.68053967825, 0.75868708568], 8),
      suggestedReversals: [],
      warnings: [],
    });
    expect(column('items', 'mean')).toEqual(near([4.491837, 4.285714, 4.314286, 4.402041, 3.687755], 5));
    expect(column('items', 'standard deviation')).toEqual(near([1.218859, 1.329237, 1.229827, 1.427024, 1.628746], 5));
    expect(column('items', 'loading')).toEqual(near([0.546206, 0.646836, 0.556396, 0.658275, 0.540542], 5));
    expect(column('items', 'glb without it')).toEqual([...glbIfDropped(fields.input)]);
  });

  test('pairwise deletion uses every answer', () => {
    const { alpha, column, paragraph } = analyse(PERSONALITY, { ...SCALE_C, missing: 'pairwise' });
    expect(alpha).toBeCloseTo(0.72260759297, 9);
    expect(column('items', 'mean')[0]).toBeCloseTo(4.4849699399, 9);
    expect(paragraph).toMatch(/N ≥ 49\d of 500 for each pair/);
  });

  test('a matrix has intervals once its people are given', () => {
    const without = analyse(textOf('harman-24-tests'), {}, { interval: true });
    expect(without).toMatchObject({ alphaInterval: null, glbInterval: null, omega: expect.closeTo(0.9112526, 6) });
    expect(without.warnings).toEqual([expect.stringContaining('number of people')]);
    const { alphaInterval, glb, glbCorrected, paragraph } = analyse(
      textOf('harman-24-tests'),
      {},
      { interval: true, people: 145 },
    );
    expect(alphaInterval).toEqual(near([0.88977832298, 0.93135015422], 8));
    expect(glb - glbCorrected).toBeGreaterThan(0.01);
    expect(paragraph).toMatch(/N = 145.*standardized Cronbach.*assuming normal scores/);
    expect(() => analyse(textOf('harman-24-tests'), {}, { people: 1.5 })).toThrow('whole number');
  });
});

describe('ω', () => {
  test('an exact factor is recovered, with signs, units and a constant item', () => {
    const [lambda, psi] = [
      [1.6, 0.7, -0.3, 4, 0],
      [1, 0.4, 2, 9, 0],
    ];
    const matrix = mapped(
      parse(Array(5).fill('0 0 0 0 0').join(';')),
      (_, i, j) => lambda[i] * lambda[j] + (i === j ? psi[i] : 0),
    );
    const { omega, loadings, heywood } = fitFactor(matrix);
    expect(omega).toBeCloseTo(36 / (36 + 12.4), 7);
    expect([...loadings]).toEqual([
      ...near(
        lambda.slice(0, 4).map((x, i) => x / Math.sqrt(x * x + psi[i])),
        7,
      ),
      Number.NaN,
    ]);
    expect(heywood).toEqual([]);
  });

  test('a Heywood case is named, and two items have no ω', () => {
    const { warnings, paragraph } = analyse('a,b,c\n1,.8,.7\n.8,1,.4\n.7,.4,1');
    expect(warnings).toEqual([expect.stringMatching(/leaves a no error variance .*Heywood/)]);
    expect(paragraph).toContain('Heywood');
    expect(analyse(PERSONALITY, { columns: 'N1,N2' })).toMatchObject({ omega: null, loadings: null, warnings: [] });
  });
});

describe('the corrected glb', () => {
  const scores = factorScores(seededRandom(3), 80, 8);
  const intervalOf = (table, seed = 1) =>
    finish(glbInterval({ covariances: covarianceOf(table), scores: table }, seed));

  test('it covers the truth, from scores or from their matrix, where the sample’s glb is too high', () => {
    const lambda = [0.4, 0.5, 0.6, 0.6, 0.7, 0.8];
    const truth = 3.6 ** 2 / (3.6 ** 2 + lambda.reduce((total, x) => total + 1 - x * x, 0));
    const random = seededRandom(1);
    const samples = Array.from({ length: 100 }, () =>
      Array.from({ length: 100 }, random.normal).map((f) =>
        lambda.map((x) => x * f + Math.sqrt(1 - x * x) * random.normal()),
      ),
    );
    const ofScores = samples.map((values) => solveData('reliability', { kind: 'scores', values }, { interval: true }));
    const ofMatrices = ofScores.map(({ input }) =>
      solveData('reliability', { kind: 'covariance', values: input }, { interval: true, people: 100 }),
    );
    for (const results of [ofScores, ofMatrices]) {
      const mean = (of) => results.reduce((total, result) => total + of(result), 0) / results.length;
      expect(mean(({ glbInterval: [low, high] }) => Number(low <= truth && truth <= high))).toBeGreaterThanOrEqual(0.9);
      expect(mean(({ glbInterval: [low, high] }) => high - low)).toBeLessThan(0.2);
      expect(mean(({ glb }) => glb) - truth).toBeGreaterThan(0.03);
      expect(Math.abs(mean(({ glbCorrected }) => glbCorrected) - truth)).toBeLessThan(0.025);
    }
  });

  test('a split depends on its seed and its index alone, and the result on no unit or origin', () => {
    const third = splitErrors(scores, 7, 3);
    expect(splitErrors(scores, 7, 4)).not.toEqual(third);
    expect(splitErrors(scores, 8, 3)).not.toEqual(third);
    expect(splitErrors(scores, 7, 3)).toEqual(third);
    const { interval } = intervalOf(scores);
    for (const unit of [1e-120, 1e120])
      expect(intervalOf(mapped(scores, (x) => unit * (x + 50))).interval).toEqual(near(interval, 4));
  });

  test('duplicates and constant items keep it, and too few people are told so', () => {
    const odd = mapped(scores, (x, i, j) =>
      j === 0 ? Number(i === 0) : j === 1 ? 3 : j === 2 ? scores.data[8 * i + 3] : x,
    );
    const { estimate, interval } = intervalOf(odd);
    expect([0, interval[0], estimate, interval[1], 1].every((x, k, all) => k === 0 || x > all[k - 1])).toBe(true);
    const gappy = mapped(scores, (x, i, j) => (i >= 29 && j === 0 ? Number.NaN : x));
    expect(intervalOf(gappy).lack).toMatch(/too few people.*8 items need 30 who answered them all, and there are 29/);
  });
});

describe('scales', () => {
  test.each([
    ['A1 A2 A3 C1 C2 C3 age', { A: [0, 1, 2], C: [3, 4, 5] }],
    ['E1 N1 E2r N2_R E3 N3_rev', { E: [0, 2, 4], N: [1, 3, 5] }],
    ['Q1_1 Q1_2 Q1_3 Q2_1 Q2_2 Q2_10', { Q1: [0, 1, 2], Q2: [3, 4, 5] }],
    ['bfi1_ext bfi2_agr bfi3_ext bfi4_agr bfi5_ext bfi6_agr', { 'bfi ext': [0, 2, 4], 'bfi agr': [1, 3, 5] }],
    ['Trust[SQ001] Trust[SQ002] Trust[SQ003] id', { Trust: [0, 1, 2] }],
    ['V1 V2 V3 V4', {}],
    ['1 2 3 4 x1 x2', {}],
  ])('%s', (names, expected) => {
    expect(Object.fromEntries(suggestScales(names.split(' ')).map(({ name, items }) => [name, items]))).toEqual(
      expected,
    );
  });

  test('a questionnaire is keyed scale by scale, and each is measured on its own people', () => {
    const { warnings } = analyse(PERSONALITY).posed;
    expect(warnings[0].text).toContain('5 scales (A, C, E, N, O)');
    const { mend } = warnings.find(({ id }) => id === 'reversed-items');
    const { scales, column, posed, paragraph } = analyse(PERSONALITY, mend.reading, { scales: true, interval: true });
    expect(scales.map(({ reversed }) => reversed.join())).toEqual(['A1', 'C4,C5', 'E1,E2', '', 'O2,O5']);
    expect(posed.warnings.map(({ id }) => id)).not.toContain('reversed-items');
    const { glb, alpha, omega, people, glbInterval: interval } = analyse(PERSONALITY, SCALE_C, { interval: true });
    expect(scales[1]).toMatchObject({ name: 'C', glb, alpha, omega, people, glbInterval: interval });
    expect(column('scales', 'alpha')[1]).toBe(alpha);
    expect(paragraph).toMatch(/N = 482 to 491; A1, .*and O5 reverse-scored.*α ranged from \.\d\d \(O\) to \.81 \(N\)/);
  });

  test('a reversed rating is reflected on the scale of all the items', () => {
    const { column } = analyse('a,b,c\n1,5,1\n2,4,3\n4,3,4\n5,3,5', { kind: 'scores', reversed: 'b' });
    expect(column('items', 'mean')[1]).toBe(6 - 3.75);
  });
});

describe('the report', () => {
  const { whole } = analyse(PERSONALITY, SCALE_C, { interval: true }).answer;

  test('the paragraph gives the people, the keys and both intervals', () => {
    const { text, html, latex } = apaParagraph([{ ...whole, name: 'C' }]);
    expect(text).toContain('scale C (5 items; C4 and C5 reverse-scored; N = 490 of 500 with complete answers)');
    expect(text).toMatch(
      /α = \.72, 95% CI \[\.68, \.76\], and McDonald’s ω = \.73\..* was \.7\d, 95% CI .*uncorrected, \.78/,
    );
    expect(html).toContain('<i>N</i> = 490');
    expect(latex).toMatch(/; \$N\$ = 490 .*95\\% CI/);
  });

  test('names stay text in each form', () => {
    const { text, html, latex } = apaTable([{ ...whole, name: '=1+<b>&_', reversed: ['<i>%'] }, whole]);
    expect(text.split('\n')[1]).toMatch(/^'=1\+<b>&_\t5\t490\t\.72\t\[\.68, \.76\]\t\.73\t\.78\t/);
    expect(html).not.toMatch(/<b>&|<i>%/);
    expect(latex).toMatch(/\\&\\_ & 5 & 490/);
  });

  test('α is still reported when pairwise deletion leaves no glb', () => {
    const rows = [1, 2, 3, 4].flatMap((x) => [`${x},${x},NA`, `NA,${x},${x}`, `${x},NA,${5 - x}`]);
    const { status, alpha, paragraph } = analyse(`a,b,c\n${rows.join('\n')}`, { kind: 'scores', missing: 'pairwise' });
    expect(status).toBe('infeasible');
    expect(alpha).toBeCloseTo(21 / 32, 12);
    expect(paragraph).toMatch(/α = \.66.*not defined/);
  });
});
