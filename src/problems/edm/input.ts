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
  // Few matrices have an entry that needs it.
  let slack: number | undefined;
  const isBeyondRounding = (size: number): boolean => {
    slack ??= INPUT_ROUNDING * maxAbs(data);
    return size > slack;
  };
  for (let i = 0; i < n; i++) {
    const own = data[i * n + i];
    if (own && isBeyondRounding(Math.abs(own)))
      throw entryError(input, NOUN, i, i, `is ${own}: the diagonal must be zero.`);
    data[i * n + i] = 0;
    for (let j = 0; j < i; j++) {
      const entry = data[i * n + j];
      if (!(entry < 0)) continue;
      if (isBeyondRounding(-entry)) throw entryError(input, NOUN, i, j, `is negative (${entry}).`);
      data[i * n + j] = data[j * n + i] = 0;
    }
  }
  checkConnected(squared, input.labels);
  return squared;
}
