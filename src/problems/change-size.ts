import type { Posed } from './problem.ts';

/** Below this share of the data's size, a change is the arithmetic's own rounding. */
export const EXACT: number = 1e-10;
/** Below this one, it is what rounding the data to a few digits would cause. */
export const NEARLY: number = 1e-4;

export function relativeChange(objective: number, { size }: Posed): number {
  return size === 0 ? 0 : objective / size;
}
