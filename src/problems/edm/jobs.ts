import type { Matrix } from '../../linalg/matrix.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { type Fit, fitOfPoints } from '../map/fit.ts';
import type { SolveOptions } from '../problem.ts';
import { startRun } from '../run.ts';
import { type EuclideanTests, testEuclidean } from './euclidean-tests.ts';

/** Points in a few dimensions, and the fit of those very points. */
export interface FittedMap {
  readonly coordinates: Matrix;
  readonly fit: Fit;
}

export interface MapRequest {
  readonly input: ProblemInput;
  /** Its points, or the solve that finds them. */
  readonly from: Matrix | SolveOptions;
}

function* solvedCoordinates(input: ProblemInput, options: SolveOptions): Generator<undefined, Matrix> {
  const { steps } = startRun('edm', input, options);
  let next = steps.next();
  for (; !next.done; next = steps.next()) yield;
  const { answer } = next.value;
  if (answer.problem !== 'edm') throw new Error('A distance problem gave another kind of answer.');
  return answer.coordinates;
}

export function* fittedMap({ input, from }: MapRequest): Generator<undefined, FittedMap> {
  const coordinates = 'data' in from ? from : yield* solvedCoordinates(input, from);
  return { coordinates, fit: fitOfPoints({ ...input.matrix, data: input.matrix.data.map(Math.sqrt) }, coordinates) };
}

export async function euclidean(squared: Matrix): Promise<EuclideanTests> {
  return testEuclidean(squared);
}
