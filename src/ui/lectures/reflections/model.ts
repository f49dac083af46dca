import { distance } from '../../../linalg/vector.ts';
import { type Projection, vonNeumann } from '../../../optimize/alternating.ts';
import { douglasRachford, type Reflection } from '../../../optimize/douglas-rachford.ts';
import { nearestCommonPoint } from '../../../optimize/plane-nearest.ts';
import { apart, type Point, pointOf } from '../../../optimize/plane-points.ts';
import { type PlaneSet, projectionOnto } from '../../../optimize/plane-sets.ts';
import { crossingsOf, ontoEdge } from './curve.ts';

export type MethodId = 'douglas-rachford' | 'von-neumann';

export const METHOD_NAMES: Readonly<Record<MethodId, string>> = {
  'douglas-rachford': 'Douglas–Rachford',
  'von-neumann': 'Projections',
};

export interface Ground {
  readonly sets: readonly PlaneSet[];
  /** Takes only the edge of the first set. It counts where that is a disc or an ellipse, and the second a line. */
  readonly isHollow: boolean;
}

export interface State extends Ground {
  readonly start: Point;
  /** Whether the second reflection also pulls towards the start. It counts on convex sets. */
  readonly isPulled: boolean;
  readonly show: 'both' | MethodId;
  readonly hasMirrors: boolean;
  readonly hasMap: boolean;
}

export interface Model {
  /** The step that leaves each point; the last is not taken. */
  readonly reflections: readonly Readonly<Record<keyof Reflection, Point>>[];
  /** The start, and the point after each projection. */
  readonly zigzag: readonly Point[];
  /** The steps after which each method was in both sets, if it ever was. */
  readonly arrivals: Readonly<Record<MethodId, number | undefined>>;
  /** Of convex sets that meet. */
  readonly nearest?: Point;
  /** Present when the first set is hollow. */
  readonly crossings?: readonly Point[];
}

export const MOST_STEPS: number = 300;
/** A method has arrived when its points in the two sets are this close. */
const MET: number = 1e-4;

export function groundOf({ sets, isHollow }: Ground): { maps: [Projection, Projection]; crossings?: Point[] } {
  const [first, second] = sets;
  if (isHollow && (first.kind === 'disc' || first.kind === 'ellipse') && second.kind === 'line') {
    return { maps: [ontoEdge(first), projectionOnto(second)], crossings: crossingsOf(first, second) };
  }
  return { maps: [projectionOnto(first), projectionOnto(second)] };
}

/** The proximal map of ½‖x − start‖² on a set: go half-way to the start, then project. */
function pulledTo(start: Point, project: Projection): Projection {
  return (point, out) =>
    project(
      point.map((value, axis) => (value + start[axis]) / 2),
      out,
    );
}

export function modelOf(state: State): Model {
  const { start, isPulled } = state;
  const { maps, crossings } = groundOf(state);
  const from = Float64Array.from(start);

  const reflections: Model['reflections'][number][] = [];
  let reflected: number | undefined;
  for (const step of douglasRachford(from, isPulled && !crossings ? [maps[0], pulledTo(start, maps[1])] : maps)) {
    const [point, shadow, image, partner] = [step.point, step.shadow, step.reflected, step.partner].map(pointOf);
    if (apart(shadow, partner) < MET) reflected = reflections.length;
    reflections.push({ point, shadow, reflected: image, partner });
    if (reflected !== undefined || reflections.length > MOST_STEPS) break;
  }

  const zigzag = [start];
  let projected: number | undefined;
  for (const { set, shifted, point } of vonNeumann(from, maps)) {
    // Once in the second set, a point that the first does not move is in both.
    if (set === 0 && zigzag.length > 1 && distance(shifted, point) < MET) projected = (zigzag.length - 1) / 2;
    if (projected !== undefined || zigzag.length > 2 * MOST_STEPS) break;
    zigzag.push(pointOf(point));
  }

  const nearest = crossings ? undefined : nearestCommonPoint(start, maps);
  return {
    reflections,
    zigzag,
    arrivals: { 'douglas-rachford': reflected, 'von-neumann': projected },
    nearest,
    crossings,
  };
}

/** Where a method arrives, if it does. It keeps no path, since a map asks this of every start. */
export function arrivalOf(method: MethodId, start: Point, maps: readonly [Projection, Projection]): Point | undefined {
  const from = Float64Array.from(start);
  let steps = 0;
  if (method === 'douglas-rachford') {
    for (const { shadow, partner } of douglasRachford(from, maps)) {
      if (distance(shadow, partner) < MET) return pointOf(shadow);
      if (++steps > MOST_STEPS) return undefined;
    }
  }
  for (const { set, shifted, point } of vonNeumann(from, maps)) {
    if (set === 0 && steps > 0 && distance(shifted, point) < MET) return pointOf(shifted);
    if (++steps > 2 * MOST_STEPS) break;
  }
  return undefined;
}

export function methodsShown({ show }: State): MethodId[] {
  return show === 'both' ? ['douglas-rachford', 'von-neumann'] : [show];
}

export function lengthOf({ arrivals }: Model, state: State): number {
  return Math.max(...methodsShown(state).map((method) => arrivals[method] ?? MOST_STEPS));
}
