import { groups, mean, range, sum } from 'd3-array';
import { convexHull } from '../../../optimize/plane-points.ts';
import type { View } from '../../../state/project.ts';
import type { Spot } from './orientation.ts';

export interface GroupShape {
  /** One of its items, for its colour. */
  readonly item: number;
  readonly centroid: Spot;
  /** A closed outline, or nothing. */
  readonly corners: readonly Spot[];
}

/** 95% of a normal distribution in the plane lies within so many standard deviations. */
const RADIUS: number = Math.sqrt(-2 * Math.log(0.05));
const SIDES: number = 72;

/** The image of a circle under the Cholesky factor of the points' covariance. */
function ellipse(spots: readonly Spot[], centre: Spot): Spot[] {
  const moment = (a: number, b: number): number =>
    sum(spots, (spot) => (spot[a] - centre[a]) * (spot[b] - centre[b])) / (spots.length - 1);
  const across = Math.sqrt(moment(0, 0));
  const shear = across > 0 ? moment(0, 1) / across : 0;
  const up = Math.sqrt(Math.max(0, moment(1, 1) - shear ** 2));
  return range(SIDES).map((side) => {
    const [cos, sin] = [Math.cos, Math.sin].map((wave) => RADIUS * wave((2 * Math.PI * side) / SIDES));
    return [centre[0] + across * cos, centre[1] + shear * cos + up * sin];
  });
}

/** Fewer than three points have no ellipse, and get their hull. */
export function groupShapes(
  spots: readonly Spot[],
  groupOf: readonly unknown[] | undefined,
  outline: View['outline'],
): GroupShape[] {
  const grouped = range(spots.length).filter((item) => groupOf?.[item] !== undefined);
  return groups(grouped, (item) => groupOf?.[item]).map(([, items]) => {
    const own = items.map((item) => spots[item]);
    const centroid: Spot = [mean(own, ([x]) => x) ?? 0, mean(own, ([, y]) => y) ?? 0];
    if (outline === 'none') return { item: items[0], centroid, corners: [] };
    return {
      item: items[0],
      centroid,
      corners: outline === 'ellipses' && own.length > 2 ? ellipse(own, centroid) : convexHull(own),
    };
  });
}
