import type { Matrix } from '../../linalg/matrix.ts';
import { type Change, largestChanges } from './changes.ts';

const LISTED_CHANGES: number = 20;

export async function changes({ input, result }: { input: Matrix; result: Matrix }): Promise<readonly Change[]> {
  return largestChanges(input, result, LISTED_CHANGES);
}
