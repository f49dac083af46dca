import { symmetricEigen } from '../../linalg/dense.ts';
import { copyOf, diagonalOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import { distance, scaled } from '../../linalg/vector.ts';
import { relativeGap } from '../../optimize/iterate.ts';
import { type ConeProof, coneCertificate } from '../../solvers/nearest-in-cone/certificate.ts';
import { entriesOf } from '../../solvers/nearest-in-cone/entries.ts';
import type { ConePoint, FixedDiagonal } from '../../solvers/nearest-in-cone/model.ts';
import { squaredWeights } from '../../solvers/nearest-in-cone/projections.ts';
import type { Filling } from './answer.ts';
import { boundFinder } from './bound.ts';
import { type Candidate, candidates } from './candidates.ts';
import { centres, openGaps } from './completion/gaps.ts';
import { boundedGram, measureChange, unchangedWithin, unitLoadings } from './feasible.ts';
import type { HeldGroup } from './held/analysis.ts';
import type { Repair } from './repair.ts';

export interface RepairProof extends ConeProof {
  readonly filling?: Filling;
}

/** A certificate measures the very matrix that its proof gives back. */
export interface Certifier {
  certify(point: ConePoint): RepairProof;
  /** That matrix, less the floor on its diagonal. */
  lowered(proof: RepairProof): Matrix;
}

/** A run goes on for so many more checks if only its filling is not yet proved. */
const FILLING_ATTEMPTS: number = 6;
/** Within this share of the data's size it is worth trying to match the known entries exactly; at a low rank, which is cheap, sooner. */
const NEARLY_MATCHED: number = 1e-5;
const ROUGHLY_MATCHED: number = 0.03;
const LOW_RANK: number = 0.1;

export function plainCertifier(data: FixedDiagonal, { floor, offset }: Repair, tolerance: number): Certifier {
  const { base } = data;
  const work = zeros(base.rows);
  const measure = (axes: Matrix, shift: Float64Array): number => {
    const change = measureChange(base, boundedGram(unitLoadings(axes), 1 - floor, work), shift);
    return change > unchangedWithin(base.rows) ? change : 0;
  };
  return {
    certify: coneCertificate(data, { measure, tolerance, offset, seeksBound: true }),
    lowered: ({ axes }) => {
      const rebuilt = boundedGram(unitLoadings(axes), 1 - floor);
      return distance(rebuilt.data, base.data) > unchangedWithin(base.rows) ? rebuilt : copyOf(base);
    },
  };
}

/** Under held entries, weights or gaps. It keeps the best bound so far. */
export function constrainedCertifier(
  data: FixedDiagonal,
  repair: Repair,
  groups: readonly HeldGroup[],
  tolerance: number,
): Certifier {
  const { base, unit, size } = data;
  const { gaps, floor, offset } = repair;
  const weights = squaredWeights(data);
  const { latest, near, matching, build, copyKnown } = candidates(data, repair, groups, weights);
  const findBound = boundFinder(data, entriesOf(gaps), weights);
  const inUnits = (misfit: number): number => Math.hypot(unit * misfit, offset);
  const gapOf = (upper: number, bound: number): number => relativeGap(inUnits(upper), inUnits(bound), unit * size);
  let [lower, attempts, matchBelow] = [0, 0, Infinity];
  const isProved = ({ misfit }: Candidate, bound: number = lower): boolean => gapOf(misfit, bound) <= tolerance;

  /** Among the answers as good as the latest, the one of greatest determinant. */
  const centre = (first: Candidate, normal: Matrix): Candidate & { filling: Filling } => {
    const isExact = isProved(first, 0);
    const open = isExact ? gaps : openGaps(gaps, normal);
    if (isExact) copyKnown(latest);
    const known = copyOf(latest);
    let best = { ...first, filling: { open, isCentred: open.length === 0 } };
    for (const matrix of open.length > 0 ? centres(known, open, floor) : []) {
      const eigen = symmetricEigen(matrix);
      const plain = near(eigen);
      const candidate = isProved(plain) ? plain : (matching(eigen, known, open) ?? plain);
      const next = { ...candidate, filling: { open, isCentred: true } };
      if (!isProved(next)) return best.filling.isCentred || ++attempts > FILLING_ATTEMPTS ? best : next;
      best = next;
    }
    return best;
  };

  return {
    certify(point): RepairProof {
      if (!('projected' in point)) throw new Error('The methods for correlations all project.');
      const { projected, dual, source = dual?.source } = point;
      let feasible = near(projected);
      const bound = findBound({ projected: point.removed ?? projected, source }, latest, (hoped) =>
        isProved(feasible, Math.max(hoped, lower)),
      );
      lower = Math.max(lower, bound.lower);
      // Where the known entries have only singular completions, the methods creep towards a distance of zero.
      const reach = size * (feasible.axes.rows <= LOW_RANK * base.rows ? ROUGHLY_MATCHED : NEARLY_MATCHED);
      if (
        gaps.length > 0 &&
        feasible.misfit < Math.min(reach, matchBelow) &&
        !isProved(feasible) &&
        gapOf(0, lower) <= tolerance
      ) {
        matchBelow = feasible.misfit / 2;
        feasible = matching(projected, base, gaps) ?? feasible;
      }
      const { misfit, ...chosen } = gaps.length > 0 && isProved(feasible) ? centre(feasible, bound.normal) : feasible;
      return {
        ...chosen,
        objective: inUnits(misfit),
        bound: inUnits(Math.min(lower, misfit)),
        gap: gapOf(misfit, lower),
        shift: dual?.shift.slice(0, base.rows) ?? scaled(diagonalOf(bound.normal), -bound.scale),
        spectrum: projected.values.slice(),
      };
    },
    lowered({ axes }): Matrix {
      const out = zeros(base.rows);
      build(axes, out);
      return out;
    },
  };
}
