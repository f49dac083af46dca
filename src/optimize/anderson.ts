import { addScaled, dot, norm, scaled } from '../linalg/vector.ts';
import { SUFFICIENT_DECREASE } from './line-search.ts';

/** A convex function at one point. A whole step against its gradient must lower it by ½‖gradient‖² or more. */
export interface Sample {
  readonly value: number;
  /** A change of `value` below this may be rounding. */
  readonly rounding: number;
  readonly gradient: Float64Array;
}

export interface MixedStep<Value> {
  readonly sample: Value;
  /** How many earlier steps were mixed in: 0 for a plain step. */
  readonly depth: number;
}

/** How the end of the plain step, and the gradient, changed from one point to the next. */
interface Secant {
  readonly end: Float64Array;
  readonly gradient: Float64Array;
}

/** An older secant is passed over when all but this share of it lies in the span of the newer ones. */
const DEPENDENT: number = 1e-7;

/** The mixture of ends whose mixture of gradients is least, by Gram–Schmidt from the newest secant back. */
function mixture(end: Float64Array, gradient: Float64Array, secants: readonly Secant[]): Float64Array {
  const mixed = end.slice();
  const basis: Secant[] = [];
  for (const secant of secants) {
    const own = { end: secant.end.slice(), gradient: secant.gradient.slice() };
    for (const other of basis) {
      const overlap = dot(own.gradient, other.gradient);
      addScaled(own.gradient, -overlap, other.gradient);
      addScaled(own.end, -overlap, other.end);
    }
    const length = norm(own.gradient);
    if (!(length > DEPENDENT * norm(secant.gradient))) continue;
    basis.push(own);
    for (const part of [own.end, own.gradient]) scaled(part, 1 / length, part);
    addScaled(mixed, -dot(gradient, own.gradient), own.end);
  }
  return mixed;
}

/**
 * Anderson's acceleration of x ← x − gradient. A mixed step stands only if the function falls enough, or where
 * rounding hides that, if the gradient shrinks. Otherwise the plain step is taken and the history starts afresh.
 */
export function* anderson<Value extends Sample>(
  sampleAt: (x: Float64Array) => Value,
  start: Float64Array,
  history: number,
): Generator<MixedStep<Value>, never, void> {
  let x: Float64Array = start.slice();
  let sample = sampleAt(x);
  let secants: Secant[] = [];
  yield { sample, depth: 0 };
  for (;;) {
    const { value, rounding } = sample;
    const gradient = sample.gradient.slice();
    const end = x.map((entry, i) => entry - gradient[i]);
    const squares = dot(gradient, gradient);
    x = mixture(end, gradient, secants);
    sample = sampleAt(x);
    const fall = value - sample.value;
    const stands =
      Math.abs(fall) > rounding ? fall >= SUFFICIENT_DECREASE * squares : norm(sample.gradient) ** 2 <= squares;
    if (!stands && secants.length > 0) {
      secants = [];
      x = end;
      sample = sampleAt(x);
    }
    yield { sample, depth: secants.length };
    const next = sample.gradient;
    const secant = {
      end: x.map((entry, i) => entry - next[i] - end[i]),
      gradient: next.map((entry, i) => entry - gradient[i]),
    };
    secants = [secant, ...secants].slice(0, history);
  }
}
