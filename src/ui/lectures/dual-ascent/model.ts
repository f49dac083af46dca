import { fromRows } from '../../../linalg/matrix.ts';
import { dykstra } from '../../../optimize/alternating.ts';
import { anderson, type Sample } from '../../../optimize/anderson.ts';
import { apart, inner, type Point, plus, pointOf, times } from '../../../optimize/plane-points.ts';
import { projectionOnto } from '../../../optimize/plane-sets.ts';
import { solveQp } from '../../../optimize/qp/active-set.ts';
import { dualValue, normalsOf, primalOf, setsOf, type Wedge } from './wedge.ts';

export type MethodId = 'dykstra' | 'anderson' | 'newton';

export const METHOD_NAMES: Readonly<Record<MethodId, string>> = {
  dykstra: 'Dykstra',
  anderson: 'Anderson',
  newton: 'Newton',
};

export interface State extends Wedge {
  /** Where every method starts. */
  readonly multipliers: Point;
  readonly methods: readonly MethodId[];
  /** Whether the two values are drawn, as circles and as a chart. */
  readonly hasProof: boolean;
}

/** Each method's multipliers from the start: Dykstra's after every projection, the others' after every step. */
export type Climbs = Readonly<Record<MethodId, readonly Point[]>>;

/** Projections of Dykstra's method in the time of one entry of a climb. */
export const STRIDES: Readonly<Record<MethodId, number>> = { dykstra: 1, anderson: 2, newton: 2 };

const HISTORY: number = 2;
const ARRIVED: number = 1e-4;
const MOST_STEPS: number = 400;

/** Each correction of Dykstra's method is a multiple of its half-plane's normal, and that multiple is λᵢ. */
function* byCoordinates(wedge: Wedge, from: Point): Generator<Point, void> {
  const normals = normalsOf(wedge);
  const corrections = normals.map((normal, set) => Float64Array.from(times(from[set], normal)));
  const start = Float64Array.from(primalOf(wedge, from));
  for (const step of dykstra(start, setsOf(wedge).map(projectionOnto), { corrections })) {
    yield pointOf(normals.map((normal, set) => Math.max(0, inner(normal, pointOf(step.corrections[set])))));
  }
}

/** The step that is accelerated is one cycle of Dykstra's method. The safeguard refuses a negative multiplier. */
function* byMixing(wedge: Wedge, from: Point): Generator<Point, void> {
  const sampleAt = (values: Float64Array): Sample & { at: Point } => {
    const at = pointOf(values);
    const [, next] = byCoordinates(wedge, at);
    const value = Math.min(...at) < 0 ? Infinity : -dualValue(wedge, at);
    return { at, value, rounding: 1e-14, gradient: values.map((each, set) => each - next[set]) };
  };
  const steps = anderson(sampleAt, Float64Array.from(from), HISTORY);
  steps.next();
  for (const { sample } of steps) yield sample.at;
}

/** Newton's step goes to the top of the quadratic model, within λ ≥ 0. */
function newtonStep(wedge: Wedge, from: Point): Point {
  const [normals, point] = [normalsOf(wedge), primalOf(wedge, from)];
  const { step } = solveQp({
    gradient: Float64Array.from(normals, (normal) => -inner(normal, point)),
    hessian: fromRows(normals.map((a) => normals.map((b) => inner(a, b)))),
    terms: from.map((offset, set) => ({
      row: Float64Array.of(1 - set, set),
      offset,
      slopeBelow: -Infinity,
      slopeAbove: 0,
    })),
  });
  return plus(from, pointOf(step));
}

export function climbsOf(wedge: Wedge, from: Point): Climbs {
  // The dual function is its own quadratic model.
  const top = newtonStep(wedge, from);
  const follow = (steps: Iterable<Point>): Point[] => {
    const path = [from];
    for (const next of steps) {
      if (apart(path[path.length - 1], top) < ARRIVED || path.length > MOST_STEPS) break;
      path.push(next);
    }
    return path;
  };
  return {
    dykstra: follow(byCoordinates(wedge, from)),
    anderson: follow(byMixing(wedge, from)),
    newton: follow([top]),
  };
}

export const topOf = ({ newton }: Climbs): Point => newton[newton.length - 1];

export function lengthOf(climbs: Climbs, { methods }: State): number {
  return Math.max(...methods.map((method) => STRIDES[method] * (climbs[method].length - 1)));
}
