import { convexHull, cross, heading, minus, type Point, plus, times, turned } from '../../optimize/plane-points.ts';
import type { PlaneSet } from '../../optimize/plane-sets.ts';
import type { Extent } from './view.ts';

const CIRCLE: readonly Point[] = Array.from({ length: 90 }, (_, i) => heading(4 * i));
/** Beyond any figure's edge. */
const FAR: number = 60;

export function cornersOf({ x, y }: Extent): Point[] {
  return [
    [x[0], y[0]],
    [x[1], y[0]],
    [x[1], y[1]],
    [x[0], y[1]],
  ];
}

export const closed = (outline: readonly Point[]): Point[] => [...outline, ...outline.slice(0, 1)];

/** An arc, anticlockwise between two angles in degrees. */
export function arc(centre: Point, radius: number, from: number, to: number): Point[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(to - from) / 3));
  return Array.from({ length: pieces + 1 }, (_, i) =>
    plus(centre, times(radius, heading(from + ((to - from) * i) / pieces))),
  );
}

function centredOutline(set: PlaneSet): Point[] {
  switch (set.kind) {
    case 'line':
      return [-FAR, FAR].map((reach) => times(reach, heading(set.angle)));
    case 'half-plane':
      return cornersOf({ x: [-FAR, FAR], y: [-FAR, 0] }).map((corner) => turned(corner, set.angle));
    case 'disc':
      return CIRCLE.map((point) => times(set.radius, point));
    case 'box':
      return cornersOf({ x: [-set.radii[0], set.radii[0]], y: [-set.radii[1], set.radii[1]] });
    case 'ellipse':
      return CIRCLE.map(([x, y]) => turned([set.radii[0] * x, set.radii[1] * y], set.angle));
    case 'polygon':
      return convexHull(set.corners);
  }
}

/** A polygon, anticlockwise, that is the set as far as a figure can show. */
export function outlineOf(set: PlaneSet): Point[] {
  return centredOutline(set).map((point) => plus(set.at, point));
}

/** The common part of two convex polygons, by Sutherland and Hodgman's clipping. */
export function commonPart(polygon: readonly Point[], window: readonly Point[]): readonly Point[] {
  // Two curved sets make thousands of tests a frame, so the corners lie flat: x, y, x, y.
  let [kept, clipped] = [0, 1].map(() => new Float64Array(4 * (polygon.length + window.length)));
  let size = 2 * polygon.length;
  for (const [k, point] of polygon.entries()) kept.set(point, 2 * k);
  for (const [i, from] of window.entries()) {
    const [across, up] = minus(window[(i + 1) % window.length], from);
    const offset = across * from[1] - up * from[0];
    let filled = 0;
    for (let at = 0; at < size; at += 2) {
      const next = (at + 2) % size;
      const depth = across * kept[at + 1] - up * kept[at] - offset;
      const nextDepth = across * kept[next + 1] - up * kept[next] - offset;
      if (depth >= 0) {
        clipped[filled++] = kept[at];
        clipped[filled++] = kept[at + 1];
      }
      if (depth * nextDepth >= 0) continue;
      const share = depth / (depth - nextDepth);
      clipped[filled++] = kept[at] + share * (kept[next] - kept[at]);
      clipped[filled++] = kept[at + 1] + share * (kept[next + 1] - kept[at + 1]);
    }
    [kept, clipped, size] = [clipped, kept, filled];
  }
  return Array.from({ length: size / 2 }, (_, k): Point => [kept[2 * k], kept[2 * k + 1]]);
}

/** Nothing for a polygon without area. */
export function centroidOf(polygon: readonly Point[]): Point | undefined {
  let weight = 0;
  let moment: Point = [0, 0];
  for (const [i, from] of polygon.entries()) {
    const to = polygon[(i + 1) % polygon.length];
    weight += cross(from, to);
    moment = plus(moment, times(cross(from, to), plus(from, to)));
  }
  return weight > 1e-6 ? times(1 / (3 * weight), moment) : undefined;
}
