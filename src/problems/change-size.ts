import type { Posed } from './problem.ts';

/** Below this share of the data's size, a change is the arithmetic's own rounding. */
export const EXACT: number = 1e-10;

export function relativeChange(objective: number, { size }: Posed): number {
  return size === 0 ? 0 : objective / size;
}
