import { type ZodType, z } from 'zod';
import type { Point } from '../../optimize/plane-points.ts';
import type { PlaneSet } from '../../optimize/plane-sets.ts';
import { LEAST_RADIUS } from './set-marks.ts';

const coordinate: ZodType<number> = z.number().min(-100).max(100);
const radius: ZodType<number> = z.number().min(LEAST_RADIUS).max(100);
const angle: ZodType<number> = z.number().min(-360).max(360);
const radii: ZodType<Point> = z.tuple([radius, radius]);

export const pointSchema: ZodType<Point> = z.tuple([coordinate, coordinate]);

export const setSchema: ZodType<PlaneSet> = z.union([
  z.object({ kind: z.literal('half-plane'), at: pointSchema, angle }),
  z.object({ kind: z.literal('line'), at: pointSchema, angle }),
  z.object({ kind: z.literal('disc'), at: pointSchema, radius }),
  z.object({ kind: z.literal('box'), at: pointSchema, radii }),
  z.object({ kind: z.literal('ellipse'), at: pointSchema, radii, angle }),
  z.object({ kind: z.literal('polygon'), at: pointSchema, corners: z.array(pointSchema).min(3).max(12) }),
]);
