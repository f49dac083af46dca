import { type Eigen, symmetricEigen } from './dense.ts';
import { asImplicit, type Implicit, krylovSpaces } from './lanczos.ts';
import { copyOf, type Matrix, rowOf, rowsOf, tabulate } from './matrix.ts';
import { maxAbs, sum } from './vector.ts';

export interface LeadingOptions {
  /** Those of JAJ, with J = I − eeᵀ/n, among the vectors that sum to zero. There are n − 1 of them. */
  readonly isCentred?: boolean;
  /** Of each residual ‖Av − λv‖, as a share of the matrix's norm. */
  readonly tolerance?: number;
}

/** A Krylov space of this share of the order costs about as much as the dense solver, which then takes over. */
const LARGEST_SPACE: number = 1 / 3;
/** Too few blocks would seldom converge. */
const FEWEST_BLOCKS: number = 8;
/** Convergence is tested each time that the space has grown by this factor. */
const GROWTH: number = 1.15;

/** JAJ − c·eeᵀ, with c so large that e comes last among the eigenvectors. */
function centredWithoutOnes(a: Matrix): Matrix {
  const { rows: n, data } = a;
  const means = Float64Array.from({ length: n }, (_, i) => sum(rowOf(a, i)) / n);
  const common = sum(means) / n - (2 * maxAbs(data) || 1);
  return tabulate(n, n, (i, j) => data[i * n + j] - means[i] - means[j] + common);
}

/** The `count` algebraically largest eigenpairs of a symmetric matrix, scaled to about 1; all if there are fewer. */
export function leadingEigenpairs(a: Matrix | Implicit, count: number, options: LeadingOptions = {}): Eigen {
  const { isCentred = false, tolerance = 1e-10 } = options;
  const wanted = Math.min(count, a.rows - Number(isCentred));
  // A block finds as many copies of an eigenvalue as it is wide, and the product kernel takes rows in fours.
  const width = 4 * Math.ceil((wanted + 1) / 4);
  const limit = Math.floor(LARGEST_SPACE * a.rows);
  if (limit >= FEWEST_BLOCKS * width) {
    let testedAt = width;
    for (const { size, ritzPairs } of krylovSpaces(a, width, limit, isCentred)) {
      if (size < GROWTH * testedAt) continue;
      testedAt = size;
      const { values, residual, leading } = ritzPairs();
      const slack = tolerance * maxAbs(values);
      if (values.subarray(0, wanted).every((_, k) => residual(k) <= slack)) return leading(wanted);
    }
  }
  const whole = asImplicit(a).formed();
  const { values, vectors } = symmetricEigen(isCentred ? centredWithoutOnes(whole) : whole);
  const rounding = isCentred ? 2 * Number.EPSILON * maxAbs(values) : 0;
  const leading = values.slice(0, wanted).map((value) => (Math.abs(value) > rounding ? value : 0));
  return { values: leading, vectors: copyOf(rowsOf(vectors, 0, wanted)) };
}
