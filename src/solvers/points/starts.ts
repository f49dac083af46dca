import { type Matrix, rowsOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { type Random, taskRandom } from '../../linalg/random.ts';
import { norm } from '../../linalg/vector.ts';
import { principalAxes } from '../nearest-in-cone/axes.ts';
import { buildUp } from './build-up.ts';

export interface Ground {
  /** The squared distances, if some are unknown (NaN). */
  readonly gaps?: Matrix;
  /** The points of the first start, which the others take their dimension and their size from. */
  readonly first: Matrix;
  readonly seed: number;
}

export interface Start {
  readonly name: string;
  /** One row an axis. It may have more of them than are wanted, and is then to be brought down after a descent. */
  readonly axes: Matrix;
}

/** The points, each moved at random by this share of their spread, on `extra` more axes. */
export function scattered(axes: Matrix, share: number, random: Random, extra: number = 0): Matrix {
  const spread = (share * norm(axes.data)) / Math.sqrt(axes.data.length);
  const wider = zeros(axes.rows + extra, axes.cols);
  for (let at = 0; at < wider.data.length; at++) wider.data[at] = (axes.data[at] ?? 0) + spread * random.normal();
  return wider;
}

/** Start `index`, counted from 0 for `first`. It depends on nothing but the data, the seed and its index. */
export function laterStart({ gaps, first, seed }: Ground, index: number): Start {
  const random = taskRandom(seed, index);
  const spread = norm(first.data) / Math.sqrt(first.data.length);
  const atRandom = (extra: number): Matrix => tabulate(first.rows + extra, first.cols, () => spread * random.normal());
  if (!gaps) {
    if (index === 1) return { name: 'one more dimension', axes: scattered(first, 0.1, random, 1) };
    if (index % 2 === 0) return { name: 'random points', axes: atRandom(0) };
    return { name: 'the first start, scattered', axes: scattered(first, 0.7, random) };
  }
  // A fold that no small move undoes in the plane can open through the space around it.
  if (index === 2) return { name: 'two more dimensions', axes: scattered(first, 0.1, random, 2) };
  if (index % 2 === 1) return { name: 'points built up', axes: buildUp(gaps, first.rows, random, index > 1) };
  if (index % 4 === 2) return { name: 'random points in one more dimension', axes: atRandom(1) };
  return { name: 'random points', axes: atRandom(0) };
}

export function broughtDown(axes: Matrix, dimension: number): Matrix {
  return rowsOf(principalAxes(axes), 0, dimension);
}
