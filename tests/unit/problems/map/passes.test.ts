import { expect, it } from 'vitest';
import { withBackend } from '../../../../src/linalg/choose-backend.ts';
import { fromRows, tabulate, zeros } from '../../../../src/linalg/matrix.ts';
import { mlMatrixBackend } from '../../../../src/linalg/ml-matrix-backend.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { keySorter } from '../../../../src/linalg/sort-by-key.ts';
import { distance, dot } from '../../../../src/linalg/vector.ts';
import { metricLoss, ordinalLoss, robustLoss } from '../../../../src/problems/map/losses.ts';
import { monotoneFit } from '../../../../src/problems/map/monotone.ts';
import { knownPairs } from '../../../../src/problems/map/pairs.ts';
import { BACKENDS, plainProduct } from '../../linalg/support.ts';
import { distancesOf, list, randomPoints } from './support.ts';

const random = seededRandom(1);

it.each([
  ['uniform', () => random.uniform()],
  ['tied', () => Math.floor(3 * random.uniform())],
  ['spread over many powers of ten', () => 10 ** (-200 * random.uniform())],
])('sorts keys that are %s, and keeps the order of equal ones', (_, key) => {
  const given = list(5000, key);
  const [keys, items] = [Float64Array.from(given), Uint32Array.from(given.keys())];
  keySorter(5000)(keys, items, 5000);
  expect([...items]).toEqual([...given.keys()].sort((a, b) => given[a] - given[b]));
  expect([...keys]).toEqual([...items].map((item) => given[item]));
});

function plainMonotone(given, lengths, weights) {
  const pools = [];
  for (const p of [...given.keys()].sort((a, b) => given[a] - given[b] || lengths[a] - lengths[b])) {
    let pool = { sum: weights[p] * lengths[p], mass: weights[p], pairs: [p] };
    while (pools.length > 0 && pools.at(-1).sum / pools.at(-1).mass > pool.sum / pool.mass) {
      const { sum, mass, pairs } = pools.pop();
      pool = { sum: sum + pool.sum, mass: mass + pool.mass, pairs: pairs.concat(pool.pairs) };
    }
    pools.push(pool);
  }
  const fitted = new Float64Array(given.length);
  for (const { sum, mass, pairs } of pools) for (const p of pairs) fitted[p] = sum / mass;
  return fitted;
}

it.each([1, 4, 300, 1e9])('fits %i levels as plain pooling of adjacent violators does', (levels) => {
  for (const [noise, isWeighted] of [
    [0.01, false],
    [0.5, false],
    [0.5, true],
  ]) {
    const given = Float64Array.from(list(3000, () => Math.floor(levels * random.uniform()) / levels)).sort();
    const lengths = given.map((x) => Math.abs(x + noise * random.normal()));
    const weights = given.map(() => (isWeighted ? 0.01 + random.uniform() : 1));
    const fitted = new Float64Array(3000);
    const { explained } = monotoneFit(given, isWeighted ? weights : undefined)(lengths, fitted);
    expect(distance(fitted, plainMonotone(given, lengths, weights))).toBeLessThan(1e-11);
    expect(explained).toBeCloseTo(
      dot(
        weights,
        fitted.map((x) => x * x),
      ),
      8,
    );
  }
});

it.each([51, 300])('multiplies by the capped squares of %i items’ distances, with the kernels and without', (n) => {
  const distances = fromRows(distancesOf(randomPoints(n, 3, 2)).values);
  const block = tabulate(6, n, random.normal);
  for (const backend of BACKENDS) {
    const { list, scale } = withBackend(backend, () => knownPairs(distances, 2, false));
    const squares = { ...distances, data: distances.data.map((d) => Math.min(d / scale, 0.6) ** 2) };
    expect(distance(list.timesSquares(block, 0.6, zeros(6, n)).data, plainProduct(block, squares).data)).toBeLessThan(
      1e-12,
    );
  }
});

it('passes over more pairs than one call of a kernel takes', () => {
  const n = 263;
  const distances = fromRows(distancesOf(randomPoints(n, 3, 2)).values);
  const weights = tabulate(n, n, (i, j) => 1 + ((i + j) % 3));
  const axes = tabulate(2, n, random.uniform);
  const [own, plain] = BACKENDS.map((backend) => {
    const { list } = withBackend(backend, () => knownPairs(distances, 2, false, weights));
    const gradient = new Float64Array(2 * n);
    return { value: list.stress(axes, 1, Infinity, gradient), gradient, lengths: list.lengths(axes) };
  });
  expect(own.value / plain.value).toBeCloseTo(1, 12);
  expect(distance(own.gradient, plain.gradient)).toBeLessThan(1e-10);
  expect(distance(own.lengths, plain.lengths)).toBeLessThan(1e-12);
});

const LOSSES = { metric: metricLoss, ordinal: ordinalLoss, robust: (pairs) => robustLoss(pairs, 0.3) };

it.each(Object.keys(LOSSES).flatMap((name) => [1, 2, 5].map((dimension) => [name, dimension])))(
  'has the gradient of the %s loss in %i dimensions, with the kernels and without',
  (name, dimension) => {
    const { values } = distancesOf(randomPoints(51, 3, 2), (d, i) =>
      i === 9 && d > 0.5 ? Number.NaN : Number(d.toFixed(2)),
    );
    const weights = dimension === 2 ? undefined : tabulate(51, 51, (i, j) => 1 + ((i + j) % 3));
    const make = () => LOSSES[name](knownPairs(fromRows(values), dimension, name === 'ordinal', weights));
    const [loss, plain] = [make(), withBackend(mlMatrixBackend, make)];
    const [axes, way] = [0, 1].map(() => tabulate(dimension, 51, random.uniform));
    const [gradient, other] = [0, 1].map(() => new Float64Array(51 * dimension));
    expect(loss(axes, gradient).value).toBeCloseTo(plain(axes, other).value, 12);
    expect(distance(gradient, other)).toBeLessThan(1e-12);
    const at = (step) => loss({ ...axes, data: axes.data.map((x, k) => x + step * way.data[k]) }, other).value;
    expect((at(1e-7) - at(-1e-7)) / 2e-7).toBeCloseTo(dot(gradient, way.data), 6);
  },
);
