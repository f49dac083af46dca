import { readFileSync } from 'node:fs';
import { covarianceOfScores } from '../../../src/formats/convert/to-covariances.ts';
import { fromRows, tabulate } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';

export const labelsFor = (n) => Array.from({ length: n }, (_, i) => `item ${i + 1}`);
export const inputOf = (matrix) => ({ matrix, labels: labelsFor(matrix.rows) });
export const parse = (text) => fromRows(text.split(';').map((row) => row.trim().split(' ').map(Number)));
export const covarianceOf = (scores) => covarianceOfScores(scores, labelsFor(scores.cols), 'listwise').matrix;
export const mapped = (matrix, change) =>
  tabulate(matrix.rows, matrix.cols, (i, j) => change(matrix.data[i * matrix.cols + j], i, j));

const woodhouseRows = readFileSync('src/examples/data/woodhouse.csv', 'utf8').trim().split('\n').slice(1);
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
export const woodhouseScores = (columns = upTo(20)) =>
  fromRows(woodhouseRows.map((row) => columns.map((column) => Number(row.split(',')[column - 1]))));

/** The twelve problems, with the optimum and its rank from an independent semidefinite solver. */
export const WOODHOUSE = [
  [[1, 2, 5, 6], 248.86042094, 3, 542.7735615, 3],
  [[1, 3, 4, 5], 321.59167986, 2, 633.15783531, 2],
  [[1, 2, 3, 6, 8, 10], 616.23433952, 5, 305.4817002, 5],
  [[1, 2, 4, 5, 6, 8], 491.73552567, 4, 564.4633095, 4],
  [upTo(6), 510.37654248, 5, 535.36227101, 4],
  [upTo(8), 640.60899312, 6, 641.83847974, 6],
  [upTo(10), 736.98304281, 8, 690.7804002, 8],
  [upTo(12), 800.07527472, 10, 747.48923357, 9],
  [upTo(14), 882.76036456, 12, 671.27506418, 12],
  [upTo(16), 945.44080768, 14, 663.46204885, 14],
  [upTo(18), 1108.4215993, 15, 747.50572545, 15],
  [upTo(20), 1252.807049, 18, 820.34265982, 18],
].map(([columns, distance, distanceRank, error, errorRank]) => ({
  input: inputOf(covarianceOf(woodhouseScores(columns))),
  'least-distance': { objective: distance, rank: distanceRank },
  reliability: { objective: error, rank: errorRank },
}));

/** Scores of people on n items with a few common factors. */
export function factorScores(random, people, n, factors = 2) {
  const loadings = tabulate(n, factors, () => random.uniform() * 1.3 - 0.3);
  const abilities = tabulate(people, factors, () => random.normal());
  return tabulate(people, n, (i, j) => {
    let score = random.normal();
    for (let k = 0; k < factors; k++) score += loadings.data[j * factors + k] * abilities.data[i * factors + k];
    return score;
  });
}

const sample = (random, n, people = 5 * n + 5) => covarianceOf(factorScores(random, people, n));

/** The first item again as the last, plus noise of this size. */
export function withCopy(random, n, noise) {
  const scores = factorScores(random, 5 * n + 5, n);
  const copied = (score, i, j) => (j === n - 1 ? scores.data[i * n] + noise * score : score);
  return covarianceOf(mapped(scores, copied));
}

/** The last item is the first, plus this share of the second. */
export function withNearCopy(random, n, share) {
  const scores = factorScores(random, 5 * n + 5, n);
  return covarianceOf(
    mapped(scores, (x, i, j) => (j === n - 1 ? scores.data[i * n] + share * scores.data[i * n + 1] : x)),
  );
}

/** The last item is the total of the first two, plus noise of this size. */
export function withNearTotal(random, n, noise) {
  const scores = factorScores(random, 5 * n + 5, n);
  const total = (i) => scores.data[i * n] + scores.data[i * n + 1];
  return covarianceOf(mapped(scores, (x, i, j) => (j === n - 1 ? total(i) + noise * x : x)));
}

function factorModel(random, n, factors) {
  const common = covarianceOf(tabulate(factors + 1, n, () => random.normal()));
  return mapped(common, (entry, i, j) => entry + (i === j ? 0.2 + random.uniform() : 0));
}

function withSpread(random, n, ratio) {
  const spreads = Array.from({ length: n }, (_, i) => Math.sqrt(ratio) ** (i < 2 ? i : random.uniform()));
  return mapped(sample(random, n), (entry, i, j) => entry * (spreads[i] * spreads[j]));
}

/** Kinds of covariance matrix, each made from a generator and a size. */
export const KINDS = {
  sample,
  'few people': (random, n) => sample(random, n, n + 3),
  'fewer people than items': (random, n) => sample(random, n, Math.max(2, n - 1)),
  duplicate: (random, n) => withCopy(random, n, 0),
  'near duplicate': (random, n) => withCopy(random, n, 1e-2),
  'very near duplicate': (random, n) => withCopy(random, n, 1e-4),
  'constant item': (random, n) => mapped(sample(random, n), (entry, i, j) => (i === 1 || j === 1 ? 0 : entry)),
  diagonal: (random, n) => tabulate(n, n, (i, j) => (i === j ? 0.1 + random.uniform() : 0)),
  blocks: (random, n) => mapped(sample(random, n), (entry, i, j) => (i % 3 === j % 3 ? entry : 0)),
  'equal correlations': (random, n) => {
    const correlation = random.uniform() < 0.5 ? 0.8 * random.uniform() : (-0.8 * random.uniform()) / n;
    return tabulate(n, n, (i, j) => (i === j ? 1 : correlation));
  },
  banded: (random, n) => {
    const correlation = 0.1 + 0.8 * random.uniform();
    return tabulate(n, n, (i, j) => correlation ** Math.abs(i - j));
  },
  'exact factors': (random, n) => factorModel(random, n, 1 + Math.floor((random.uniform() * n) / 3)),
  'rounded factors': (random, n) => mapped(factorModel(random, n, 2), (entry) => Number(entry.toFixed(3))),
  'variances 1 to 100': (random, n) => withSpread(random, n, 100),
  'variances 1 to 1e6': (random, n) => withSpread(random, n, 1e6),
};

export const covarianceOfKind = (kind, n, seed) => KINDS[kind](seededRandom(seed), n);
