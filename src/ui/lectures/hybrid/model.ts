import roads from '../../../examples/data/european-roads.csv?raw';
import { WOODHOUSE_SCORES } from '../../../examples/woodhouse.ts';
import { readText } from '../../../formats/read.ts';
import { pose } from '../../../problems/pose.ts';
import type { SolveOptions } from '../../../problems/problem.ts';
import type { Frame } from '../../../problems/run.ts';
import type { RaceRequest } from '../../../worker/jobs/race.ts';
import type { FinishedRun, Racing } from '../use-race.ts';

export interface State {
  /** The fast method: BFGS on road distances, or SQP on a test's covariances. */
  readonly fast: 'BFGS' | 'SQP';
  /** The rank that it is told. */
  readonly rank: number;
  /** The hybrid projects until the rank has held for this many steps. */
  readonly s: number;
  /** How many of the methods are on show: projection, then the fast one, then the hybrid. */
  readonly shown: number;
  readonly against: 'steps' | 'time';
}

export interface Entrant extends FinishedRun {
  readonly name: string;
}

/** A finished race as it is on show. While the next is run, it may be of other settings than the state's. */
export interface Contest {
  readonly fast: State['fast'];
  readonly entrants: readonly Entrant[];
  /** Of the timeline. */
  readonly length: number;
  /** A frame's place on the horizontal axis, in steps or in milliseconds. */
  placeOf(frame: Frame): number;
  /** How far along that axis a unit of the timeline goes. */
  readonly placesPerTime: number;
}

export const MOST_RANK: number = 12;
export const MOST_STEADY: number = 30;
export const TOLERANCE: number = 1e-10;
/** Beyond this, a crawl would squeeze the other lines against the axis. */
const MOST_CHARTED: number = 120;

const DATA: Readonly<Record<State['fast'], Omit<RaceRequest, 'entrants'>>> = {
  BFGS: { problem: 'edm', input: pose(readText(roads), 'edm', {}).input },
  SQP: { problem: 'reliability', input: pose(readText(WOODHOUSE_SCORES), 'reliability', { columns: '1-12' }).input },
};

export function requestOf({ fast, rank, s }: Pick<State, 'fast' | 'rank' | 's'>): RaceRequest {
  const methods: Record<State['fast'], SolveOptions[]> = {
    BFGS: [
      { method: 'dykstra' },
      { method: 'bfgs-translated', dimension: rank },
      { method: 'projection-bfgs', parameters: { s } },
    ],
    SQP: [
      { method: 'glunt' },
      { method: 'sqp', parameters: { rank, rankRule: 'fixed' } },
      { method: 'projection-sqp', parameters: { steady: s } },
    ],
  };
  return { ...DATA[fast], entrants: methods[fast].map((options) => ({ ...options, tolerance: TOLERANCE })) };
}

export function contestOf({ finished }: Racing, { shown, against }: State): Contest | undefined {
  if (!finished) return undefined;
  const { request, runs } = finished;
  const { dimension, parameters } = request.entrants[1];
  const fast = dimension === undefined ? 'SQP' : 'BFGS';
  const names = ['Projection', `${fast} at rank ${dimension ?? parameters?.rank}`, 'Hybrid'];
  const entrants = runs.slice(0, shown).map((run, index) => ({ ...run, name: names[index] }));
  const length = Math.min(MOST_CHARTED, Math.max(...entrants.map(({ result }) => result.iterations)));
  if (against === 'steps') return { fast, entrants, length, placeOf: ({ iteration }) => iteration, placesPerTime: 1 };
  const placeOf: Contest['placeOf'] = ({ seconds }) => 1000 * seconds;
  const slowest = Math.max(...entrants.map(({ frames }) => placeOf(frames[frames.length - 1])));
  return { fast, entrants, length, placeOf, placesPerTime: slowest / length || 1 };
}

/** The frames so far, the first always. At the timeline's end they are all there, even those beyond the chart. */
export function framesSoFar({ placeOf, placesPerTime, length }: Contest, { frames }: Entrant, time: number): Frame[] {
  return frames.filter((frame, index) => index === 0 || time >= length || placeOf(frame) <= time * placesPerTime);
}
