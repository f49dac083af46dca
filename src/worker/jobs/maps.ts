import type { Matrix } from '../../linalg/matrix.ts';
import { type Fit, measureFit } from '../../problems/edm/fit.ts';
import type { SolveOptions } from '../../problems/problem.ts';
import { startRun } from '../../problems/run.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { Work } from '../protocol.ts';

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

function* solvedCoordinates(input: ProblemInput, options: SolveOptions): Work<never, Matrix> {
  const { steps } = startRun('edm', input, options);
  let next = steps.next();
  for (; !next.done; next = steps.next()) yield;
  const { answer } = next.value;
  if (answer.problem !== 'edm') throw new Error('A distance problem gave another kind of answer.');
  return answer.coordinates;
}

export function* maps({ input, wanted }: MapsRequest): Work<FittedMap, void> {
  for (const { id, from } of wanted) {
    const coordinates = 'data' in from ? from : yield* solvedCoordinates(input, from);
    yield { id, coordinates, fit: measureFit(input.matrix, coordinates) };
  }
}
