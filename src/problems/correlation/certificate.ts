import { type Eigen, symmetricEigen } from '../../linalg/dense.ts';
import { copyOf, diagonalOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import { scaled } from '../../linalg/vector.ts';
import { relativeGap } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { type ConeProof, roundingLevel } from '../../solvers/nearest-in-cone/certificate.ts';
import { entriesOf, gather, type Pair } from '../../solvers/nearest-in-cone/entries.ts';
import type { ConePoint, FixedDiagonal, Projected } from '../../solvers/nearest-in-cone/model.ts';
import { squaredWeights } from '../../solvers/nearest-in-cone/projections.ts';
import type { Filling } from './answer.ts';
import { type Bound, boundFinder } from './bound.ts';
import { centres, openGaps } from './completion/gaps.ts';
import { refitAtSomeRank } from './completion/refit.ts';
import { boundedGram, unchangedWithin } from './feasible.ts';
import type { HeldGroup } from './held/analysis.ts';
import { heldRounding } from './held/completable.ts';
import { pairsAmong } from './held/graph.ts';
import { restoreHeld } from './held/restore.ts';
import type { Repair } from './repair.ts';

export interface RepairProof extends ConeProof {
  readonly filling?: Filling;
}

export interface Certifier {
  certify(point: ConePoint): RepairProof;
  /** The matrix of a proof, less the floor on its diagonal. */
  lowered(proof: RepairProof): Matrix;
}

/** A run goes on for so many more checks if only its filling is not yet proved. */
const FILLING_ATTEMPTS: number = 6;
/** Beyond so many items, refitting all entries at once would take far longer than the solve. */
const MOST_MATCHED: number = 150;

/** The certificate under held entries, weights or gaps. It measures the very matrix that its proof gives back. */
export function constrainedCertifier(
  data: FixedDiagonal,
  { held, gaps, floor, offset }: Repair,
  groups: readonly HeldGroup[],
  tolerance: number,
): Certifier {
  const { base, unit, size } = data;
  const n = base.rows;
  const weights = squaredWeights(data);
  const findBound = boundFinder(data, entriesOf(gaps));
  const work = zeros(n);
  const inUnits = (distance: number): number => Math.hypot(unit * distance, offset);
  const gapOf = (upper: number, bound: number): number => relativeGap(inUnits(upper), inUnits(bound), unit * size);
  let lower = 0;
  let attempts = 0;
  let matchBelow = 1e-5 * size;

  /** Writes the feasible matrix of these axes, and returns its weighted distance from the data. */
  const build = (axes: Matrix, out: Matrix): number => {
    const { data: y } = boundedGram(axes, 1 - floor, out);
    for (const [i, j] of held) y[i * n + j] = y[j * n + i] = base.data[i * n + j];
    let [plain, weighted] = [0, 0];
    for (let at = 0; at < y.length; at++) {
      if (weights[at] === 0 || weights[at] === Infinity) continue;
      plain += (y[at] - base.data[at]) ** 2;
      weighted += weights[at] * (y[at] - base.data[at]) ** 2;
    }
    if (Math.sqrt(plain) > unchangedWithin(n)) return Math.sqrt(weighted);
    copyKnown(out);
    return 0;
  };
  const copyKnown = ({ data: y }: Matrix): void => {
    for (let at = 0; at < y.length; at++) if (weights[at] > 0) y[at] = base.data[at];
  };
  const axesOf = (eigen: Eigen): Matrix => positiveAxes(eigen, countAbove(eigen.values, roundingLevel(data)));
  const feasibleFrom = (loose: Matrix): { axes: Matrix; misfit: number } => {
    const axes = restoreHeld(loose, groups, base);
    return { axes, misfit: build(axes, work) };
  };

  /** A feasible point near these eigenpairs with all the entries of `known` but the free ones, if one is found. */
  const matching = (
    eigen: Eigen,
    known: Matrix,
    free: readonly Pair[],
  ): ReturnType<typeof feasibleFrom> | undefined => {
    if (n > MOST_MATCHED) return undefined;
    const isFree = new Set(free.map(([i, j]) => i * n + j));
    const others = entriesOf(
      pairsAmong([...Array(n).keys()]).filter(([i, j]) => !isFree.has(i * n + j)),
      n,
    );
    const axes = refitAtSomeRank(eigen, others, gather(others, known), heldRounding(n));
    return axes && feasibleFrom(axes);
  };

  /** Among the answers as good as the one in `work`, the one of greatest determinant. */
  const centre = (first: ReturnType<typeof feasibleFrom>, { normal }: Bound): typeof first & { filling: Filling } => {
    const isExact = gapOf(first.misfit, 0) <= Math.max(tolerance, gapOf(first.misfit, lower));
    const open = isExact ? gaps : openGaps(gaps, normal);
    if (isExact) copyKnown(work);
    const known = copyOf(work);
    let best = { ...first, filling: { open, isCentred: open.length === 0 } };
    for (const candidate of open.length > 0 ? centres(known, open, floor) : []) {
      const projected = symmetricEigen(candidate);
      let next = { ...feasibleFrom(axesOf(projected)), filling: { open, isCentred: true } };
      if (gapOf(next.misfit, lower) > tolerance) next = { ...next, ...matching(projected, known, open) };
      if (gapOf(next.misfit, lower) <= tolerance) best = next;
      else return best.filling.isCentred || ++attempts > FILLING_ATTEMPTS ? best : next;
    }
    return best;
  };

  return {
    certify(given): RepairProof {
      const point = { source: given.dual?.source, ...(given as Projected) };
      let feasible = feasibleFrom(axesOf(point.projected));
      const bound = findBound(point, work, (hoped) => gapOf(feasible.misfit, Math.max(hoped, lower)) <= tolerance);
      lower = Math.max(lower, bound.lower);
      // Where the known entries have only singular completions, the methods creep towards a distance of zero.
      if (
        gaps.length > 0 &&
        gapOf(0, lower) <= tolerance &&
        feasible.misfit < matchBelow &&
        gapOf(feasible.misfit, 0) > tolerance
      ) {
        matchBelow = feasible.misfit / 2;
        feasible = matching(point.projected, base, gaps) ?? feasible;
      }
      const isProved = gapOf(feasible.misfit, lower) <= tolerance;
      const { misfit, ...chosen } = gaps.length > 0 && isProved ? centre(feasible, bound) : feasible;
      return {
        ...chosen,
        objective: inUnits(misfit),
        bound: inUnits(Math.min(lower, misfit)),
        gap: gapOf(misfit, lower),
        shift: given.dual?.shift.slice(0, n) ?? scaled(diagonalOf(bound.normal), -bound.scale),
        spectrum: point.projected.values.slice(),
      };
    },
    lowered({ axes }): Matrix {
      const out = zeros(n);
      build(axes, out);
      return out;
    },
  };
}
