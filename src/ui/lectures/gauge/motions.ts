import { clamp, ease } from '../../plot/motion.ts';
import {
  cross,
  length,
  perpendiculars,
  plus,
  rotated,
  UNIT_AXES,
  unit,
  type Vec3,
} from '../../scenes/geometry/space.ts';

export const MOTIONS: number = 3;

const [FIRST_AXIS]: readonly Vec3[] = UNIT_AXES;

function slide(points: readonly Vec3[], share: number): Vec3[] {
  return points.map((point) => plus(point, points[0], -share));
}

function turnOntoAxis(points: readonly Vec3[], share: number): Vec3[] {
  const across = cross(points[1], FIRST_AXIS);
  const axis = length(across) > 0 ? unit(across) : perpendiculars(FIRST_AXIS)[0];
  const angle = Math.atan2(length(across), points[1][0]);
  return points.map((point) => rotated(point, axis, share * angle));
}

function turnIntoPlane(points: readonly Vec3[], share: number): Vec3[] {
  const angle = -Math.atan2(points[2][2], points[2][1]);
  return points.map((point) => rotated(point, FIRST_AXIS, share * angle));
}

/**
 * The points after so many of three rigid motions: the first point to the origin, the second onto the first axis,
 * and the third into the plane of the first two axes.
 */
export function moved(points: readonly Vec3[], time: number): readonly Vec3[] {
  return [slide, turnOntoAxis, turnIntoPlane].reduce((now, motion, i) => motion(now, ease(time - i)), points);
}

/** Whether the motions finished by this time have made a coordinate of an item zero. */
export function isPinned(axis: number, item: number, time: number): boolean {
  return item < Math.floor(clamp(time, 0, MOTIONS)) && axis >= item;
}
