import { clamp } from '../../plot/motion.ts';

export type Vec3 = readonly [number, number, number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const UNIT_AXES: readonly [Vec3, Vec3, Vec3] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** a + factor·b. */
export function plus(a: Vec3, b: Vec3, factor: number = 1): Vec3 {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function minus(a: Vec3, b: Vec3): Vec3 {
  return plus(a, b, -1);
}

export function times(a: Vec3, factor: number): Vec3 {
  return plus(ORIGIN, a, factor);
}

export function inner(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function length(a: Vec3): number {
  return Math.hypot(...a);
}

export function separation(a: Vec3, b: Vec3): number {
  return length(minus(a, b));
}

/** The zero vector stays zero. */
export function unit(a: Vec3): Vec3 {
  return times(a, 1 / (length(a) || 1));
}

export function between(a: Vec3, b: Vec3, share: number): Vec3 {
  return plus(a, minus(b, a), share);
}

/** The point with these coordinates in the given basis. */
export function combine(basis: readonly Vec3[], coordinates: readonly number[]): Vec3 {
  return coordinates.reduce<Vec3>((sum, coordinate, i) => plus(sum, basis[i], coordinate), ORIGIN);
}

/** Two unit vectors that make a right-handed frame with `normal`; the first is as near to `hint` as can be. */
export function perpendiculars(normal: Vec3, hint: Vec3 = UNIT_AXES[0]): [Vec3, Vec3] {
  const axis = unit(normal);
  const usable = [hint, ...UNIT_AXES].find((direction) => length(cross(axis, direction)) > 1e-6) ?? hint;
  const second = unit(cross(axis, usable));
  return [cross(second, axis), second];
}

export function pointAt(triples: ArrayLike<number>, index: number = 0): Vec3 {
  return [triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]];
}

export function pointsOf(triples: ArrayLike<number>): Vec3[] {
  return Array.from({ length: Math.floor(triples.length / 3) }, (_, index) => pointAt(triples, index));
}

/** The values of `at` from `from` to `to` in so many equal steps, both ends included. */
export function sample<Value>(from: number, to: number, steps: number, at: (t: number) => Value): Value[] {
  return Array.from({ length: steps + 1 }, (_, step) => at(from + ((to - from) * step) / steps));
}

/** The nearest point with every coordinate between `least` and `most`. */
export function confined([x, y, z]: Vec3, least: number, most: number): Vec3 {
  return [clamp(x, least, most), clamp(y, least, most), clamp(z, least, most)];
}

/** `point` turned about the unit vector `axis`, anticlockwise as seen from its tip. */
export function rotated(point: Vec3, axis: Vec3, angle: number): Vec3 {
  const cosine = Math.cos(angle);
  return combine([point, cross(axis, point), axis], [cosine, Math.sin(angle), (1 - cosine) * inner(axis, point)]);
}

/** The circle about `centre` in the plane with this normal. */
export function circle(centre: Vec3, normal: Vec3, radius: number): Vec3[] {
  const plane = perpendiculars(normal);
  return sample(0, 2 * Math.PI, 72, (angle) =>
    plus(centre, combine(plane, [Math.cos(angle), Math.sin(angle)]), radius),
  );
}

/** A ball that holds the points, about the middle of their bounding box. */
export function boundingBall(points: readonly Vec3[]): { centre: Vec3; radius: number } {
  if (points.length === 0) return { centre: ORIGIN, radius: 0 };
  const extreme = (pick: (a: number, b: number) => number): Vec3 =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  const centre = between(extreme(Math.min), extreme(Math.max), 0.5);
  return { centre, radius: points.reduce((most, point) => Math.max(most, separation(point, centre)), 0) };
}
