import { multiply, sumOuterProducts, triangularInverse } from '../../linalg/dense.ts';
import { identity, type Matrix, transposed, zeros } from '../../linalg/matrix.ts';
import { scaled } from '../../linalg/vector.ts';
import { type DiagonalData, isNearlySingular } from './data.ts';

/** Coordinates for the interior-point method, in which the constraint reads B(G − diag θ)Bᵀ ⪰ 0. */
export interface Frame {
  /** BGBᵀ */
  readonly constant: Matrix;
  /** out ← out − B diag(d) Bᵀ */
  subtract(d: Float64Array, out: Matrix): Matrix;
  /** out ← out + B diag(d) Bᵀ a */
  addProduct(d: Float64Array, a: Matrix, out: Matrix): void;
  /** aB, which may be a itself. */
  timesBasis(a: Matrix): Matrix;
  /** BᵀaB for a symmetric a, which may be a itself. */
  inItems(a: Matrix): Matrix;
}

/** B = I: every operation is O(n²) or free. */
function plainFrame({ n, matrix }: DiagonalData): Frame {
  return {
    constant: matrix,
    subtract: (d, out) => {
      for (let i = 0; i < n; i++) out.data[i * (n + 1)] -= d[i];
      return out;
    },
    addProduct: (d, a, out) => {
      for (let i = 0; i < n; i++) for (let j = i * n; j < (i + 1) * n; j++) out.data[j] += d[i] * a.data[j];
    },
    timesBasis: (a) => a,
    inItems: (a) => a,
  };
}

/** B = L⁻¹ with G = LLᵀ: the same iterates for more products, and without the conditioning of G. */
function whitenedFrame({ n, factor }: DiagonalData): Frame {
  const basis = triangularInverse(factor, zeros(n));
  const columns = transposed(basis);
  const work = zeros(n);
  return {
    constant: identity(n),
    subtract: (d, out) => sumOuterProducts(columns, scaled(d, -1), out, 1),
    addProduct: (d, a, out) => {
      multiply(sumOuterProducts(columns, d, work), a, out, { beta: 1 });
    },
    timesBasis: (a) => multiply(a, basis, zeros(n)),
    inItems: (a) => multiply(columns, multiply(a, basis, work), zeros(n)),
  };
}

export function frameFor(data: DiagonalData): Frame {
  return isNearlySingular(data) ? whitenedFrame(data) : plainFrame(data);
}
