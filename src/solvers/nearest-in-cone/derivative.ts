import { constant } from '../../linalg/constant.ts';
import { type Eigen, multiply } from '../../linalg/dense.ts';
import { type Matrix, rowsOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { countAbove } from '../../optimize/psd-projection.ts';

/**
 * How the part of a matrix on one side of its spectrum moves along a symmetric H: by the symmetric part of
 * SᵀW, with W = (Ω ∘ SHUᵀ)U. The rows of U are the eigenvectors, and those of S the side's. Ω is 1 within the side,
 * and 2λₛ/(λₛ − λₜ) across. The other side's part moves by the rest of H.
 */
export interface SideDerivative {
  readonly isPositive: boolean;
  readonly side: Matrix;
  /** Overwrites SH with W. */
  respond(product: Matrix): Matrix;
  /** S and W for the squares of U, or of UB for some orthonormal B. Their product is near the derivative's diagonal in that basis. */
  squares(coordinates?: Matrix): readonly [Matrix, Matrix];
}

/** Beside a negative eigenvalue this many times the largest, the positive part would be lost in subtracting. */
const LOPSIDED: number = 100;

/** Takes the smaller side; on a face the positive one, since there the two parts do not add up to the matrix. */
export function sideDerivative({ values, vectors }: Eigen): SideDerivative {
  const rank = countAbove(values);
  const isPositive =
    2 * rank <= values.length || vectors.rows < vectors.cols || values[values.length - 1] < -LOPSIDED * values[0];
  const [from, to] = isPositive ? [0, rank] : [rank, values.length];
  const ratios = tabulate(to - from, values.length, (s, t) =>
    t >= from && t < to ? 1 : (2 * values[from + s]) / (values[from + s] - values[t]),
  );
  const all = constant(vectors);
  const cross = zeros(ratios.rows, ratios.cols);
  return {
    isPositive,
    side: rowsOf(vectors, from, to),
    respond: (product) => {
      const { data } = multiply(product, all, cross, { transposeB: true });
      for (let at = 0; at < data.length; at++) data[at] *= ratios.data[at];
      return multiply(cross, all, product);
    },
    squares: (coordinates = vectors) => {
      const squared = { ...coordinates, data: coordinates.data.map((entry) => entry * entry) };
      return [rowsOf(squared, from, to), multiply(ratios, squared, zeros(ratios.rows, squared.cols))];
    },
  };
}
