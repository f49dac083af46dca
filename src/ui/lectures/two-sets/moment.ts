import { along, type Point } from '../../../optimize/plane-points.ts';
import { clamp, ease } from '../../plot/motion.ts';
import type { Course } from './model.ts';

/** Where a course stands. Each move has three acts, and each act's progress runs from 0 to 1. */
export interface Moment {
  /** The move under way, or just made. */
  readonly index: number;
  readonly adding: number;
  readonly projecting: number;
  readonly keeping: number;
  /** The method's point, on its way from one set to the next. */
  readonly direct: Point;
  /** The same as it really goes: out by the old correction, and back by the projection. */
  readonly byShift: Point;
}

export function momentOf({ moves, points }: Course, time: number): Moment {
  const index = clamp(Math.ceil(time) - 1, 0, moves.length - 1);
  const act = (from: number, to: number): number => ease((time - index - from) / (to - from));
  const projecting = act(0.375, 0.75);
  const adding = act(0, 0.33);
  const direct = along(points[index], points[index + 1], projecting);
  const byShift = along(along(points[index], moves[index].shifted, adding), points[index + 1], projecting);
  return { index, adding, projecting, keeping: act(0.77, 1), direct, byShift };
}

/** In moves a second: slow enough to follow at first, then ever faster as the moves shrink. */
export function paceAt(time: number): number {
  return 0.45 * Math.max(1, time / 3.5) ** 2.4;
}
