import { clamp } from './motion.ts';

/** A rectangle of pixels, by its centre and half its sides. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

type Pixel = readonly [number, number];

export function overlaps(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}

export function crosses(box: Box, from: Pixel, to: Pixel): boolean {
  const halfX = (to[0] - from[0]) / 2;
  const halfY = (to[1] - from[1]) / 2;
  const x = from[0] + halfX - box.x;
  const y = from[1] + halfY - box.y;
  if (Math.abs(x) > box.halfWidth + Math.abs(halfX) || Math.abs(y) > box.halfHeight + Math.abs(halfY)) return false;
  return Math.abs(x * halfY - y * halfX) <= box.halfWidth * Math.abs(halfY) + box.halfHeight * Math.abs(halfX);
}

/** The box moved off its centre along a unit direction, until its edge or corner is `gap` from there. */
export function movedAside({ x, y, halfWidth, halfHeight }: Box, [right, down]: Pixel, gap: number): Box {
  return {
    x: x + gap * right + clamp(2 * right, -1, 1) * halfWidth,
    y: y + gap * down + clamp(2 * down, -1, 1) * halfHeight,
    halfWidth,
    halfHeight,
  };
}

/** The box pushed into a room, given by its ranges of x and y, with a little to spare. */
export function keptInside({ x, y, halfWidth, halfHeight }: Box, room: { x: Pixel; y: Pixel }): Box {
  return {
    x: clamp(x, room.x[0] + halfWidth + 3, room.x[1] - halfWidth - 3),
    y: clamp(y, room.y[0] + halfHeight + 2, room.y[1] - halfHeight - 2),
    halfWidth,
    halfHeight,
  };
}
