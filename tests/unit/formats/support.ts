import type { Reading, ReadOptions, Wanted } from '../../../src/formats/core/reading.ts';
import { readText } from '../../../src/formats/read.ts';
import { toRows } from '../../../src/linalg/matrix.ts';
import { pose } from '../../../src/problems/pose.ts';
import type { ProblemId } from '../../../src/problems/problem.ts';
import { findProblem } from '../../../src/problems/registry.ts';
import { InputError } from '../../../src/words/input-error.ts';

/** Every pair differs, so that a cell in the wrong place shows. */
export const DISTANCES = [
  [0, 3, 4, 7],
  [3, 0, 5, 8],
  [4, 5, 0, 9],
  [7, 8, 9, 0],
];
export const ABCD = ['a', 'b', 'c', 'd'];
export const NUMBERED = ['1', '2', '3', '4'];

export function contents({ kind, values, labels }: Reading) {
  return { kind, values: toRows(values), labels };
}

export function read(text: string, options?: ReadOptions, wanted?: Wanted) {
  return contents(readText(text, options, wanted));
}

export function refusalOf(text: string, options?: ReadOptions, wanted?: Wanted) {
  try {
    throw new Error(`It was read: ${readText(text, options, wanted).summary}`);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The bytes that NumPy saves. */
export function npy(
  rows: number[][],
  { type = '<f8', isFortran = false, shape = `(${rows.length}, ${rows[0].length})` } = {},
) {
  const header = `{'descr': '${type}', 'fortran_order': ${isFortran ? 'True' : 'False'}, 'shape': ${shape}, }\n`;
  const numbers = isFortran ? rows[0].flatMap((_, j) => rows.map((row) => row[j])) : rows.flat();
  const body =
    type === '<f8'
      ? Buffer.from(Float64Array.from(numbers).buffer)
      : Buffer.from(Int16Array.from(numbers).buffer).swap16();
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00', 'latin1'),
    Buffer.from([header.length, 0]),
    Buffer.from(header),
    body,
  ]);
}

/** Reads and poses, as a solve does. */
export function posed(text: string, problem: ProblemId, options: ReadOptions = {}) {
  return pose(readText(text, options, findProblem(problem).intake.wanted), problem, options);
}
