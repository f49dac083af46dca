import { useMemo } from 'react';
import roads from '../../../examples/data/european-roads.csv?raw';
import { readText } from '../../../formats/read.ts';
import { pose } from '../../../problems/pose.ts';
import type { ProblemInput } from '../../../solvers/method.ts';
import type { RaceRequest } from '../../../worker/jobs/race.ts';
import { type FinishedRun, type Racing, useRace } from '../use-race.ts';

export interface State {
  /** The rank that BFGS is told. */
  readonly rank: number;
  /** The hybrid projects until the rank has held for this many steps. */
  readonly s: number;
  /** How many of the methods are on show: projection, then BFGS, then the hybrid. */
  readonly shown: number;
}

export interface Entrant extends FinishedRun {
  readonly name: string;
}

export const MOST_RANK: number = 12;
export const MOST_STEADY: number = 30;
export const TOLERANCE: number = 1e-10;

const INPUT: ProblemInput = pose(readText(roads), 'edm', {}).input;

export function useModel({ rank, s }: State): Racing {
  const request = useMemo((): RaceRequest => {
    const methods = [
      { method: 'dykstra' },
      { method: 'bfgs-translated', dimension: rank },
      { method: 'projection-bfgs', parameters: { s } },
    ];
    return { problem: 'edm', input: INPUT, entrants: methods.map((options) => ({ ...options, tolerance: TOLERANCE })) };
  }, [rank, s]);
  return useRace(request);
}

export function entrantsOf({ finished }: Racing, { shown }: State): Entrant[] {
  const names = ['Projection', `BFGS at rank ${finished?.request.entrants[1].dimension}`, 'Hybrid'];
  return finished?.runs.slice(0, shown).map((run, index) => ({ ...run, name: names[index] })) ?? [];
}

export function lengthOf(racing: Racing, state: State): number {
  return Math.max(0, ...entrantsOf(racing, state).map(({ result }) => result.iterations));
}
