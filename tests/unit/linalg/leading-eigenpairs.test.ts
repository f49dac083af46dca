import { expect, test, vi } from 'vitest';
import { withBackend } from '../../../src/linalg/choose-backend.ts';
import { symmetricEigenvalues } from '../../../src/linalg/dense.ts';
import { krylovSpaces } from '../../../src/linalg/lanczos.ts';
import { leadingEigenpairs } from '../../../src/linalg/leading-eigenpairs.ts';
import { identity, rowOf, tabulate, transposed } from '../../../src/linalg/matrix.ts';
import { maxAbs, sum } from '../../../src/linalg/vector.ts';
import { HARD_MATRICES, withSpectrum } from './spectra.ts';
import { largestDifference, plainProduct, randomSymmetric, simdBackend } from './support.ts';

const N = 200;

function expectLeading(a, count, { values, vectors }) {
  const all = symmetricEigenvalues(a);
  const allowed = 2e-10 * maxAbs(all);
  expect(largestDifference(all.subarray(0, count), values)).toBeLessThanOrEqual(allowed);
  const stretched = tabulate(count, a.rows, (k, j) => values[k] * vectors.data[k * a.rows + j]);
  expect(largestDifference(plainProduct(vectors, a).data, stretched.data)).toBeLessThanOrEqual(allowed);
  expect(largestDifference(plainProduct(vectors, transposed(vectors)).data, identity(count).data)).toBeLessThan(1e-12);
}

test.each(Object.entries(HARD_MATRICES))('the leading eigenpairs are those of the dense solver: %s', (_, make) => {
  const a = make(N);
  for (const count of [1, 6]) expectLeading(a, count, leadingEigenpairs(a, count));
});

test.each([
  ['a triple value on top', (k) => (k < 3 ? 50 : Math.sin(k))],
  ['a tight cluster on top', (k) => (k < 3 ? 50 + k * 1e-7 : Math.sin(k))],
  ['negative values far larger than the positive', (k) => (k < 3 ? 60 - k : k < 7 ? -1000 * k : Math.sin(k))],
])('Lanczos finds them without the dense solver: %s', (_, value) => {
  const a = withSpectrum(N, value);
  const eigen = vi.fn(simdBackend.eigen);
  const found = withBackend({ ...simdBackend, eigen }, () => leadingEigenpairs(a, 3));
  expectLeading(a, 3, found);
  expect(Math.max(...eigen.mock.calls.map(([matrix]) => matrix.rows))).toBeLessThan(N / 3);
});

test.each([5, N])('centred eigenpairs of order %i are those of JAJ, and sum to zero', (n) => {
  const a = withSpectrum(n, (k) => (k < 3 ? 100 - 20 * k : Math.sin(k)));
  const centring = HARD_MATRICES.centring(n);
  const found = leadingEigenpairs(a, 2, { isCentred: true });
  expectLeading(plainProduct(centring, plainProduct(a, centring)), 2, found);
  expect(sum(rowOf(found.vectors, 1))).toBeCloseTo(0, 12);
});

test('the vector of ones is never among the centred eigenvectors, even where all the others are negative', () => {
  const negated = tabulate(4, 4, (i, j) => (i === j ? -1 : 0));
  expect([...leadingEigenpairs(negated, 9, { isCentred: true }).values]).toEqual(Array(3).fill(expect.closeTo(-1, 12)));
});

test('multiplicities count the eigenvalues on either side of zero', () => {
  const { values, multiplicity } = [...krylovSpaces(randomSymmetric(N, 1), 16, 64, false)].at(-1).ritzPairs();
  const counts = values.map((_, k) => multiplicity(k));
  expect(sum(counts)).toBeCloseTo(N, 9);
  expect(Math.abs(sum(counts.filter((_, k) => values[k] > 0)) - N / 2)).toBeLessThan(N / 10);
});
