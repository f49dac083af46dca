import { type Matrix, transposed } from '../../linalg/matrix.ts';
import { seededRandom } from '../../linalg/random.ts';
import { maxAbs } from '../../linalg/vector.ts';
import { leaders } from '../../optimize/leaders.ts';
import { squaredDistancesOf } from './misfit.ts';

/** Items i < j, counted from 0, and the plain (not squared) distance between their points. */
export interface FilledPair {
  readonly i: number;
  readonly j: number;
  readonly fitted: number;
}

export interface FittedPair extends FilledPair {
  readonly given: number;
}

/** How well coordinates reproduce the known distances δ by their own distances d. */
export interface Fit {
  /** √(Σ(δ − d)² / Σδ²), on plain distances. */
  readonly stress: number;
  /** ‖F − D‖ on squared distances, and the same over ‖F‖. */
  readonly misfit: number;
  readonly relativeMisfit: number;
  /** For each item, the root mean square of δ − d over its known pairs. */
  readonly itemErrors: Float64Array;
  /** For each item, its share of Σ(δ − d)². They sum to one, unless the fit is exact. */
  readonly itemShares: Float64Array;
  /** By |δ − d|, largest first. */
  readonly worstPairs: readonly FittedPair[];
  /** Every known pair, or a seeded uniform sample when it is shorter than `knownCount`. */
  readonly shepard: readonly FittedPair[];
  readonly knownCount: number;
  /** The missing pairs; only the first ones when it is shorter than `filledCount`. */
  readonly filled: readonly FilledPair[];
  readonly filledCount: number;
}

const WORST_PAIRS: number = 20;
const MAX_PAIRS: number = 5000;
/** With more axes, one matrix product is quicker than summing each pair. */
const FEW_AXES: number = 12;

function squaredDistanceIn(coordinates: Matrix): (i: number, j: number) => number {
  const { rows: n, cols, data } = coordinates;
  if (cols > FEW_AXES) {
    const squared = squaredDistancesOf(transposed(coordinates));
    return (i, j) => squared.data[i * n + j];
  }
  return (i, j) => {
    let total = 0;
    for (let k = 0; k < cols; k++) total += (data[i * cols + k] - data[j * cols + k]) ** 2;
    return total;
  };
}

function ratio(part: number, whole: number): number {
  return part === 0 ? 0 : part / whole;
}

/** `squared` is NaN where a pair is missing; `coordinates` has one row an item. */
export function measureFit({ rows: n, data: squared }: Matrix, coordinates: Matrix): Fit {
  const fittedSquare = squaredDistanceIn(coordinates);
  // Fourth powers of distances could overflow in the user's units.
  const scale = maxAbs(squared) || 1;
  const random = seededRandom(1);
  const worst = leaders<FittedPair>(WORST_PAIRS);
  const shepard: FittedPair[] = [];
  const filled: FilledPair[] = [];
  const itemSquares = new Float64Array(n);
  const itemCounts = new Int32Array(n);
  const totals = { errors: 0, distances: 0, residuals: 0, data: 0 };
  let knownCount = 0;

  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const givenSquare = squared[i * n + j];
      const square = fittedSquare(i, j);
      const fitted = Math.sqrt(square);
      if (Number.isNaN(givenSquare)) {
        if (filled.length < MAX_PAIRS) filled.push({ i, j, fitted });
        continue;
      }
      const given = Math.sqrt(givenSquare);
      const error = (given - fitted) ** 2;
      totals.errors += error;
      totals.distances += givenSquare;
      totals.residuals += ((givenSquare - square) / scale) ** 2;
      totals.data += (givenSquare / scale) ** 2;
      itemSquares[i] += error;
      itemSquares[j] += error;
      itemCounts[i]++;
      itemCounts[j]++;
      if (worst.admits(error)) worst.add(error, { i, j, given, fitted });
      // Reservoir sampling: each pair so far is equally likely to be held.
      const place = knownCount < MAX_PAIRS ? knownCount : Math.floor(random.uniform() * (knownCount + 1));
      if (place < MAX_PAIRS) shepard[place] = { i, j, given, fitted };
      knownCount++;
    }
  }

  return {
    stress: Math.sqrt(ratio(totals.errors, totals.distances)),
    misfit: scale * Math.sqrt(2 * totals.residuals),
    relativeMisfit: Math.sqrt(ratio(totals.residuals, totals.data)),
    itemErrors: itemSquares.map((total, i) => Math.sqrt(ratio(total, itemCounts[i]))),
    itemShares: itemSquares.map((total) => ratio(total, 2 * totals.errors)),
    worstPairs: worst.items,
    shepard,
    knownCount,
    filled,
    filledCount: (n * (n - 1)) / 2 - knownCount,
  };
}
