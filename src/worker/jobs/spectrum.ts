import { symmetricEigenvalues } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import type { ProblemId } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';

/** The eigenvalues of the data itself; for distances, those of classical scaling. */
export async function spectrum({ problem, matrix }: { problem: ProblemId; matrix: Matrix }): Promise<Float64Array> {
  return findProblem(problem).dataSpectrum?.(matrix) ?? symmetricEigenvalues(matrix);
}
