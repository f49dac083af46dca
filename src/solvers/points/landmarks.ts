import { multiply } from '../../linalg/dense.ts';
import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import { type Matrix, rowOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { maxAbs, scaled, sum } from '../../linalg/vector.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { coordinatesOf, principalAxes } from '../nearest-in-cone/axes.ts';

const LANDMARKS: number = 48;
const AXES: number = 3;
/** Dividing by an eigenvalue below this share of the first would draw rounding. */
const FAINT: number = 1e-9;

/**
 * A rough map in O(n), one row an item: classical scaling of a few evenly spaced items, with the others placed by
 * their distances to those. Nothing if one of these distances is missing.
 */
export function landmarkMap(distances: Matrix, isSquared: boolean): Matrix | undefined {
  const n = distances.rows;
  const count = Math.min(LANDMARKS, n);
  const itemOf = (k: number): number => Math.floor((k * n) / count);
  const halves = zeros(count, n);
  for (let k = 0; k < count; k++) rowOf(halves, k).set(rowOf(distances, itemOf(k)));
  const { data } = halves;
  if (Number.isNaN(sum(data))) return undefined;
  const unit = maxAbs(data) || 1;
  for (let at = 0; at < data.length; at++) data[at] = -(isSquared ? data[at] / unit : (data[at] / unit) ** 2) / 2;
  const among = tabulate(count, count, (k, l) => data[k * n + itemOf(l)]);
  const { values, vectors } = leadingEigenpairs(among, AXES, { isCentred: true });
  const rank = countAbove(values, FAINT * values[0]);
  const duals = zeros(rank, count);
  for (let k = 0; k < rank; k++) scaled(rowOf(vectors, k), 1 / Math.sqrt(values[k]), rowOf(duals, k));
  const axes = principalAxes(multiply(duals, halves, zeros(rank, n)));
  return coordinatesOf(axes, isSquared ? Math.sqrt(unit) : unit);
}
