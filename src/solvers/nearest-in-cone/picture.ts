import type { Eigen } from '../../linalg/dense.ts';
import { krylovSpaces } from '../../linalg/lanczos.ts';
import { type Matrix, rowOf } from '../../linalg/matrix.ts';
import { addMatrixTimes } from '../../linalg/matrix-vector.ts';
import { dot, scaled } from '../../linalg/vector.ts';
import { LEADING_AXES, type Picture } from '../method.ts';
import { coordinatesOf } from './axes.ts';
import type { ConeProof } from './certificate.ts';
import { type Cone, createConeEigen, isThin } from './cones.ts';
import type { ConePoint, FixedDiagonal } from './model.ts';

export type Plane = readonly [Float64Array, Float64Array];

/** The eigenvectors of the largest and the least eigenvalue; zero where there are too few. */
export function extremeDirections({ vectors }: Eigen): Plane {
  const direction = (k: number, exists: boolean): Float64Array =>
    exists ? rowOf(vectors, k).slice() : new Float64Array(vectors.cols);
  return [direction(0, vectors.rows > 0), direction(vectors.rows - 1, vectors.rows > 1)];
}

/** Σ weight(k)·vₖvₖᵀ over the rows of `vectors`, seen on the plane, as (x, y, z) of [x z; z y]. */
export function compress(vectors: Matrix, [first, second]: Plane, weight: (k: number) => number): number[] {
  let [x, y, z] = [0, 0, 0];
  for (let k = 0; k < vectors.rows; k++) {
    const along = dot(rowOf(vectors, k), first);
    const across = dot(rowOf(vectors, k), second);
    x += weight(k) * along * along;
    y += weight(k) * across * across;
    z += weight(k) * along * across;
  }
  return [x, y, z];
}

/** base + Diag(shift) on the plane, in the same form. */
function compressShifted(base: Matrix, shift: Float64Array, [first, second]: Plane): number[] {
  const [alongFirst, alongSecond] = [first, second].map((direction) => {
    const image = direction.map((entry, i) => shift[i] * entry);
    addMatrixTimes(image, 1, base, direction);
    return image;
  });
  return [dot(first, alongFirst), dot(second, alongSecond), dot(first, alongSecond)];
}

const ROUGH_ABOVE: number = 120;

/** The same for every method. Any plane shows the cone, so for large data roughly extreme directions serve. */
function viewingPlane(base: Matrix, cone: Cone): Plane {
  const n = base.rows;
  if (n <= ROUGH_ABOVE) return extremeDirections(cone.decompose(base, createConeEigen(cone, n)));
  const spaces = [...krylovSpaces(base, 4, 8, cone.dimension < n)];
  const { size, ritzPairs } = spaces[spaces.length - 1];
  return extremeDirections(ritzPairs().leading(size));
}

/** `scale` turns an eigenvalue of `base` into the user's units; `feasibleAxes` repairs a proof's axes, if they need it. */
export function conePicture(
  { base, cone, unit }: FixedDiagonal,
  scale: number,
  feasibleAxes: (axes: Matrix) => Matrix = (axes) => axes,
): (point: ConePoint, proof: ConeProof) => Picture {
  let plane: Plane | undefined;
  return (point, proof) => {
    plane ??= viewingPlane(base, cone);
    const axes = feasibleAxes(proof.axes);
    const picture = {
      rank: axes.rows,
      diagonal: scaled(proof.shift, unit),
      coordinates: coordinatesOf(axes, Math.sqrt(scale), LEADING_AXES),
    };
    if ('axes' in point) {
      const inside = compress(axes, plane, () => scale);
      return { ...picture, spectrum: scaled(proof.spectrum, scale), cone: Float64Array.from(inside) };
    }
    const spectrum = scaled(point.projected.values, scale);
    const outside = isThin(point.projected)
      ? compressShifted(base, proof.shift, plane).map((entry) => scale * entry)
      : compress(point.projected.vectors, plane, (k) => spectrum[k]);
    const inside = compress(point.projected.vectors, plane, (k) => Math.max(spectrum[k], 0));
    return { ...picture, spectrum, cone: Float64Array.from([...outside, ...inside]) };
  };
}
