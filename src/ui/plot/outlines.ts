import {
  along,
  convexHull,
  cross,
  heading,
  minus,
  type Point,
  plus,
  times,
  turned,
} from '../../optimize/plane-points.ts';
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
  let kept = polygon;
  for (const [i, from] of window.entries()) {
    const edge = minus(window[(i + 1) % window.length], from);
    const depthOf = (point: Point): number => edge[0] * (point[1] - from[1]) - edge[1] * (point[0] - from[0]);
    if (kept.every((point) => depthOf(point) >= 0)) continue;
    const depths = kept.map(depthOf);
    const clipped: Point[] = [];
    for (let j = 0; j < kept.length; j++) {
      const next = (j + 1) % kept.length;
      if (depths[j] >= 0) clipped.push(kept[j]);
      if (depths[j] * depths[next] < 0)
        clipped.push(along(kept[j], kept[next], depths[j] / (depths[j] - depths[next])));
    }
    kept = clipped;
  }
  return kept;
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
