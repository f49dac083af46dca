import { symmetricEigenvalues } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { type Change, largestChanges } from '../../problems/correlation/changes.ts';
import { type EuclideanTests, testEuclidean } from '../../problems/edm/euclidean-tests.ts';
import type { ProblemId } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';

const LISTED_CHANGES: number = 20;

export async function euclidean(squared: Matrix): Promise<EuclideanTests> {
  return testEuclidean(squared);
}

export async function changes({ input, result }: { input: Matrix; result: Matrix }): Promise<readonly Change[]> {
  return largestChanges(input, result, LISTED_CHANGES);
}

/** The eigenvalues of the data itself; for distances, those of classical scaling. */
export async function spectrum({ problem, matrix }: { problem: ProblemId; matrix: Matrix }): Promise<Float64Array> {
  return findProblem(problem).dataSpectrum?.(matrix) ?? symmetricEigenvalues(matrix);
}
