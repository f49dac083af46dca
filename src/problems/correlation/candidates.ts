import type { Eigen } from '../../linalg/dense.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { roundingLevel } from '../../solvers/nearest-in-cone/certificate.ts';
import { entriesOf, gather, type Pair } from '../../solvers/nearest-in-cone/entries.ts';
import type { FixedDiagonal } from '../../solvers/nearest-in-cone/model.ts';
import { refitAtSomeRank } from './completion/refit.ts';
import { boundedGram, unchangedWithin } from './feasible.ts';
import type { HeldGroup } from './held/analysis.ts';
import { heldRounding } from './held/completable.ts';
import { pairsAmong } from './held/graph.ts';
import { restoreHeld } from './held/restore.ts';
import type { Repair } from './repair.ts';

/** A feasible point, by its unit loadings, with its weighted distance from the data. */
export interface Candidate {
  readonly axes: Matrix;
  readonly misfit: number;
}

export interface Candidates {
  /** The matrix of the last candidate that was made. */
  readonly latest: Matrix;
  near(eigen: Eigen): Candidate;
  /** One near these eigenpairs that has all the entries of `known` but the free ones, if any is found. */
  matching(eigen: Eigen, known: Matrix, free: readonly Pair[]): Candidate | undefined;
  /** Writes the matrix of a candidate's axes, and returns its distance. */
  build(axes: Matrix, out: Matrix): number;
  /** Puts back each entry of the data that has a weight. */
  copyKnown(out: Matrix): void;
}

/** Beyond so many items, refitting all entries at once would take far longer than the solve. */
const MOST_MATCHED: number = 150;

/** `weights` are squared, and infinite at the fixed entries. */
export function candidates(
  data: FixedDiagonal,
  { held, floor }: Repair,
  groups: readonly HeldGroup[],
  weights: Float64Array,
): Candidates {
  const { rows: n, data: base } = data.base;
  const latest = zeros(n);
  const copyKnown = ({ data: y }: Matrix): void => {
    for (let at = 0; at < y.length; at++) if (weights[at] > 0) y[at] = base[at];
  };
  const build = (axes: Matrix, out: Matrix): number => {
    const { data: y } = boundedGram(axes, 1 - floor, out);
    for (const [i, j] of held) y[i * n + j] = y[j * n + i] = base[i * n + j];
    let plain = 0;
    let weighted = 0;
    for (let at = 0; at < y.length; at++) {
      const weight = weights[at];
      if (weight === 0 || weight === Infinity) continue;
      const change = y[at] - base[at];
      plain += change * change;
      weighted += weight * change * change;
    }
    if (Math.sqrt(plain) > unchangedWithin(n)) return Math.sqrt(weighted);
    copyKnown(out);
    return 0;
  };
  const restored = (loose: Matrix): Candidate => {
    const axes = restoreHeld(loose, groups, data.base);
    return { axes, misfit: build(axes, latest) };
  };
  return {
    latest,
    build,
    copyKnown,
    near: (eigen) => restored(positiveAxes(eigen, countAbove(eigen.values, roundingLevel(data)))),
    matching(eigen, known, free): Candidate | undefined {
      if (n > MOST_MATCHED) return undefined;
      const isFree = new Set(free.map(([i, j]) => i * n + j));
      const others = entriesOf(
        pairsAmong([...Array(n).keys()]).filter(([i, j]) => !isFree.has(i * n + j)),
        n,
      );
      const axes = refitAtSomeRank(eigen, others, gather(others, known), heldRounding(n));
      return axes && restored(axes);
    },
  };
}
