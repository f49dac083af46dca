import type { Matrix } from '../../linalg/matrix.ts';
import { seededRandom } from '../../linalg/random.ts';
import { leaders } from '../../optimize/leaders.ts';

/** Going from item i to item j by way of `via` is shorter than going straight. Distances are plain, not squared. */
export interface TriangleViolation {
  readonly i: number;
  readonly j: number;
  readonly via: number;
  readonly direct: number;
  readonly detour: number;
}

export interface TriangleTest {
  /** By how much the detour saves, largest first; each pair with its shortest detour. */
  readonly worst: readonly TriangleViolation[];
  /** The known pairs that were tried against every third item, and how many of them have a shorter detour. */
  readonly pairsTested: number;
  readonly pairsViolated: number;
  /** Whether these pairs were a seeded sample, for a large matrix. */
  readonly isSampled: boolean;
}

const WORST: number = 10;
const MAX_TRIANGLES: number = 1e8;
const ROUNDING: number = 1e-12;

export function testTriangles({ rows: n, data: squared }: Matrix): TriangleTest {
  const lengths = squared.map(Math.sqrt);
  const share = MAX_TRIANGLES / ((n * n * (n - 1)) / 2);
  const random = seededRandom(1);
  const worst = leaders<TriangleViolation>(WORST);
  let pairsTested = 0;
  let pairsViolated = 0;
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const direct = lengths[i * n + j];
      if (Number.isNaN(direct) || random.uniform() >= share) continue;
      pairsTested++;
      let detour = direct;
      let via = i;
      for (let k = 0; k < n; k++) {
        const length = lengths[i * n + k] + lengths[j * n + k];
        if (length < detour) {
          detour = length;
          via = k;
        }
      }
      if (detour >= (1 - ROUNDING) * direct) continue;
      pairsViolated++;
      if (direct - detour > worst.bar) worst.add(direct - detour, { i, j, via, direct, detour });
    }
  }
  return { worst: worst.items, pairsTested, pairsViolated, isSampled: share < 1 };
}
