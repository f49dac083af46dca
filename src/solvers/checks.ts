import { copyOf, type Matrix } from '../linalg/matrix.ts';
import { maxAbs } from '../linalg/vector.ts';
import { InputError } from '../words/input-error.ts';
import type { ProblemInput } from './method.ts';

/** Mirrored entries may differ by this share of the largest entry: that is rounding. */
export const INPUT_ROUNDING: number = 1e-12;

export function labelOf({ labels }: ProblemInput, i: number): string {
  return labels[i] ?? `item ${i + 1}`;
}

/** Refuses one entry: "The distance between A and B" + `fault`. */
export function entryError(input: ProblemInput, noun: string, i: number, j: number, fault: string): InputError {
  const items = `${labelOf(input, i)} and ${i === j ? 'itself' : labelOf(input, j)}`;
  return new InputError(`The ${noun} between ${items} ${fault}`, { row: i + 1, column: j + 1 });
}

/** A band of rows at a time, so that reading down its columns stays in the cache. */
function isFiniteAndSymmetric({ rows: n, data }: Matrix): boolean {
  const band = 16;
  for (let first = 0; first < n; first += band) {
    const end = Math.min(n, first + band);
    for (let j = 0; j < end; j++)
      for (let i = first; i < end; i++) if (data[i * n + j] - data[j * n + i] !== 0) return false;
  }
  return true;
}

/** An exactly symmetric copy. A missing entry takes its mirror's value; infinite or unequal entries are refused. */
export function symmetricCopy(input: ProblemInput, noun: string): Matrix {
  const { rows: n, cols, data } = input.matrix;
  if (n !== cols) throw new InputError(`The matrix must be square; it has ${n} rows and ${cols} columns.`);
  const out = copyOf(input.matrix);
  if (isFiniteAndSymmetric(out)) return out;
  const slack = INPUT_ROUNDING * maxAbs(data);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const lower = data[i * n + j];
      const upper = data[j * n + i];
      if (Math.abs(lower) === Infinity) throw entryError(input, noun, i, j, 'is infinite.');
      if (Math.abs(upper) === Infinity) throw entryError(input, noun, j, i, 'is infinite.');
      if (Math.abs(lower - upper) > slack) {
        throw entryError(
          input,
          noun,
          i,
          j,
          `is ${lower} one way and ${upper} the other: the matrix must be symmetric.`,
        );
      }
      const value = Number.isNaN(lower) ? upper : lower;
      out.data[i * n + j] = value;
      out.data[j * n + i] = value;
    }
  }
  return out;
}

export function checkWholeDimension(dimension: number): void {
  if (Number.isInteger(dimension) && dimension >= 1) return;
  throw new InputError(`The dimension must be a whole number of at least 1; it is ${dimension}.`);
}
