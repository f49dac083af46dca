import { keySorter } from '../../linalg/sort-by-key.ts';

/** Sums over the pairs: of w·d², and of w·d̂² for the fitted d̂. Their difference is Σw(d − d̂)². */
export interface MonotoneSums {
  readonly total: number;
  readonly explained: number;
}

/** Writes the least-squares fit to `lengths` that never falls from one level of the data to the next. */
export type MonotoneFit = (lengths: Float64Array, fitted: Float64Array) => MonotoneSums;

/** Distances that differ by this share are tied: they differ by rounding. */
const TIED: number = 1e-12;
/** Levels are screened in runs of at least this many pairs. */
const RUN: number = 24;

/** Pools of adjacent values, merged whenever one has a lower mean than the one before it. */
class Pools {
  readonly sums: Float64Array;
  readonly masses: Float64Array;
  readonly ends: Int32Array;
  count: number = 0;

  constructor(capacity: number) {
    this.sums = new Float64Array(capacity);
    this.masses = new Float64Array(capacity);
    this.ends = new Int32Array(capacity);
  }

  add(sum: number, mass: number, end: number): void {
    const { sums, masses } = this;
    let at = this.count;
    for (; at > 0 && sums[at - 1] * mass >= sum * masses[at - 1]; at--) {
      sum += sums[at - 1];
      mass += masses[at - 1];
    }
    sums[at] = sum;
    masses[at] = mass;
    this.ends[at] = end;
    this.count = at + 1;
  }
}

/** Where each level of tied values starts, with the end last; and the same for runs, as places among the levels. */
function levelsOf(sorted: Float64Array): { levels: Int32Array; runs: Int32Array; largest: number } {
  const levels = new Int32Array(sorted.length + 1);
  const runs = [0];
  let [count, largest] = [0, 0];
  for (let p = 1; p <= sorted.length; p++) {
    const isEnd = p === sorted.length;
    if (!isEnd && sorted[p] - sorted[p - 1] <= TIED * sorted[p]) continue;
    largest = Math.max(largest, p - levels[count]);
    levels[++count] = p;
    if (isEnd || p - levels[runs[runs.length - 1]] >= RUN) runs.push(count);
  }
  return { levels: levels.slice(0, count + 1), runs: Int32Array.from(runs), largest };
}

/**
 * Isotonic regression on the `sorted` data, with ties free to part (Kruskal's primary approach).
 *
 * The fit is the slope of the lower convex hull of the running sums. A first pass finds the hull at the ends of runs
 * alone. A run that cannot dip to that hull in any order has no corner in it, and is pooled whole. So only the few
 * runs near a corner have their ties sorted and are pooled pair by pair.
 */
export function monotoneFit(sorted: Float64Array, weights?: Float64Array): MonotoneFit {
  const { levels, runs, largest } = levelsOf(sorted);
  const starts = runs.map((level) => levels[level]);
  const runCount = runs.length - 1;
  const [runSums, runMasses] = [new Float64Array(runCount), new Float64Array(runCount)];
  const [coarse, fine] = [new Pools(runCount), new Pools(sorted.length)];
  const [keys, order, sort] = [new Float64Array(largest), new Uint32Array(largest), keySorter(largest)];
  const tiedLevels: number[] = [];

  function poolRuns(lengths: Float64Array): number {
    let total = 0;
    coarse.count = 0;
    for (let run = 0; run < runCount; run++) {
      let sum = 0;
      let mass = 0;
      let squares = 0;
      for (let p = starts[run], end = starts[run + 1]; p < end; p++) {
        const weight = weights ? weights[p] : 1;
        const part = weight * lengths[p];
        sum += part;
        mass += weight;
        squares += part * lengths[p];
      }
      runSums[run] = sum;
      runMasses[run] = mass;
      total += squares;
      coarse.add(sum, mass, run + 1);
    }
    return total;
  }

  /** How far the running sum of a run can fall below a line of this slope. */
  function deepestDip(lengths: Float64Array, run: number, slope: number): number {
    let spread = 0;
    for (let p = starts[run], end = starts[run + 1]; p < end; p++) {
      spread += (weights ? weights[p] : 1) * Math.abs(lengths[p] - slope);
    }
    return (spread - (runSums[run] - slope * runMasses[run])) / 2;
  }

  function poolLevel(lengths: Float64Array, level: number): void {
    const from = levels[level];
    const size = levels[level + 1] - from;
    for (let k = 0; k < size; k++) {
      keys[k] = lengths[from + k];
      order[k] = from + k;
    }
    if (size > 1) {
      sort(keys, order, size);
      tiedLevels.push(level);
    }
    for (let k = 0; k < size; k++) {
      const weight = weights ? weights[order[k]] : 1;
      fine.add(weight * keys[k], weight, from + k + 1);
    }
  }

  function poolPairs(lengths: Float64Array): void {
    fine.count = 0;
    tiedLevels.length = 0;
    for (let pool = 0, run = 0; pool < coarse.count; pool++) {
      const slope = coarse.sums[pool] / coarse.masses[pool];
      for (let height = 0; run < coarse.ends[pool]; run++) {
        if (height > deepestDip(lengths, run, slope)) fine.add(runSums[run], runMasses[run], starts[run + 1]);
        else for (let level = runs[run]; level < runs[run + 1]; level++) poolLevel(lengths, level);
        height += runSums[run] - slope * runMasses[run];
      }
    }
  }

  return (lengths, fitted) => {
    const total = poolRuns(lengths);
    poolPairs(lengths);
    let explained = 0;
    for (let pool = 0, p = 0; pool < fine.count; pool++) {
      const mean = fine.sums[pool] / fine.masses[pool];
      explained += mean * fine.sums[pool];
      for (const end = fine.ends[pool]; p < end; p++) fitted[p] = mean;
    }
    // Those fits stand in sorted order. Within a level, each pair's own is its length, held between the first and last.
    for (const level of tiedLevels) {
      const low = fitted[levels[level]];
      const high = fitted[levels[level + 1] - 1];
      if (low === high) continue;
      for (let p = levels[level]; p < levels[level + 1]; p++) fitted[p] = Math.max(low, Math.min(lengths[p], high));
    }
    return { total, explained };
  };
}
