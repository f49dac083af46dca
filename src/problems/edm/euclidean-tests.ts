import { symmetricEigenvalues } from '../../linalg/dense.ts';
import { type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import { maxAbs, norm, scaled } from '../../linalg/vector.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { householderBlock } from '../../solvers/nearest-in-cone/cones.ts';
import { countMissingPairs } from '../../solvers/points/missing.ts';
import { type SimplexTest, testSimplices } from './cayley-menger.ts';
import { writtenPrecision } from './precision.ts';
import { schoenbergMatrix } from './starts.ts';
import { type TriangleTest, testTriangles } from './triangles.ts';

/**
 * `exact`: to machine precision. `rounding`: but for the digits that the data were written with.
 * `nearly`: the negative eigenvalues hold under 1% of the spectrum. `incomplete`: pairs are missing.
 */
export type Verdict = 'exact' | 'rounding' | 'nearly' | 'not' | 'incomplete';

/** The signs of a symmetric matrix's eigenvalues, with those within machine precision counted as zero. */
export interface InertiaTest {
  readonly order: number;
  readonly positive: number;
  readonly zero: number;
  readonly negative: number;
  /** The eigenvalue that must not be negative: the least, or for the bordered matrix the second least. */
  readonly deciding: number;
  readonly passes: boolean;
}

export interface EuclideanTests {
  readonly verdict: Verdict;
  /** Of the Gram matrix −½JFJ on the vectors that sum to zero: n − 1 values, descending. Empty if `incomplete`. */
  readonly spectrum: Float64Array;
  /** Σ|negative eigenvalues| / Σ|eigenvalues|. */
  readonly negativeShare: number;
  /** An eigenvalue no larger than this could be noise: rounding, or else the size of the most negative one. */
  readonly noiseLevel: number;
  /** How many eigenvalues exceed `noiseLevel`. For Euclidean data, the embedding dimension. */
  readonly dimension: number;
  /** The leading block of Q(−F/2)Q is semidefinite. The three matrix tests are absent if `incomplete`. */
  readonly householder?: InertiaTest;
  /** The inner products about the first item are semidefinite. Absent above `MATRIX_TESTS_UP_TO` items. */
  readonly schoenberg?: InertiaTest;
  /** [−F ce; ceᵀ 0], with c the largest entry of F, has just one negative eigenvalue. Absent as `schoenberg` is. */
  readonly bordered?: InertiaTest;
  /** One entry for each number of corners from 3. Absent above `CAYLEY_MENGER_UP_TO` items, or if `incomplete`. */
  readonly cayleyMenger?: readonly SimplexTest[];
  readonly triangles: TriangleTest;
}

/** The matrix tests are equivalent, so a large problem takes only one. */
export const MATRIX_TESTS_UP_TO: number = 600;
export const CAYLEY_MENGER_UP_TO: number = 12;

const NEARLY: number = 0.01;
/** Whole numbers such as 1, 2, 3 are not rounded measurements: rounding explains at most this share of the largest eigenvalue. */
const MOST_ROUNDING: number = 2e-3;
/** A negative eigenvalue below this share of the largest is rounding to some seven digits. */
const SINGLE_PRECISION: number = 1e-6;

function machineLevel(values: Float64Array): number {
  return 8 * Math.sqrt(values.length) * Number.EPSILON * norm(values);
}

function inertiaOf(values: Float64Array, scale: number, allowed: number = 0): InertiaTest {
  const level = machineLevel(values);
  const order = values.length;
  const positive = countAbove(values, level);
  const negative = values.filter((value) => value < -level).length;
  const deciding = scale * (values.at(-1 - allowed) ?? 0);
  return { order, positive, zero: order - positive - negative, negative, deciding, passes: negative === allowed };
}

function equivalentTests(base: Matrix, scale: number): Pick<EuclideanTests, 'schoenberg' | 'bordered'> {
  const n = base.rows;
  const products = schoenbergMatrix(base);
  const schoenberg = tabulate(n - 1, n - 1, (i, j) => products.data[(i + 1) * n + j + 1]);
  const bordered = tabulate(n + 1, n + 1, (i, j) => (i < n && j < n ? 2 * base.data[i * n + j] : Number(i !== j)));
  return {
    schoenberg: inertiaOf(symmetricEigenvalues(schoenberg), scale),
    bordered: inertiaOf(symmetricEigenvalues(bordered), scale, 1),
  };
}

type Grade = Pick<EuclideanTests, 'verdict' | 'negativeShare' | 'noiseLevel'>;

function grade(squared: Matrix, spectrum: Float64Array, machine: number): Grade {
  const depth = -(spectrum.at(-1) ?? 0);
  if (depth <= machine) return { verdict: 'exact', negativeShare: 0, noiseLevel: machine };
  const negative = spectrum.reduce((total, value) => total - Math.min(value, 0), 0);
  const negativeShare = negative / spectrum.reduce((total, value) => total + Math.abs(value), 0);
  const written = Math.min(writtenPrecision(squared), MOST_ROUNDING * spectrum[0]);
  if (depth <= Math.max(written, SINGLE_PRECISION * spectrum[0])) {
    return { verdict: 'rounding', negativeShare, noiseLevel: Math.max(written, 3 * depth) };
  }
  return { verdict: negativeShare < NEARLY ? 'nearly' : 'not', negativeShare, noiseLevel: depth };
}

/** The eigenvalues of classical scaling: `values` are those of `base`, which is −F/2 over `scale`. */
export function gramSpectrum(squared: Matrix): {
  scale: number;
  base: Matrix;
  values: Float64Array;
  spectrum: Float64Array;
} {
  const scale = maxAbs(squared.data) || 1;
  const base = { ...squared, data: squared.data.map((value) => -value / scale / 2) };
  const values = symmetricEigenvalues(householderBlock(base, zeros(squared.rows - 1)));
  return { scale, base, values, spectrum: scaled(values, scale) };
}

/** Whether a symmetric matrix of squared distances, NaN where missing, comes from points in some Euclidean space. */
export function testEuclidean(squared: Matrix): EuclideanTests {
  const n = squared.rows;
  const triangles = testTriangles(squared);
  if (countMissingPairs(squared) > 0) {
    const nothing = { spectrum: new Float64Array(0), negativeShare: 0, noiseLevel: 0, dimension: 0 };
    return { verdict: 'incomplete', ...nothing, triangles };
  }
  const { scale, base, values, spectrum } = gramSpectrum(squared);
  const graded = grade(squared, spectrum, scale * machineLevel(values));
  return {
    ...graded,
    spectrum,
    dimension: countAbove(spectrum, graded.noiseLevel),
    householder: inertiaOf(values, scale),
    ...(n <= MATRIX_TESTS_UP_TO && equivalentTests(base, scale)),
    ...(n <= CAYLEY_MENGER_UP_TO && { cayleyMenger: testSimplices(squared) }),
    triangles,
  };
}
