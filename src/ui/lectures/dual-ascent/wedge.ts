import { cross, heading, inner, minus, type Point, plus, times } from '../../../optimize/plane-points.ts';
import type { PlaneSet } from '../../../optimize/plane-sets.ts';

/** The problem: the point nearest to `start` in two half-planes aᵢ·x ≤ 0, which meet in a wedge below the origin. */
export interface Wedge {
  /** Its opening, in degrees. */
  readonly angle: number;
  readonly start: Point;
}

/** The unit vectors a₁ and a₂. */
export function normalsOf({ angle }: Wedge): [Point, Point] {
  return [heading(angle / 2), heading(180 - angle / 2)];
}

export function setsOf({ angle }: Wedge): PlaneSet[] {
  return [angle / 2 - 90, 90 - angle / 2].map((edge) => ({ kind: 'half-plane', at: [0, 0], angle: edge }));
}

/** x(λ) = f − λ₁a₁ − λ₂a₂, which minimises the Lagrangian. */
export function primalOf(wedge: Wedge, multipliers: Point): Point {
  const [first, second] = normalsOf(wedge);
  return minus(wedge.start, plus(times(multipliers[0], first), times(multipliers[1], second)));
}

/** The Lagrangian at x(λ) comes to ½‖f‖² − ½‖x(λ)‖², since both edges pass through the origin. */
export function dualValue(wedge: Wedge, multipliers: Point): number {
  const point = primalOf(wedge, multipliers);
  return (inner(wedge.start, wedge.start) - inner(point, point)) / 2;
}

/** Slides a point straight down until it is in both half-planes. */
export function feasibleBelow(wedge: Wedge, point: Point): Point {
  const drop = Math.max(0, ...normalsOf(wedge).map((normal) => inner(normal, point) / normal[1]));
  return [point[0], point[1] - drop];
}

/** ½‖x − f‖² at the feasible point below x(λ). */
export function primalValue(wedge: Wedge, multipliers: Point): number {
  const way = minus(feasibleBelow(wedge, primalOf(wedge, multipliers)), wedge.start);
  return inner(way, way) / 2;
}

/** The multipliers, of either sign, whose x(λ) lies at this distance from the origin: a contour of the dual function. */
export function contourOf(wedge: Wedge, radius: number): PlaneSet {
  const [first, second] = normalsOf(wedge);
  const at = times(1 / cross(first, second), [cross(wedge.start, second), cross(first, wedge.start)]);
  const overlap = inner(first, second);
  return { kind: 'ellipse', at, angle: 45, radii: [radius / Math.sqrt(1 + overlap), radius / Math.sqrt(1 - overlap)] };
}
