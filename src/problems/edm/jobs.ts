import type { Matrix } from '../../linalg/matrix.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { SolveOptions } from '../problem.ts';
import { startRun } from '../run.ts';
import { type EuclideanTests, testEuclidean } from './euclidean-tests.ts';
import { type Fit, measureFit } from './fit.ts';

export type MapId = 'nearest' | 'best-fit' | 'classical';

/** Points in a few dimensions, and the fit of those very points. */
export interface FittedMap {
  readonly id: MapId;
  readonly coordinates: Matrix;
  readonly fit: Fit;
}

export interface MapsRequest {
  readonly input: ProblemInput;
  /** Each map is given by its points, or by the solve that finds them. */
  readonly wanted: readonly { readonly id: MapId; readonly from: Matrix | SolveOptions }[];
}

function* solvedCoordinates(input: ProblemInput, options: SolveOptions): Generator<undefined, Matrix> {
  const { steps } = startRun('edm', input, options);
  let next = steps.next();
  for (; !next.done; next = steps.next()) yield;
  const { answer } = next.value;
  if (answer.problem !== 'edm') throw new Error('A distance problem gave another kind of answer.');
  return answer.coordinates;
}

export function* maps({ input, wanted }: MapsRequest): Generator<FittedMap | undefined, void> {
  for (const { id, from } of wanted) {
    const coordinates = 'data' in from ? from : yield* solvedCoordinates(input, from);
    yield { id, coordinates, fit: measureFit(input.matrix, coordinates) };
  }
}

export async function euclidean(squared: Matrix): Promise<EuclideanTests> {
  return testEuclidean(squared);
}
