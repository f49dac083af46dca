import { describe, expect, it } from 'vitest';
import { EXAMPLES, exampleText } from '../../../src/examples/catalogue.ts';
import { suggestedReversals } from '../../../src/formats/convert/reversal.ts';
import { readText } from '../../../src/formats/read.ts';
import { fromRows } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { posed } from './support.ts';

const csv = (names, rows) => [names, ...rows].map((row) => row.join()).join('\n');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const numbered = (count) => times(count, (j) => `Q${j + 1}`);

/** One trait, cut into so many points, with some items much easier than others. */
function answers(random, people, items, points, skew = 0) {
  const parts = times(items, () => ({ loading: 0.45 + 0.35 * random.uniform(), ease: skew + 0.6 * random.normal() }));
  return times(people, () => {
    const trait = random.normal();
    return parts.map(({ loading, ease }) => {
      const x = ease + loading * trait + Math.sqrt(1 - loading ** 2) * random.normal();
      return Math.min(points, Math.max(1, Math.ceil(points / 2 + (x * points) / 4)));
    });
  });
}

function returnsOf(random, days, assets) {
  return times(days, () => {
    const market = random.normal();
    return times(assets, () => (0.01 * (market + random.normal())) / Math.sqrt(0.15 + random.uniform()));
  });
}

function pricesOf(random, days, assets) {
  let level = times(assets, () => 20 + 100 * random.uniform());
  return returnsOf(random, days, assets).map((row) => {
    level = level.map((price, j) => price * (1 + row[j]));
    return level.map((price) => price.toFixed(2));
  });
}

const dated = (rows) =>
  csv(
    ['date', ...rows[0].map((_, j) => `S${j}`)],
    rows.map((row, i) => [new Date(864e5 * (19_000 + i)).toISOString().slice(0, 10), ...row]),
  );

function distancesOf(random, n, dimension, change = (d) => d) {
  const points = times(n, () => times(dimension, () => random.normal()));
  return points.map((p) =>
    points.map((q) => (p === q ? 0 : change(Math.hypot(...p.map((x, k) => x - q[k]))).toFixed(3))),
  );
}

const scale = answers(seededRandom(1), 60, 5, 5);
const withColumn = (name, cell) =>
  csv(
    [...numbered(5), name],
    scale.map((row, i) => [...row, cell(row, i)]),
  );
const withCells = (cell) =>
  csv(
    numbered(5),
    scale.map((row, i) => row.map((x, j) => cell(x, i, j))),
  );

describe('a warning is said once, and its mend removes it', () => {
  it.each([
    ['unlike-columns', 'reliability', withColumn('age', (_, i) => 18 + ((i * 7) % 40)), '"age"'],
    ['unlike-columns', 'reliability', withColumn('gender', (_, i) => 1 + (i % 2)), '"gender"'],
    ['unlike-columns', 'reliability', withColumn('Dauer', (_, i) => 9 + ((i * 7) % 5)), '"Dauer"'],
    ['unlike-columns', 'edm', 'x,y,cluster\n1.5,2,1\n2.5,1,1\n3,4.5,2\n5,5,2\n1,1,1\n7,2,2', '"cluster"'],
    ['total-column', 'reliability', withColumn('sum', (row) => row.reduce((a, b) => a + b)), '"sum"'],
    ['total-column', 'correlation', withColumn('mean', (row) => row.reduce((a, b) => a + b) / 5), '"mean"'],
    ['reversed-items', 'reliability', withCells((x, _, j) => (j % 3 === 0 ? 6 - x : x)), '"Q1", "Q4" run'],
    ['reversed-items', 'reliability', '1 .5 -.4\n.5 1 -.5\n-.4 -.5 1', '"3" runs'],
    ['missing-code', 'reliability', withCells((x, i, j) => (i % 19 === j ? 9 : x)), '9 lies'],
    [
      'missing-code',
      'reliability',
      withCells((x, i, j) => (i === j ? [8, 9, 99, -9, -1][j] : x)),
      '-9 and -1 and 8 and 9 and 99',
    ],
    ['missing-code', 'correlation', dated(returnsOf(seededRandom(2), 30, 3).with(4, [-99.99, 0.1, 0.2])), '-99.99'],
    ['missing-code', 'edm', '0 3 999 7\n3 0 5 999\n999 5 0 9\n7 999 9 0', '999'],
    ['stray-score', 'reliability', withCells((x, i, j) => (i === 7 && j === 2 ? 44 : x)), '"Q3" is 44 in row 8'],
    ['many-dropped', 'reliability', withCells((x, i, j) => (i % 7 === j ? '' : x)), 'of the 60 people'],
    ['few-rows', 'correlation', csv(numbered(9), answers(seededRandom(3), 4, 9, 7)), 'more columns (9) than rows (4)'],
    ['prices', 'correlation', dated(pricesOf(seededRandom(4), 40, 4)), 'trend like prices'],
    ['prices', 'correlation', csv([...'ABCD'], pricesOf(seededRandom(5), 250, 4)), 'trend like prices'],
    ['far-correlation', 'correlation', '1 7.03 .2\n7.03 1 .4\n.2 .4 1', '7.03'],
    ['reliabilities', 'correlation', '.85\n.45 .78\n.21 .13 .90\n.3 .2 .1 .81', 'its edge'],
    ['reliabilities', 'correlation', 'a .85\nb .45 .78\nc .21 .13 .90', '0.78 to 0.9'],
    ['reliabilities', 'correlation', '.95 .4\n.4 .92', '0.92 to 0.95'],
    ['similarities', 'edm', 'b a 99.5\nc a 81.2\nc b 81', 'identities'],
    [
      'similarities',
      'edm',
      csv(
        [],
        distancesOf(seededRandom(6), 14, 2, (d) => Math.exp(-d)),
      ),
      'may be similarities',
    ],
    ['value-column', 'edm', 'x,y,sites,fst\na,b,900,.2\na,c,910,.3\nb,c,905,.4', '"sites"'],
    ['empty-samples', 'edm', 'site,sp1,sp2,sp3\nA,3,0,1\nB,0,0,0\nC,1,5,2\nD,0,0,0\nE,2,2,9', '"B", "D"'],
  ])('%s for %s (%#)', (id, problem, text, words) => {
    const options = id === 'far-correlation' ? { kind: 'correlation' } : {};
    const { warnings } = posed(text, problem, options);
    expect(warnings.map((warning) => warning.id)).toEqual([id]);
    expect(warnings[0].text).toContain(words);
    // A gap in the correlations is not this test's concern.
    const after =
      id === 'far-correlation'
        ? readText(text, warnings[0].mend.reading)
        : posed(text, problem, warnings[0].mend.reading);
    expect(after.warnings).toEqual([]);
  });
});

it('speaks only of the columns in use', () => {
  const text = withColumn('age', (_, i) => (i === 3 ? 999 : i === 4 ? '' : 18 + i));
  expect(posed(text, 'reliability').warnings.map(({ id }) => id)).toEqual(['missing-code', 'unlike-columns']);
  const { warnings, notes } = readText(text, { columns: '1-5' });
  expect([warnings, notes, posed(text, 'reliability', { columns: '1-5' }).warnings]).toEqual([[], [], []]);
});

it('takes identities in per cent from 100, and leaves empty samples out with their groups', () => {
  expect(
    posed('b a 99.5\nc a 81.2\nc b 81', 'edm', { kind: 'similarities', conversion: 'max-minus' }).input.matrix.data[1],
  ).toBe(0.25);
  const text = 'site,soil,sp1,sp2\nA,sand,3,0\nB,peat,0,0\nC,clay,1,5\nD,sand,2,2\nE,clay,1,1';
  const { input, groups } = posed(text, 'edm', { empty: 'drop' });
  expect([input.labels, groups[0]]).toMatchObject([
    [...'ACDE'],
    { values: ['sand', 'clay', 'sand', 'clay'], categories: ['clay', 'sand'] },
  ]);
});

it('suggests the smaller side, or of equal sides the one without the first item', () => {
  const of = (signs) =>
    suggestedReversals(fromRows(signs.map((a, i) => signs.map((b, j) => (i === j ? 4 * a * a : a * b)))));
  expect([of([-1, 1, 1]), of([-1, 1, -1, 1]), of([1, 0, -1, 1]), of([1, 1])]).toEqual([[0], [1, 3], [2], []]);
});

describe('ordinary data gets no warning', () => {
  it.each(EXAMPLES)('$id', (example) => {
    expect(posed(exampleText(example), example.problem, example.reading).warnings).toEqual([]);
  });

  const TRIALS = 40;
  const poisson = (random, mean) => times(30, () => Number(random.uniform() < mean / 30)).reduce((a, b) => a + b);
  it.each([
    [
      'skewed answers',
      'reliability',
      (random, k) => csv(numbered(8), answers(random, 30 + 5 * (k % 20), 8, [4, 5, 7, 9, 10][k % 5], (k % 3) - 1)),
    ],
    [
      'right or wrong',
      'reliability',
      (random, k) =>
        csv(
          numbered(15),
          answers(random, 40 + 5 * (k % 20), 15, 2).map((row) => row.map((x) => x - 1)),
        ),
    ],
    [
      'small counts',
      'correlation',
      (random) =>
        csv(
          [...'abcde'],
          times(30, () => times(5, () => poisson(random, 3))),
        ),
    ],
    ['returns', 'correlation', (random, k) => dated(returnsOf(random, 12 + 6 * (k % 20), 5))],
    [
      'yields',
      'correlation',
      (random, k) => dated(times(8 + (k % 20), () => times(4, () => (50 + 3 * random.normal()).toFixed(1)))),
    ],
    ['distances', 'edm', (random, k) => csv([], distancesOf(random, 6 + (k % 20), 1 + (k % 12)))],
    [
      'saturated distances',
      'edm',
      (random, k) =>
        csv(
          [],
          distancesOf(random, 6 + (k % 20), 3, (d) => 1 - Math.exp(-d)),
        ),
    ],
  ])('%s, but for one time in forty at most', (_, problem, make) => {
    const raised = times(TRIALS, (k) => posed(make(seededRandom(100 + k), k), problem).warnings).filter(
      (all) => all.length > 0,
    );
    expect(raised.length).toBeLessThanOrEqual(TRIALS / 40);
  });
});
