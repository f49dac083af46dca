import type { Matrix } from '../../linalg/matrix.ts';
import { maxAbs } from '../../linalg/vector.ts';
import { entryError, INPUT_ROUNDING, labelOf, symmetricCopy } from '../../solvers/checks.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { connectedGroups } from '../../solvers/points/missing.ts';
import { InputError } from '../../words/input-error.ts';

const NOUN: string = 'squared distance';
/** A message names at most so many groups, and so many items of each. */
const NAMED: number = 6;

function listOf<Item>(items: readonly Item[], name: (item: Item) => string, separator: string): string {
  const rest = items.length > NAMED ? ` and ${items.length - NAMED} more` : '';
  return items.slice(0, NAMED).map(name).join(separator) + rest;
}

function checkConnected(input: ProblemInput, squared: Matrix): void {
  const groups = connectedGroups(squared);
  if (groups.length === 1) return;
  const named = listOf(groups, (group) => `{${listOf(group, (i) => labelOf(input, i), ', ')}}`, '; ');
  throw new InputError(
    `The known distances do not connect all items: they fall into ${groups.length} groups, ${named}. ` +
      'Give a distance between the groups, or fit each on its own.',
  );
}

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
  checkConnected(input, squared);
  return squared;
}
