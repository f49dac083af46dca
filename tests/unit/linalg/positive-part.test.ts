import { describe, expect, test } from 'vitest';
import { withBackend } from '../../../src/linalg/choose-backend.ts';
import { reduceToTridiagonal, symmetricEigen, symmetricEigenvalues } from '../../../src/linalg/dense.ts';
import { copyOf, identity, rowOf, rowsOf, tabulate, transposed } from '../../../src/linalg/matrix.ts';
import { positivePart } from '../../../src/linalg/positive-part.ts';
import { eigenvaluesAbove, eigenvectorsFor, shiftedSolver } from '../../../src/linalg/tridiagonal.ts';
import { maxAbs } from '../../../src/linalg/vector.ts';
import { HARD_MATRICES, tridiagonal, withSpectrum } from './spectra.ts';
import { BACKENDS, largestDifference, plainProduct, randomMatrix, randomSymmetric } from './support.ts';

const partOf = (a) => positivePart(reduceToTridiagonal(copyOf(a)));
const plus = (a, factor, b) => ({ ...a, data: a.data.map((entry, at) => entry + factor * b.data[at]) });

function projectionOf({ values, vectors }) {
  const n = vectors.cols;
  const stretched = tabulate(vectors.rows, n, (k, j) => Math.max(values[k], 0) * vectors.data[k * n + j]);
  return plainProduct(transposed(vectors), stretched);
}

/** Lowered until the last clear gap among the leading fifth of the eigenvalues holds zero. */
function withFewPositive(a) {
  const values = symmetricEigenvalues(a);
  const gaps = Array.from({ length: Math.floor(a.rows / 5) }, (_, k) => values[k] - values[k + 1]);
  const last = gaps.findLastIndex((gap) => gap > 1e-6 * maxAbs(values));
  return last < 0 ? undefined : plus(a, -(values[last] + values[last + 1]) / 2, identity(a.rows));
}

const SPECTRA = {
  'distinct values': (k) => 9.5 - k,
  'a value eight times over': (k) => (k < 8 ? 1 : -1 - k / 50),
  'a cluster at rounding': (k) => (k < 8 ? 1 + k * Number.EPSILON : -1),
  'values far apart in size': (k) => (k < 8 ? 10 ** (-k / 2) : -1e-3 * k),
};

describe.each(BACKENDS)('on $name', (backend) => {
  test.each(Object.keys(SPECTRA))('the positive part and its derivative are the dense ones: %s', (name) =>
    withBackend(backend, () => {
      const a = withSpectrum(63, SPECTRA[name]);
      const part = partOf(a);
      const dense = symmetricEigen(a);
      expect(part.vectors.rows).toBe(dense.values.filter((value) => value > 0).length);
      expect(largestDifference(part.values, dense.values)).toBeLessThan(1e-14 * maxAbs(dense.values));
      expect(largestDifference(projectionOf(part).data, projectionOf(dense).data)).toBeLessThan(1e-13);

      const [along, step] = [randomSymmetric(63, 2), 1e-7];
      const [above, below] = [step, -step].map((by) => projectionOf(symmetricEigen(plus(a, by, along))));
      const half = plainProduct(transposed(part.vectors), part.derive(plainProduct(part.vectors, along)));
      const differences = plus(above, -1, below).data.map((change) => change / step);
      expect(largestDifference(plus(half, 1, transposed(half)).data, differences)).toBeLessThan(1e-5);
    }),
  );

  test('where it is not found, the reduction still gives every eigenpair', () =>
    withBackend(backend, () => {
      const many = (k) => 30.5 - k;
      const nearZero = (k) => (k < 3 ? 1 : k === 3 ? -1e-12 : -1);
      for (const spectrum of [many, nearZero, () => -1, () => 0]) {
        const a = withSpectrum(63, spectrum);
        const found = { values: new Float64Array(63), vectors: copyOf(a) };
        const reduction = reduceToTridiagonal(found.vectors);
        expect(positivePart(reduction)).toBeUndefined();
        reduction.eigen(found.values, found.vectors);
        expect(found).toEqual(symmetricEigen(a));
      }
    }));
});

test('on hard matrices the vectors are orthonormal, and project as the dense ones do', () => {
  const hard = [50, 131].flatMap((n) => Object.values(HARD_MATRICES).flatMap((make) => withFewPositive(make(n)) ?? []));
  expect(hard.length).toBeGreaterThan(20);
  for (const a of hard) {
    const { values, vectors } = partOf(a);
    const gram = plainProduct(vectors, transposed(vectors));
    expect(largestDifference(gram.data, identity(vectors.rows).data)).toBeLessThan(1e-14);
    const error = largestDifference(projectionOf({ values, vectors }).data, projectionOf(symmetricEigen(a)).data);
    expect(error).toBeLessThan(1e-14 * maxAbs(values));
  }
});

describe('a tridiagonal matrix', () => {
  const random = randomMatrix(3, 12, 1);
  const matrix = { diagonal: rowOf(random, 0), off: rowOf(random, 1).subarray(1) };
  const dense = tridiagonal(
    12,
    (i) => matrix.diagonal[i],
    (i) => matrix.off[i],
  );

  test('is solved at any shift, even where a pivot is zero', () => {
    for (const shift of [0, 5, matrix.diagonal[0]]) {
      const x = copyOf(rowsOf(random, 2, 3));
      shiftedSolver(matrix)(shift, x.data);
      const image = plainProduct(x, plus(dense, -shift, identity(12))).data.map((entry) => -entry);
      expect(largestDifference(image, rowOf(random, 2))).toBeLessThan(1e-12);
    }
  });

  test('has its eigenvalues counted', () => {
    const values = symmetricEigenvalues(dense);
    for (const level of [-9, -1, 0, matrix.diagonal[0], 1, 9])
      expect(eigenvaluesAbove(matrix, level)).toBe(values.filter((value) => value > level).length);
  });

  test('gives no vector for what is not an eigenvalue', () => {
    expect(
      eigenvectorsFor(
        matrix,
        symmetricEigenvalues(dense).map((value) => value + 1e-9),
      ),
    ).toBeUndefined();
  });
});
