import { readFileSync } from 'node:fs';
import { readMatrix } from '../../../../src/index.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';

export const exampleText = (name) => readFileSync(`src/examples/data/${name}.csv`, 'utf8');
export const roads = await readMatrix(exampleText('european-roads'));
export const dune = await readMatrix(exampleText('dune'), { kind: 'points' });

export const list = (n, item) => Array.from({ length: n }, (_, i) => item(i));
export const apart = (p, q) => Math.hypot(...p.map((x, k) => x - q[k]));

export function randomPoints(n, dimension, seed) {
  const { uniform } = seededRandom(seed);
  return list(n, () => list(dimension, uniform));
}

/** The distances between points, each changed by `given(distance, i, j)` with i > j; null is a gap. */
export function distancesOf(points, given = (distance, _i, _j) => distance) {
  const lower = points.map((p, i) => list(i, (j) => given(apart(p, points[j]), i, j)));
  const values = points.map((_, i) => points.map((_, j) => (i === j ? 0 : lower[Math.max(i, j)][Math.min(i, j)])));
  return { kind: 'distances', values };
}

/** Over all pairs, known or not. */
export function worstError(truth, found) {
  return Math.max(...truth.flatMap((p, i) => list(i, (j) => Math.abs(apart(p, truth[j]) - apart(found[i], found[j])))));
}
