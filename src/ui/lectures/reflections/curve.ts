import type { Projection } from '../../../optimize/alternating.ts';
import { heading, inner, minus, type Point, plus, times, turned } from '../../../optimize/plane-points.ts';
import type { SetOfKind } from '../../../optimize/plane-sets.ts';

/** A set whose edge alone is taken, which is not convex. */
export type Oval = SetOfKind<'disc' | 'ellipse'>;

/** A point on the long axis has two nearest points. It is moved this far off, to choose one. */
const TIE: number = 1e-12;

/** The longer radius first, and the angle of its axis. */
function axesOf(oval: Oval): [long: number, short: number, angle: number] {
  if (oval.kind === 'disc') return [oval.radius, oval.radius, 0];
  const [a, b] = oval.radii;
  return a >= b ? [a, b, oval.angle] : [b, a, oval.angle + 90];
}

/**
 * On the oval's axes the nearest point of its edge to (u, v) is (a²u / (s + a² − b²), b²v / s), for the one s > 0 that
 * puts it on the edge. The reciprocal of its gauge is concave in s, so Newton's method rises to that s from below.
 */
export function ontoEdge(oval: Oval): Projection {
  const [a, b, angle] = axesOf(oval);
  const [cos, sin] = heading(angle);
  const spread = a * a - b * b;
  return (point, out) => {
    const [x, y] = [point[0] - oval.at[0], point[1] - oval.at[1]];
    const [u, v] = [cos * x + sin * y, cos * y - sin * x || TIE];
    for (let s = Math.max(a * Math.abs(u) - spread, b * Math.abs(v)); ; ) {
      const [p, q] = [(a * u) / (s + spread), (b * v) / s];
      const square = p * p + q * q;
      const next = s + (square * (Math.sqrt(square) - 1)) / ((p * p) / (s + spread) + (q * q) / s);
      if (square > 1 + 1e-14 && next > s) s = next;
      else {
        out[0] = oval.at[0] + cos * a * p - sin * b * q;
        out[1] = oval.at[1] + sin * a * p + cos * b * q;
        return;
      }
    }
  };
}

/** Where a line crosses the edge: two points, in the line's direction, or none. */
export function crossingsOf(oval: Oval, line: SetOfKind<'line'>): Point[] {
  const [a, b, angle] = axesOf(oval);
  const way = heading(line.angle);
  // In these coordinates the oval is the unit circle.
  const [from, along] = [minus(line.at, oval.at), way].map((vector): Point => {
    const [u, v] = turned(vector, -angle);
    return [u / a, v / b];
  });
  const [square, half] = [inner(along, along), inner(from, along)];
  const root = Math.sqrt(half * half - square * (inner(from, from) - 1));
  return root >= 0 ? [-root, root].map((side) => plus(line.at, times((side - half) / square, way))) : [];
}
