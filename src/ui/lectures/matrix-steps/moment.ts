import { along, type Point } from '../../../optimize/plane-points.ts';
import { clamp, ease } from '../../plot/motion.ts';
import type { MethodId } from '../two-sets/model.ts';
import type { Cycle, Model } from './model.ts';

/** Where a method stands. A cycle takes two units of time: half to add the correction, half to clip, one to reset. */
export interface Moment {
  readonly cycle: Cycle;
  readonly entries: Float64Array;
  /** What Dykstra's method holds back at this moment. */
  readonly correction: Float64Array;
  /** The progress of the clipping, from 0 to 1. */
  readonly clipping: number;
  /** Each item's places so far. There are none before the first clipping. */
  readonly trails: readonly (readonly Point[])[];
}

/** Each act rests at both ends, so that its numbers can be read. */
const MARGIN: number = 0.08;

function mixed(from: Float64Array, to: Float64Array, share: number): Float64Array {
  return from.map((entry, at) => entry + share * (to[at] - entry));
}

export function momentOf(model: Model, method: MethodId, time: number): Moment {
  const { cycles } = model[method];
  const index = clamp(Math.ceil(time / 2) - 1, 0, cycles.length - 1);
  const act = (from: number, to: number): number => ease((time - 2 * index - from - MARGIN) / (to - from - 2 * MARGIN));
  const [adding, clipping, resetting] = [act(0, 0.5), act(0.5, 1), act(1, 2)];
  const cycle = cycles[index];
  const before = cycles[index - 1]?.reset ?? model.data.data;
  const inCone = mixed(mixed(before, cycle.shifted, adding), cycle.clipped, clipping);
  const earlier = cycles.slice(0, index);
  return {
    cycle,
    entries: mixed(inCone, cycle.reset, resetting),
    correction: cycle.shifted.map((entry, at) => entry - inCone[at]),
    clipping,
    trails: (index > 0 || clipping > 0 ? cycle.points : []).map((point, item) => {
      const passed = earlier.map(({ points }) => points[item]);
      return [...passed, along(passed.at(-1) ?? point, point, clipping)];
    }),
  };
}

export function describeMoment(time: number): string {
  const cycle = Math.ceil(time / 2);
  const within = time - 2 * (cycle - 1);
  if (within > 1) return `cycle ${cycle}: reset the diagonal`;
  return `cycle ${cycle}: ${within > 0.5 || cycle === 1 ? 'clip the eigenvalues' : 'Dykstra adds Y back'}`;
}
