import type { Projection } from './alternating.ts';

/** One step, seen before it is taken. The arrays are reused by later steps: copy what you keep. */
export interface Reflection {
  /** The point that moves. It need not approach either set. */
  readonly point: Float64Array;
  /** Its image under the first map: this is what converges to the answer. */
  readonly shadow: Float64Array;
  /** The point, mirrored in its shadow. */
  readonly reflected: Float64Array;
  /** The image of that under the second map. It meets the shadow at the answer. */
  readonly partner: Float64Array;
}

/**
 * The Douglas–Rachford method. With two projections it finds a point of both sets, and with the proximal maps of two
 * convex functions it minimises their sum. A relaxation of 1 goes half-way to the double reflection, and 2 all the way.
 */
export function* douglasRachford(
  start: Float64Array,
  [first, second]: readonly [Projection, Projection],
  relaxation: number = 1,
): Generator<Reflection, never, void> {
  const point = start.slice();
  const [shadow, reflected, partner] = [0, 1, 2].map(() => new Float64Array(start.length));
  for (;;) {
    first(point, shadow);
    for (let i = 0; i < point.length; i++) reflected[i] = 2 * shadow[i] - point[i];
    second(reflected, partner);
    yield { point, shadow, reflected, partner };
    for (let i = 0; i < point.length; i++) point[i] += relaxation * (partner[i] - shadow[i]);
  }
}
