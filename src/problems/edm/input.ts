import type { Matrix } from '../../linalg/matrix.ts';
import { maxAbs } from '../../linalg/vector.ts';
import { entryError, INPUT_ROUNDING, symmetricCopy } from '../../solvers/checks.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { checkConnected } from '../../solvers/points/missing.ts';

const NOUN: string = 'squared distance';

/** A checked copy: symmetric, not negative, with a zero diagonal, and connected by its known pairs. */
export function readSquaredDistances(input: ProblemInput): Matrix {
  const squared = symmetricCopy(input, NOUN);
  const { rows: n, data } = squared;
  const slack = INPUT_ROUNDING * maxAbs(data);
  for (let i = 0; i < n; i++) {
    const own = data[i * n + i];
    if (Math.abs(own) > slack) throw entryError(input, NOUN, i, i, `is ${own}: the diagonal must be zero.`);
    data[i * n + i] = 0;
    for (let j = 0; j < i; j++) {
      if (data[i * n + j] < -slack) throw entryError(input, NOUN, i, j, `is negative (${data[i * n + j]}).`);
    }
  }
  for (let at = 0; at < data.length; at++) if (data[at] < 0) data[at] = 0;
  checkConnected(squared, input.labels);
  return squared;
}
