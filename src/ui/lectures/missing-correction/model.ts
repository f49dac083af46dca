import { useMemo } from 'react';
import { WOODHOUSE_SCORES } from '../../../examples/woodhouse.ts';
import { readText } from '../../../formats/read.ts';
import { pose } from '../../../problems/pose.ts';
import type { RaceRequest } from '../../../worker/jobs/race.ts';
import { type FinishedRun, type Racing, useRace } from '../use-race.ts';

export interface State {
  /** The data are the first so many of Woodhouse's subtests. */
  readonly subtests: number;
  /** Whether Dykstra's method in full is shown beside the printed one. */
  readonly hasBoth: boolean;
}

export interface Comparison {
  readonly runs: readonly (FinishedRun & { readonly name: string })[];
  /** By the interior-point method, which shares no step with the two that are judged. */
  readonly optimum: { readonly objective: number; readonly diagonal: Float64Array };
  /** The bounds v. */
  readonly variances: readonly number[];
  readonly cycles: number;
}

export const SUBTESTS: readonly [least: number, most: number] = [6, 20];
const TOLERANCE: number = 1e-10;

export function useModel({ subtests }: State): Racing {
  const request = useMemo((): RaceRequest => {
    const { input } = pose(readText(WOODHOUSE_SCORES), 'least-distance', { columns: `1-${subtests}` });
    const entrants = ['dykstra-uncorrected', 'dykstra', 'interior-point'].map((method) => ({
      method,
      tolerance: TOLERANCE,
    }));
    return { problem: 'least-distance', input, entrants };
  }, [subtests]);
  return useRace(request);
}

export function comparisonOf({ finished }: Racing, { hasBoth }: State): Comparison | undefined {
  if (!finished) return undefined;
  const [printed, full, reference] = finished.runs;
  const { rows: n, data } = finished.request.input.matrix;
  const runs = [...(hasBoth ? [{ ...full, name: 'Every correction' }] : []), { ...printed, name: 'One missing' }];
  return {
    runs,
    optimum: reference.frames[reference.frames.length - 1],
    variances: Array.from({ length: n }, (_, i) => data[i * (n + 1)]),
    cycles: Math.max(...runs.map(({ result }) => result.iterations)),
  };
}
