import { knownNorm } from '../linalg/known-norm.ts';
import { diagonalOf, type Matrix } from '../linalg/matrix.ts';
import { type Certificate, gapScale } from '../optimize/iterate.ts';
import { formatNumber } from '../words/numbers.ts';
import type { Warning } from '../words/warning.ts';

/**
 * An objective near zero is measured against the size of the data. Where a few entries dwarf the rest, that floor
 * would pass an answer that is wrong about all the others.
 */
export interface FloorGuard {
  /** The gap to aim for. */
  readonly tolerance: number;
  /** Whether a proof holds on the scale of the small entries too. */
  isEnough(proof: Certificate): boolean;
  warnings(proof: Certificate): Warning[];
}

const SAMPLE: number = 4001;
/** This share of the entries may be smaller than the one that stands for the small ones. */
const SMALL_SHARE: number = 0.1;
/** An entry below this share of the data's size is what rounding left of a zero. */
const NOISE: number = 1e-28;
/** A gap on the floor cannot be told from rounding below this. */
const FINEST_TOLERANCE: number = 1e-12;
/** A proof that is within this factor of the tolerance on the small entries' scale needs no warning. */
const LEEWAY: number = 100;

/** A diagonal bounds the other entries, and so speaks for them. Distances have none. */
function smallEntry(matrix: Matrix, size: number): number {
  const diagonal = diagonalOf(matrix);
  const entries = diagonal.some((x) => x !== 0) ? diagonal : matrix.data;
  const stride = Math.ceil(entries.length / SAMPLE);
  const sizes = Float64Array.from({ length: entries.length / stride }, (_, k) => Math.abs(entries[k * stride]))
    .filter((x) => x > NOISE * size)
    .sort();
  return sizes[Math.floor(SMALL_SHARE * sizes.length)] ?? size;
}

/** Nothing for ordinary data, whose small entries are above the floor. */
export function floorGuard(matrix: Matrix, tolerance: number): FloorGuard | undefined {
  const size = knownNorm(matrix.data);
  const small = smallEntry(matrix, size);
  const fineSize = matrix.rows * small;
  const floor = gapScale(0, size);
  if (!(fineSize < floor)) return undefined;

  const doubtOf = ({ objective, bound }: Certificate): number =>
    Math.max(Math.abs(objective - bound), Number.EPSILON * size);
  const holds = (proof: Certificate, gap: number): boolean =>
    Math.abs(proof.objective) >= floor || doubtOf(proof) <= gap * Math.max(Math.abs(proof.objective), fineSize);
  const finer = Math.min(tolerance, Math.max((tolerance * fineSize) / floor, FINEST_TOLERANCE));
  return {
    tolerance: finer,
    isEnough: (proof) => proof.gap <= finer || holds(proof, tolerance),
    warnings(proof: Certificate): Warning[] {
      if (holds(proof, LEEWAY * tolerance)) return [];
      const text =
        `Some entries dwarf the rest, so the objective is proved only to within ${formatNumber(doubtOf(proof), 1)}, ` +
        `where the small entries are near ${formatNumber(small, 1)}. ` +
        'Check the largest values for a missing code or another unit, or leave their items out.';
      return [{ id: 'gap-floor', text }];
    },
  };
}
