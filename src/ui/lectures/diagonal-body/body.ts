import { clamp } from '../../plot/motion.ts';
import { length, sample, type Vec3 } from '../../scenes/geometry/space.ts';
import { patch, type Surface } from '../../scenes/geometry/surface.ts';

/** The entries (1, 2), (1, 3) and (2, 3) of F̄ in the thesis's Example 5.3.1. */
export const OFF_DIAGONAL: Vec3 = [2, 3, 2];

const [P, Q, R]: Vec3 = OFF_DIAGONAL;

/** The one diagonal at which the matrix has rank one. */
export const CORNER: Vec3 = [(P * Q) / R, (P * R) / Q, (Q * R) / P];

/** The diagonals x ≤ bounds that make F̄ + diag x semidefinite. */
export interface Body {
  /** Where the matrix is singular. */
  readonly curved: Surface;
  /** Where x₁, x₂ and x₃ are at their bounds: three convex polygons. */
  readonly faces: readonly (readonly Vec3[])[];
  /** Of x₂, on the curved part. */
  readonly contours: readonly { level: number; points: readonly Vec3[] }[];
}

const HALF_COLUMNS: number = 20;
const HALF_ROWS: number = 16;
const CONTOUR_SPACING: number = 0.25;

/** The x₂ at which the determinant vanishes; infinite where no x₂ is enough. */
function leastSecond(first: number, third: number): number {
  const minor = first * third - Q * Q;
  return minor > 0 ? (R * R * first + P * P * third - 2 * P * Q * R) / minor : Infinity;
}

/** From `from` to `to` by way of `middle` at t = ½, slowly there: the surface bends most near its corner. */
function through(from: number, middle: number, to: number, t: number): number {
  const pivot = clamp(middle, from, to);
  return pivot + (2 * t - 1) ** 2 * ((t < 0.5 ? from : to) - pivot);
}

/** The contour at this level is a hyperbola; t runs from 0 at the bound on x₃ to 1 at the bound on x₁. */
function onContour(bounds: Vec3, level: number, t: number): Vec3 {
  const [firstShift, thirdShift] = [(P * P) / level, (R * R) / level];
  const product = (Q - (P * R) / level) ** 2;
  const [firstRoom, thirdRoom] = [bounds[0] - firstShift, bounds[2] - thirdShift];
  const [from, to] = [product / thirdRoom - thirdRoom, firstRoom - product / firstRoom];
  const difference = through(from, 0, to, t);
  const total = Math.sqrt(difference ** 2 + 4 * product);
  return [firstShift + (total + difference) / 2, level, thirdShift + (total - difference) / 2];
}

function outwardNormal([x, y, z]: Vec3): Vec3 {
  const falling: Vec3 = [R * R - y * z, Q * Q - x * z, P * P - x * y];
  return length(falling) > 1e-9 ? falling : [-1, -1, -1];
}

/** Nothing when the bounds leave no volume. */
export function bodyWithin(bounds: Vec3): Body | undefined {
  // Just above the lowest point, since a bound that passes through the corner leaves no room exactly there.
  const lowest = leastSecond(bounds[0], bounds[2]) + 1e-9;
  if (!(lowest < bounds[1])) return undefined;
  const at = (across: number, up: number): Vec3 => onContour(bounds, through(lowest, CORNER[1], bounds[1], up), across);
  const side = (across: number): Vec3[] => sample(0, 1, 2 * HALF_ROWS, (up) => at(across, up));
  const contour = (level: number): Vec3[] => sample(0, 1, 2 * HALF_COLUMNS, (t) => onContour(bounds, level, t));
  const count = Math.floor(bounds[1] / CONTOUR_SPACING);
  const levels = sample(0, count * CONTOUR_SPACING, count, (level) => level);
  return {
    curved: patch(2 * HALF_COLUMNS, 2 * HALF_ROWS, (u, v) => ({ point: at(u, v), normal: outwardNormal(at(u, v)) })),
    faces: [side(1), contour(bounds[1]), side(0)].map((edge) => [bounds, ...edge]),
    contours: [CORNER[1], ...levels]
      .filter((level) => level > lowest && level < bounds[1])
      .map((level) => ({ level, points: contour(level) })),
  };
}
