import { constant } from './constant.ts';
import { type Eigen, multiply, symmetricEigen } from './dense.ts';
import { type Matrix, rowOf, rowsOf, tabulate, zeros } from './matrix.ts';
import { type Random, seededRandom } from './random.ts';
import { addScaled, dot, norm, scaled } from './vector.ts';

/** A symmetric matrix that is cheaper to multiply by than to form. */
export interface Implicit {
  readonly rows: number;
  /** out ← block · A */
  times(block: Matrix, out: Matrix): Matrix;
  formed(): Matrix;
}

export function asImplicit(a: Matrix | Implicit): Implicit {
  if ('times' in a) return a;
  const fixed = constant(a);
  return { rows: a.rows, times: (block, out) => multiply(block, fixed, out), formed: () => a };
}

/** The best estimates of eigenpairs that a Krylov space holds. They are good until the space grows. */
export interface RitzPairs {
  /** Descending. */
  readonly values: Float64Array;
  /** ‖Av − λv‖ of pair k. */
  residual(k: number): number;
  /** How many eigenvalues pair k stands for, by Gauss quadrature on the random first block. */
  multiplicity(k: number): number;
  leading(count: number): Eigen;
}

export interface KrylovSpace {
  readonly size: number;
  ritzPairs(): RitzPairs;
}

/** A row that keeps less of its length than this was in the span of the others. */
const DEPENDENT: number = 1e-13;

/** Takes from each row of `block` its part in the orthonormal `basis`, and returns the sizes of those parts. */
function projectOut(basis: Matrix, block: Matrix): Matrix {
  const parts = multiply(block, basis, zeros(block.rows, basis.rows), { transposeB: true });
  if (basis.rows > 0) multiply(parts, basis, block, { alpha: -1, beta: 1 });
  return parts;
}

/** Makes the rows orthonormal, and orthogonal to `basis`. A dependent row gives way to a random one. */
function orthonormalise(basis: Matrix, block: Matrix, random: Random): void {
  const rows = Array.from({ length: block.rows }, (_, k) => rowOf(block, k));
  // Cancellation magnifies rounding, so a round in which a row shrinks much is followed by another.
  for (let leastKept = 0; leastKept < 0.1; ) {
    const lengths = rows.map(norm);
    projectOut(basis, block);
    leastKept = 1;
    for (const [k, row] of rows.entries()) {
      for (let j = 0; j < k; j++) addScaled(row, -dot(row, rows[j]), rows[j]);
      const kept = norm(row) / lengths[k] || 0;
      if (kept < DEPENDENT) for (let i = 0; i < row.length; i++) row[i] = random.normal();
      scaled(row, 1 / norm(row), row);
      leastKept = Math.min(leastKept, kept);
    }
  }
}

/**
 * Block Lanczos on a symmetric matrix, with full reorthogonalisation: each space has `width` more vectors than the
 * last, at the cost of one product. If `isCentred`, it works on the vectors that sum to zero, and so on JAJ.
 * The last space has at most `limit` vectors, which must be fewer than the order of the matrix.
 */
export function* krylovSpaces(
  a: Matrix | Implicit,
  width: number,
  limit: number,
  isCentred: boolean,
): Generator<KrylovSpace> {
  const { rows: n, times } = asImplicit(a);
  const random = seededRandom(1);
  const first = Number(isCentred);
  const basis = zeros(first + limit, n);
  if (isCentred) rowOf(basis, 0).fill(1 / Math.sqrt(n));
  const compressed = zeros(limit);
  const next = tabulate(width, n, random.normal);

  for (let size = width; size <= limit; size += width) {
    const block = rowsOf(basis, first + size - width, first + size);
    block.data.set(next.data);
    orthonormalise(rowsOf(basis, 0, first + size - width), block, random);
    const parts = projectOut(rowsOf(basis, 0, first + size), times(block, next));
    for (let k = 0; k < width; k++) rowOf(compressed, size - width + k).set(rowOf(parts, k).subarray(first));

    const ritzPairs = (): RitzPairs => {
      const { values, vectors } = symmetricEigen(tabulate(size, size, (i, j) => compressed.data[i * limit + j]));
      const partOf = (k: number, from: number): Float64Array => rowOf(vectors, k).subarray(from, from + width);
      const spanned = rowsOf(basis, first, first + size);
      return {
        values,
        residual: (k) =>
          norm(multiply({ rows: 1, cols: width, data: partOf(k, size - width) }, next, zeros(1, n)).data),
        multiplicity: (k) => ((n - first) / width) * norm(partOf(k, 0)) ** 2,
        leading: (count) => ({
          values: values.slice(0, count),
          vectors: multiply(rowsOf(vectors, 0, count), spanned, zeros(count, n)),
        }),
      };
    };
    yield { size, ritzPairs };
  }
}
