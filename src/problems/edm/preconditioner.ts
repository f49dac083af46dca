import { multiply, sumOuterProducts, symmetricEigen } from '../../linalg/dense.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { addColumnProducts } from '../../linalg/matrix-vector.ts';
import type { LinearMap } from '../../optimize/inverse-hessian.ts';
import { centredAxes } from '../../solvers/nearest-in-cone/axes.ts';
import type { Placement } from './parametrisations.ts';

/**
 * For centred points X, the Gauss–Newton Hessian of φ in point i alone is 16(XXᵀ + n·xᵢxᵢᵀ). This inverts it for
 * every point at once, with a shift for the residuals, whose squares sum to `misfit`. Without it,
 * short axes would converge far more slowly than long ones.
 */
export function pointwiseInverse(axes: Matrix, misfit: number): LinearMap {
  const { rows: rank, cols: n } = axes;
  const shift = 8 * Math.sqrt(misfit / n) + Number.EPSILON;
  const centred = centredAxes(axes);
  const { values, vectors } = symmetricEigen(multiply(centred, centred, zeros(rank), { transposeB: true }));
  const inverses = values.map((value) => 1 / (16 * Math.max(value, 0) + shift));
  const common = sumOuterProducts(vectors, inverses, zeros(rank));
  const images = multiply(common, centred, zeros(rank, n));
  const reach = new Float64Array(n);
  addColumnProducts(centred, images, reach);

  // The term of rank one is inverted by Sherman and Morrison's formula.
  return (given, out) => {
    multiply(common, { ...axes, data: given }, { ...axes, data: out });
    const shares = new Float64Array(n);
    addColumnProducts({ ...axes, data: given }, images, shares);
    for (let i = 0; i < n; i++) shares[i] /= reach[i] + 1 / (16 * n);
    for (let k = 0, at = 0; k < rank; k++) for (let i = 0; i < n; i++, at++) out[at] -= shares[i] * images.data[at];
  };
}

/** With gaps a point is held by its own known pairs alone, and its curvature is about 16Σfᵢⱼ / r along any axis. */
export function networkInverse({ rows: n, data: squared }: Matrix, rank: number): LinearMap {
  const curvatures = new Float64Array(n).fill(Number.EPSILON);
  for (let at = 0; at < n * n; at++) if (squared[at] > 0) curvatures[at % n] += (16 * squared[at]) / rank;
  return (given, out) => {
    for (let at = 0; at < given.length; at++) out[at] = given[at] / curvatures[at % n];
  };
}

/** The rows and columns of a map on all coordinates that belong to a placement's variables. */
export function amongVariables(map: LinearMap, { axes, variables }: Placement): LinearMap {
  if (variables.length === axes.data.length) return map;
  const [whole, image] = [0, 1].map(() => new Float64Array(axes.data.length));
  return (x, out) => {
    for (let v = 0; v < x.length; v++) whole[variables[v]] = x[v];
    map(whole, image);
    for (let v = 0; v < x.length; v++) out[v] = image[variables[v]];
  };
}
