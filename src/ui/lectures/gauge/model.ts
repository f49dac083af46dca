import { symmetricEigenvalues } from '../../../linalg/dense.ts';
import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { bfgs } from '../../../optimize/bfgs.ts';
import { diagonalPreconditioner } from '../../../optimize/inverse-hessian.ts';
import { noCounts } from '../../../optimize/iterate.ts';
import { countAbove } from '../../../optimize/psd-projection.ts';
import { edmData } from '../../../problems/edm/data.ts';
import { misfitFunction } from '../../../problems/edm/descent.ts';
import { misfitTo, squaredDistancesOf } from '../../../problems/edm/misfit.ts';
import { free } from '../../../problems/edm/parametrisations.ts';
import type { View } from '../../scenes/geometry/camera.ts';
import { inner, minus, pointAt, separation, type Vec3 } from '../../scenes/geometry/space.ts';
import { pointAtTime } from '../spatial/trails.ts';
import { moved } from './motions.ts';

export const LARGEST_COORDINATE: number = 8;

export interface State {
  readonly view: View;
  readonly topic: 'motions' | 'fit';
  /** Three or four. */
  readonly points: readonly Vec3[];
}

/** For each item, where it is after each step of BFGS. */
export type Paths = readonly (readonly Vec3[])[];

/** The fit seeks the distances between these: the triangle of the thesis's Example 3.4.5, and a point above it. */
export const TARGET: readonly Vec3[] = [
  [2, 3, 2],
  [6, 5, 4],
  [4, 4, 5],
  [3, 7, 3],
];

const MOST_STEPS: number = 80;
const UNSEEN: number = 5e-4;
/** A modest first step, so that the points can be followed by eye. */
const FIRST_INVERSE_CURVATURE: number = 0.02;
/** A squared extent below this does not show in two decimals. */
const NO_EXTENT: number = 1e-4;

/** One row an axis and one column an item. */
export function axesOf(points: readonly Vec3[], unit: number = 1): Matrix {
  return tabulate(3, points.length, (axis, item) => points[item][axis] / unit);
}

function targetFor(points: readonly Vec3[]): Matrix {
  return squaredDistancesOf(axesOf(TARGET.slice(0, points.length)));
}

export function misfitOf(points: readonly Vec3[]): number {
  return misfitTo(targetFor(points))(axesOf(points), new Float64Array(points.length));
}

/** Of the smallest flat that holds the points. */
export function dimensionOf([first, ...others]: readonly Vec3[]): number {
  const spokes = others.map((point) => minus(point, first));
  const gram = tabulate(spokes.length, spokes.length, (i, j) => inner(spokes[i], spokes[j]));
  return countAbove(symmetricEigenvalues(gram), NO_EXTENT);
}

/** BFGS with every coordinate a variable, for as long as the points visibly move. */
export function fitFrom(start: readonly Vec3[]): Paths {
  const data = edmData(targetFor(start));
  const unit = Math.sqrt(data.scale);
  const placement = free(axesOf(start, unit));
  const first = placement.axes.data.slice();
  const steps = bfgs(
    misfitFunction(data, placement),
    first,
    diagonalPreconditioner(first.map(() => FIRST_INVERSE_CURVATURE)),
    noCounts(),
  );
  const history = [start];
  for (const { x } of steps) {
    history.push(start.map((_, item) => pointAt([0, 1, 2].map((axis) => unit * x[axis * start.length + item]))));
    if (history.length > MOST_STEPS) break;
  }
  const end = history[history.length - 1];
  const lastSeen = history.findLastIndex((points) => points.some((point, i) => separation(point, end[i]) > UNSEEN));
  return start.map((_, item) => history.slice(0, lastSeen + 2).map((points) => points[item]));
}

export function pointsAt({ topic, points }: State, paths: Paths, time: number): readonly Vec3[] {
  return topic === 'motions' ? moved(points, time) : paths.map((path) => pointAtTime({ points: path }, time));
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, i) => items.slice(i + 1).map((second): [Item, Item] => [first, second]));
}
