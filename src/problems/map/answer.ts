import type { Matrix } from '../../linalg/matrix.ts';
import type { Tally } from '../../solvers/points/best-of-starts.ts';
import type { Fit } from './fit.ts';
import type { FitId } from './fits.ts';
import type { GroupTest } from './groups/test-groups.ts';
import type { ItemPair } from './leave-out.ts';

/** The eigenvalues of classical scaling, in squared units, and each axis's share of them. */
export interface Shares {
  /** Descending: all n − 1, or for many items those of the axes. */
  readonly eigenvalues: Float64Array;
  /** Of the sum of all, the negative ones included. */
  readonly ofAll: Float64Array;
  /** Absent where only the leading eigenvalues were found. */
  readonly ofPositive?: Float64Array;
}

export interface MapAnswer {
  readonly problem: 'map';
  readonly fitId: FitId;
  readonly method: string;
  /** How many of the axes have any length. */
  readonly rank: number;
  /** One row an item, centred, on as many principal axes as were asked for. */
  readonly coordinates: Matrix;
  readonly fit: Fit;
  readonly leftOut: readonly ItemPair[];
  /** Absent for classical scaling, and for a search that ended in its first descent. */
  readonly starts?: Tally;
  readonly shares?: Shares;
  readonly groups?: GroupTest;
}
