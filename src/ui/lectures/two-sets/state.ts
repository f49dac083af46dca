import { type ZodType, z } from 'zod';
import { pointSchema, setSchema } from '../../plot/schemas.ts';
import type { MethodId, Setting } from './model.ts';
import { SET_COLOURS } from './scene-marks.ts';

export interface State extends Setting {
  readonly show: 'overlaid' | 'side-by-side' | MethodId;
  readonly hasCorrections: boolean;
  readonly hasMap: boolean;
}

export const MOST_SETS: number = SET_COLOURS.length;

export const schema: ZodType<State> = z.object({
  sets: z.array(setSchema).min(2).max(MOST_SETS),
  start: pointSchema,
  isReversed: z.boolean(),
  show: z.enum(['overlaid', 'side-by-side', 'dykstra', 'von-neumann']),
  hasCorrections: z.boolean(),
  hasMap: z.boolean(),
});

export function methodsShown({ show }: State): MethodId[] {
  return show === 'overlaid' || show === 'side-by-side' ? ['dykstra', 'von-neumann'] : [show];
}
