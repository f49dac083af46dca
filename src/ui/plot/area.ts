import type { Point } from '../../optimize/plane-points.ts';
import { clamp } from './motion.ts';

/** A rectangle of pixels. */
export interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function areaAbout([x, y]: Point, halfWidth: number, halfHeight: number = halfWidth): Area {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

export function nearestIn({ left, right, top, bottom }: Area, [x, y]: Point): Point {
  return [clamp(x, left, right), clamp(y, top, bottom)];
}

export function overlaps(a: Area, b: Area): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** To within a pixel. */
export function holds({ left, right, top, bottom }: Area, [x, y]: Point): boolean {
  return x > left - 1 && x < right + 1 && y > top - 1 && y < bottom + 1;
}
