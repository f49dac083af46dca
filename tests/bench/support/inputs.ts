import { sumOuterProducts } from '../../../src/linalg/dense.ts';
import { type Matrix, rowOf, tabulate, zeros } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { distance, dot, sum } from '../../../src/linalg/vector.ts';

function symmetric(n: number, diagonal: number, below: (i: number, j: number) => number) {
  const matrix = zeros(n);
  for (let i = 0; i < n; i++) {
    matrix.data[i * n + i] = diagonal;
    for (let j = 0; j < i; j++) matrix.data[i * n + j] = matrix.data[j * n + i] = below(i, j);
  }
  return matrix;
}

/** Squared distances between points in the unit cube, with 5% of noise on each distance. */
function noisyDistances(n: number) {
  const { uniform, normal } = seededRandom(n);
  const points = tabulate(n, 3, uniform);
  return symmetric(n, 0, (i, j) => (distance(rowOf(points, i), rowOf(points, j)) * (1 + 0.05 * normal())) ** 2);
}

/** Plain distances of high rank, with many ties: counts of 60 species, each most common at its own place in a cube. */
export function brayCurtisDistances(n: number) {
  const { uniform, normal } = seededRandom(n);
  const [sites, optima] = [tabulate(n, 3, uniform), tabulate(60, 3, uniform)];
  const counts = tabulate(n, 60, (i, k) =>
    Math.round(30 * Math.exp(normal() / 2 - 6 * distance(rowOf(sites, i), rowOf(optima, k)) ** 2)),
  );
  const rows = Array.from({ length: n }, (_, i) => rowOf(counts, i));
  const totals = rows.map(sum);
  return symmetric(
    n,
    0,
    (i, j) => rows[i].reduce((total, x, k) => total + Math.abs(x - rows[j][k]), 0) / (totals[i] + totals[j]),
  );
}

function uniformCorrelations(n: number) {
  const { uniform } = seededRandom(n);
  return symmetric(n, 1, () => 2 * uniform() - 1);
}

/** The covariances of 3n people's scores on n items, from three abilities and unit noise. */
function factorCovariances(n: number) {
  const { uniform, normal } = seededRandom(n);
  const loadings = tabulate(n, 3, () => 0.2 + 0.6 * uniform());
  const weights = new Float64Array(n).fill(1 / (3 * n));
  const covariances = zeros(n);
  // A third of the people at a time, so that making the input does not set the peak memory.
  for (let group = 0; group < 3; group++) {
    const abilities = tabulate(n, 3, normal);
    const scores = tabulate(n, n, (person, item) => normal() + dot(rowOf(abilities, person), rowOf(loadings, item)));
    sumOuterProducts(scores, weights, covariances, 1);
  }
  return covariances;
}

export const MATRICES = { edm: noisyDistances, correlation: uniformCorrelations, reliability: factorCovariances };

export type Benchmarked = keyof typeof MATRICES;

export function inputOf(matrix: Matrix) {
  return { matrix, labels: Array.from({ length: matrix.rows }, (_, i) => `${i + 1}`) };
}
