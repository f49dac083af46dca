import { describe, expect, it } from 'vitest';
import { solve, steps } from '../../../../src/index.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { apart, distancesOf, dune, exampleText, list, randomPoints, roads, worstError } from './support.ts';

const BRAY = { metric: 'bray-curtis' };
const withTypo = (value) => ({
  ...roads,
  values: roads.values.map((row, i) => row.map((x, j) => (i + j === 29 && i * j === 204 ? value : x))),
});

describe('stress', () => {
  it.each([
    ['roads', roads, { fit: 'metric' }, 0.0721612825],
    ['roads', roads, { fit: 'ordinal' }, 0.0580069653],
    ['roads', roads, { fit: 'metric', dimension: 3 }, 0.0665693299],
    ['dune', dune, { fit: 'ordinal', ...BRAY }, 0.1183185539],
  ])('of %s matches the best known, by both methods %#', (_, data, options, best) => {
    for (const method of ['lbfgs', 'smacof']) {
      const { status, objective, starts, warnings } = solve('map', data, { ...options, method, starts: 8 });
      expect([status, starts.tried, warnings]).toEqual(['local-minimum', 8, []]);
      expect(objective).toBeCloseTo(best, 6);
    }
  });

  it('never rises under SMACOF, with weights and gaps too', () => {
    const data = distancesOf(randomPoints(15, 4, 1), (d, i, j) => (i - j === 3 ? null : d));
    const weights = list(15, (i) => list(15, (j) => 1 + ((i * j) % 5)));
    const values = [...steps('map', data, { method: 'smacof', weights, starts: 1 })].map((step) => step.objective);
    expect(values.slice(1)).toEqual(values.slice(1).sort((a, b) => b - a));
    const { objective, coordinates } = solve('map', data, { weights, starts: 1 });
    const total = (of) =>
      data.values
        .flatMap((row, i) => row.map((x, j) => (x === null ? 0 : weights[i][j] * of(x, i, j) ** 2)))
        .reduce((a, b) => a + b);
    expect(objective ** 2).toBeCloseTo(
      total((x, i, j) => x - apart(coordinates[i], coordinates[j])) / total((x) => x),
      12,
    );
    expect(objective).toBeCloseTo(values.at(-1), 7);
  });

  it.each(['metric', 'ordinal', 'robust', 'classical'])('is proved only for an exact fit, in any unit: %s', (fit) => {
    for (const unit of [1e-140, 1, 1e140]) {
      const points = randomPoints(12, 2, 3);
      const { status, coordinates, rank, warnings } = solve(
        'map',
        distancesOf(points, (d) => d * unit),
        { fit, dimension: 3 },
      );
      expect([status, rank, coordinates[0].length, warnings]).toEqual(['solved', 2, 3, []]);
      expect(
        worstError(
          points,
          coordinates.map((p) => p.map((x) => x / unit)),
        ),
      ).toBeLessThan(1e-9);
    }
    expect(solve('map', distancesOf(list(3, () => [0])), { fit }).status).toBe('solved');
    expect(
      solve('map', distancesOf([[0], [2]]), { fit })
        .coordinates.flat()
        .map(Math.abs),
    ).toEqual([1, 0, 1, 0].map((x) => expect.closeTo(x, 12)));
  });

  it('depends on the seed alone', () => {
    const run = (seed) => solve('map', dune, { ...BRAY, dimension: 1, starts: 6, seed }).coordinates;
    expect(run(2)).toEqual(run(2));
    expect(run(2)).not.toEqual(run(3));
  });
});

describe('classical scaling', () => {
  it('gives vegan’s eigenvalues, and both kinds of share', () => {
    const { eigenvalues, shares, sharesOfPositive, sentence } = solve('map', dune, { fit: 'classical', ...BRAY });
    expect(eigenvalues.slice(0, 2)).toEqual([1.7162661878426801, 1.022398049886281].map((x) => expect.closeTo(x, 12)));
    expect([shares[0], sharesOfPositive[0]]).toEqual([0.399, 0.374].map((x) => expect.closeTo(x, 3)));
    expect(sentence).toMatch(/Bray–Curtis.*PCoA.*37\.4% and 22\.3% of the sum of the positive/);
  });

  it('finds only the leading axes of many items', () => {
    const points = randomPoints(610, 2, 1);
    const { eigenvalues, shares, sharesOfPositive, objective } = solve('map', distancesOf(points), {
      fit: 'classical',
    });
    expect([eigenvalues.length, sharesOfPositive]).toEqual([2, undefined]);
    expect(shares[0] + shares[1]).toBeCloseTo(1, 10);
    expect(objective).toBeLessThan(1e-9);
  });
});

describe('wrong distances', () => {
  it('are listed by the robust fit, and do not move it', () => {
    const points = randomPoints(30, 2, 5);
    const isWrong = (i, j) => (7 * i + j) % 23 === 0;
    const data = distancesOf(points, (d, i, j) => (isWrong(i, j) ? d + (i === 23 ? 1e4 : 0.5) : d));
    const { coordinates, distrusted } = solve('map', data, { fit: 'robust', starts: 4 });
    expect(worstError(points, coordinates)).toBeLessThan(2e-3);
    const wrong = points.flatMap((_, i) => list(i, (j) => (isWrong(i, j) ? `${j + 1},${i + 1}` : [])).flat());
    expect(distrusted.map(({ pair }) => pair.join()).sort()).toEqual(wrong.sort());
  });

  it.each(['metric', 'ordinal'])('are named when one dominates the %s fit, and can be left out', (fit) => {
    expect(solve('map', withTypo(4711), { fit, starts: 2 }).warnings).toEqual([
      expect.stringMatching(/dominates.*Lyons–Paris is given as 4,711/),
    ]);
    const [one, other] = [4711, 9].map((typo) =>
      solve('map', withTypo(typo), { fit, starts: 2, leaveOut: ['Paris,Lyons'] }),
    );
    expect([one.warnings, one.input[12][17], one.coordinates]).toEqual([[], Number.NaN, other.coordinates]);
  });
});

describe('a degenerate ordinal map', () => {
  const { normal } = seededRandom(1);
  it.each([
    ['collapsed', distancesOf(randomPoints(16, 5, 1).map((p, i) => [...p, 9 * (i % 2)]))],
    ['collapsed', distancesOf([...randomPoints(15, 5, 2), [9, 9, 9, 9, 9]])],
    ['too few values', distancesOf(randomPoints(12, 2, 1), () => 1)],
    ['are too few', distancesOf(randomPoints(4, 3, 1), (d) => d * Math.exp(0.2 * normal()))],
  ])('is warned of: %s %#', (cause, data) => {
    expect(solve('map', data, { fit: 'ordinal', starts: 3 }).warnings).toEqual([
      expect.stringMatching(`degenerate.*${cause}`),
    ]);
  });

  it('is not one that recovers a monotone distortion', () => {
    const { objective, warnings } = solve(
      'map',
      distancesOf(randomPoints(25, 2, 1), (d) => Math.sqrt(d)),
      { fit: 'ordinal', starts: 2 },
    );
    expect([objective < 1e-4, warnings]).toEqual([true, []]);
  });
});

describe('groups', () => {
  const options = { ...BRAY, fit: 'classical', groups: exampleText('dune-sites'), by: 'Management' };

  it('are tested as by vegan’s adonis2 and betadisper', () => {
    const { groups, sentence } = solve('map', dune, options);
    expect([groups.rSquared, groups.f, groups.dispersionF]).toEqual(
      [0.341610672393, 2.76724349818, 3.86869871181].map((x) => expect.closeTo(x, 9)),
    );
    // With 9,999 permutations vegan has 0.0025 and 0.027; the slack is three standard errors of 999.
    expect(Math.abs(groups.p - 0.0025)).toBeLessThan(0.005);
    expect(Math.abs(groups.dispersionP - 0.027)).toBeLessThan(0.016);
    expect(sentence).toContain('R² = 0.34, pseudo-F(3, 16) = 2.77');
  });

  it('count the permutations that only rename the groups, and leave out items with none', () => {
    const data = distancesOf([[0], [1], [10], [11], [5]]);
    const { groups, notes } = solve('map', data, { groups: ['a', 'a', 'b', 'b', null] });
    expect(groups).toMatchObject({
      f: expect.closeTo(200, 9),
      p: expect.closeTo(1 / 3, 1),
      dispersionF: 0,
      dispersionP: 1,
    });
    expect(notes.join()).toContain('with no group: 5');
  });

  it.each([
    [{ by: 'Colour' }, 'Choose from: A1, Moisture, Management'],
    [{ by: undefined }, 'Say by which column'],
    [{ groups: undefined }, 'no column of groups'],
    [{ groups: list(20, (i) => (i ? 'a' : 'b')) }, '"b" has only one'],
    [{ groups: list(20, () => 'a') }, 'has 1 group'],
    [{ groups: ['a'] }, 'for 20 items'],
    [{ leaveOut: ['site1,site2'] }, 'site1 and site2 is missing or left out'],
  ])('are refused with %j', (change, cause) =>
    expect(() => solve('map', dune, { ...options, ...change })).toThrow(cause),
  );
});

it.each([
  [{ dimension: 22 }, 'more dimensions (22) than items'],
  [{ dimension: 0 }, 'whole number'],
  [{ starts: 0 }, 'number of starts'],
  [{ fit: 'nmds' }, 'Choose from: metric, ordinal'],
  [{ fit: 'robust', method: 'smacof' }, 'Choose the fit from: metric, ordinal'],
  [{ fit: 'classical', weights: roads.values }, 'takes no weights'],
  [{ leaveOut: ['Athens,Oslo'] }, 'not two of the items'],
  [{ weights: list(21, (i) => list(21, (j) => Number(i > 0 === j > 0))) }, '2 groups'],
])('refuses the options %#: %s', (options, cause) => expect(() => solve('map', roads, options)).toThrow(cause));
