import { readFileSync } from 'node:fs';
import { fromRows, type Matrix, tabulate, toRows } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import type { EdmAnswer } from '../../../../src/problems/edm/answer.ts';
import type { SolveOptions } from '../../../../src/problems/problem.ts';
import { type Frame, finishRun, solve, startRun } from '../../../../src/problems/run.ts';

export const EXACT_METHODS = [
  'newton',
  'dykstra',
  'elegant',
  'bfgs-free',
  'bfgs-translated',
  'bfgs-rotated',
  'projection-bfgs',
  'bfgs-projection',
  'bfgs-newton',
];

export function parse(text: string) {
  return fromRows(text.split(';').map((row) => row.trim().split(/\s+/).map(Number)));
}

export const EXAMPLE_361 = parse('0 2 4 10; 2 0 2 4; 4 2 0 2; 10 4 2 0');
export const EXAMPLE_432 = parse('0 1 4 36; 1 0 9 16; 4 9 0 25; 36 16 25 0');
export const EXAMPLE_442 = parse('0 1 2 4 2; 1 0 1 2 4; 2 1 0 1 2; 4 2 1 0 1; 2 4 2 1 0');

export function squaredExample(name: string) {
  const text = readFileSync(new URL(`../../../../src/examples/data/${name}.csv`, import.meta.url), 'utf8');
  const rows = text.trim().split('\n').slice(1);
  return fromRows(
    rows.map((row) =>
      row
        .split(',')
        .slice(1)
        .map((cell) => Number(cell) ** 2),
    ),
  );
}

export function symmetric(n: number, entry: (i: number, j: number) => number, diagonal = 0) {
  const lower = tabulate(n, n, (i, j) => (j < i ? entry(i, j) : diagonal));
  return tabulate(n, n, (i, j) => lower.data[Math.max(i, j) * n + Math.min(i, j)]);
}

export function randomPoints(n: number, dimension: number, seed: number) {
  return tabulate(n, dimension, seededRandom(seed).normal);
}

export function squaredBetween(points: Matrix) {
  const rows = toRows(points);
  return symmetric(points.rows, (i, j) => rows[i].reduce((total, x, k) => total + (x - rows[j][k]) ** 2, 0));
}

export function noisyDistances(n: number, dimension: number, noise: number, seed: number) {
  const { data } = squaredBetween(randomPoints(n, dimension, seed));
  const random = seededRandom(seed + 1);
  return symmetric(n, (i, j) => data[i * n + j] * (1 + noise * random.normal()) ** 2);
}

export function inputOf(matrix: Matrix) {
  return { matrix, labels: Array.from({ length: matrix.rows }, (_, i) => String.fromCharCode(65 + i)) };
}

export function solveEdm(matrix: Matrix, options: SolveOptions = {}) {
  const result = solve('edm', inputOf(matrix), options);
  return { ...result, ...(result.answer as EdmAnswer) };
}

export function framesOf(matrix: Matrix, options: SolveOptions = {}, problem: 'edm' | 'correlation' = 'edm') {
  const frames: Frame[] = [];
  finishRun(startRun(problem, inputOf(matrix), options), (step) => frames.push(step.frame()));
  return frames;
}
