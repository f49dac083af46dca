import { type Random, taskRandom } from '../../../linalg/random.ts';
import { scaled } from '../../../linalg/vector.ts';
import { validSettings } from '../../../optimize/settings.ts';
import { sharedTasks } from '../../../optimize/shared-tasks.ts';
import { formatFixed } from '../../../words/numbers.ts';
import type { Finished, FollowUp, Posed, SolveOptions } from '../../problem.ts';
import type { MapAnswer } from '../answer.ts';
import { chosenGroups, type Grouping } from './choose.ts';
import { anovaF, distancesToCentroids, fRatio, groupMeans, totalSquares, withinSquares } from './statistics.ts';

/** One-way PERMANOVA, and the test of equal dispersion about the centroids. */
export interface GroupTest {
  readonly by: string;
  readonly names: readonly string[];
  readonly sizes: readonly number[];
  /** Each group's mean distance to its centroid. */
  readonly spreads: Float64Array;
  readonly rSquared: number;
  readonly f: number;
  readonly p: number;
  readonly dispersionF: number;
  readonly dispersionP: number;
  readonly permutations: number;
  readonly notes: readonly string[];
}

/** The 999 permutations come in batches, which two cores can share. */
const [BATCHES, BATCH]: readonly number[] = [27, 37];
const PERMUTATIONS: number = BATCHES * BATCH;
/** A permutation whose statistic is within this share of the observed one equals it. */
const TIED: number = 1e-10;
const SIGNIFICANT: number = 0.05;

function shuffled(codes: Uint16Array, random: Random): Uint16Array {
  const out = codes.slice();
  for (let i = out.length - 1; i > 0; i--) {
    const j = Math.floor(random.uniform() * (i + 1));
    [out[i], out[j]] = [out[j], out[i]];
  }
  return out;
}

/** It yields between permutations, each of which depends on nothing but the seed and its index. */
export function* testGroups(grouping: Grouping, options: SolveOptions): Generator<undefined, GroupTest> {
  const { by, names, codes, squared, scale, notes } = grouping;
  const { seed } = validSettings(options);
  const groups = names.length;
  const total = totalSquares(squared);
  const within = withinSquares(squared, codes, groups);
  const distances = distancesToCentroids(squared, codes, groups);
  const spreads = groupMeans(distances, codes, groups);
  const residuals = distances.map((distance, i) => distance - spreads[codes[i]]);
  const rounding = TIED ** 2 * total;
  const dispersionF = anovaF(distances, codes, groups, rounding);

  function* extremesIn(batch: number): Generator<undefined, [apart: number, uneven: number], void> {
    let [apart, uneven] = [0, 0];
    for (let index = batch * BATCH; index < (batch + 1) * BATCH; index++) {
      const permuted = shuffled(codes, taskRandom(seed, index));
      if (withinSquares(squared, permuted, groups) <= within + TIED * total) apart++;
      if (anovaF(residuals, permuted, groups, rounding) >= (1 - TIED) * dispersionF) uneven++;
      yield;
    }
    return [apart, uneven];
  }

  // The observed grouping counts as one of them.
  let [asApart, asUneven] = [1, 1];
  const extremesOf = sharedTasks(BATCHES, extremesIn, () => undefined);
  for (let batch = 0; batch < BATCHES; batch++) {
    const [apart, uneven] = yield* extremesOf(batch);
    asApart += apart;
    asUneven += uneven;
  }
  return {
    by,
    names,
    sizes: names.map((_, group) => codes.filter((code) => code === group).length),
    spreads: scaled(spreads, scale),
    rSquared: 1 - within / total,
    f: fRatio(total - within, within, codes.length, groups),
    p: asApart / (PERMUTATIONS + 1),
    dispersionF,
    dispersionP: asUneven / (PERMUTATIONS + 1),
    permutations: PERMUTATIONS,
    notes,
  };
}

/** The groups that a script asked for are tested after its solve. */
export function* followUp(
  { answer }: Finished<MapAnswer>,
  { input }: Posed,
  options: SolveOptions,
): Generator<undefined, FollowUp<MapAnswer>> {
  const grouping = chosenGroups(input, options);
  const groups = grouping && (yield* testGroups(grouping, options));
  return { answer: { ...answer, groups }, notes: groups?.notes ?? [], warnings: [] };
}

/** What the two tests say together. */
export function groupFinding({ p, dispersionP }: GroupTest): string {
  if (p > SIGNIFICANT) return 'No clear difference between the groups.';
  if (dispersionP > SIGNIFICANT) return 'The groups lie apart, and show no clear difference in spread.';
  return 'The groups differ, but so do their spreads, which alone can give a small p.';
}

export function formatP(p: number): string {
  return formatFixed(p, 3);
}
