import type { Iterate, Iterates } from '../../../optimize/iterate.ts';
import type { MethodContext, Parameter } from '../../method.ts';
import type { DiagonalPoint } from '../data.ts';
import type { Factors, Scaled } from './factors.ts';
import { NEW_PIVOT, partitionNear } from './partition.ts';
import { highestRank, leastGenericRank, nextRank } from './ranks.ts';
import { sqpStage, type Verdict } from './stage.ts';

/** Steps of another method that may propose where the next stage starts. */
export type Adviser = (
  verdict: Verdict,
  visits: readonly number[],
) => Generator<Iterate<DiagonalPoint>, Factors | undefined, void>;

export interface Search {
  /** The line of the method's card that an SQP step carries out. */
  readonly line: number;
  /** Why the first stage starts. */
  readonly event?: string;
  readonly adviser?: Adviser;
}

const MOST_VISITS: number = 8;

export const FIRST_RANK: Parameter = {
  key: 'rank',
  label: 'First rank',
  help: 'If left empty, the least $r$ with $(n - r)(n - r + 1)/2 \\le n$.',
  type: 'integer',
  min: 0,
};

export const FIRST_RADIUS: Parameter = {
  key: 'radius',
  label: 'Trust radius ρ',
  help: 'How far a typical $x_i$ may move in the first step at each rank. Chosen from the data if left empty.',
  type: 'number',
  min: 0,
};

/** The factors at x = v, of the rank that the user asked for or else the least that is likely. */
export function firstFactors(problem: Scaled, { parameters, note }: MethodContext): Factors {
  const { n, heldRank } = problem.data;
  const asked = parameters.rank === undefined ? leastGenericRank(n) : Number(parameters.rank) - heldRank;
  const rank = Math.max(0, Math.min(asked, highestRank(problem.data)));
  if (rank !== asked)
    note(`The solution cannot have rank ${parameters.rank}, so the first rank is ${rank + heldRank}.`);
  return partitionNear(problem, new Float64Array(n), { rank, leastPivot: NEW_PIVOT });
}

/** Runs stages of SQP at one rank after another, until the driver has its proof. */
export function* searchRanks(
  problem: Scaled,
  first: Factors,
  context: MethodContext,
  { line, event: firstEvent, adviser }: Search,
): Iterates<DiagonalPoint> {
  const { n, heldRank } = problem.data;
  const visits = new Array<number>(n + 1).fill(0);
  let [factors, event] = [first, firstEvent];
  for (;;) {
    const retry = visits[factors.leading.length]++;
    if (retry === MOST_VISITS) return 'stalled';
    const verdict = yield* sqpStage(problem, factors, context, { line, event, retry });
    const advised = adviser && (yield* adviser(verdict, visits));
    factors = advised ?? nextRank(problem, verdict, visits);
    const rank = factors.leading.length + heldRank;
    event = advised ? `the projection has rank ${rank}: SQP goes on from it` : `${verdict.reason}: on to rank ${rank}`;
  }
}
