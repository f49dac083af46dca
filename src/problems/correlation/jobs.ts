import type { Matrix } from '../../linalg/matrix.ts';
import type { Pair } from '../../solvers/nearest-in-cone/entries.ts';
import { type Change, filledEntries, largestChanges } from './changes.ts';
import { type Range, rangeOf } from './completion/gaps.ts';

const LISTED: number = 20;

export async function changes({
  input,
  result,
}: {
  input: Matrix;
  result: Matrix;
}): Promise<{ moved: readonly Change[]; filled: readonly Change[] }> {
  return { moved: largestChanges(input, result, LISTED), filled: filledEntries(input, result, LISTED) };
}

export async function gapRange(request: {
  matrix: Matrix;
  floor: number;
  open: readonly Pair[];
  pair: Pair;
}): Promise<Range> {
  return rangeOf(request.matrix, request.floor, request.open, request.pair);
}
