import { addScaled, norm } from '../../linalg/vector.ts';
import type { Iterate, Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../method.ts';
import { type DualFunction, dualFunction, noShift } from './dual.ts';
import type { ConeMethod, ConePoint, DualPoint, FixedDiagonal, Wording } from './model.ts';

/** Dykstra's method when the second set fixes the diagonal: all its corrections add up to one diagonal shift. */
export function* diagonalDykstra(dualAt: DualFunction, start: Float64Array): Generator<DualPoint, never, void> {
  const shift = start.slice();
  for (;;) {
    const dual = dualAt(shift);
    yield dual;
    addScaled(shift, -1, dual.gradient);
  }
}

export function projectionStep({ unit }: FixedDiagonal, dual: DualPoint, line: number): Iterate<ConePoint> {
  return { point: { projected: dual.eigen, dual }, phase: 'projection', line, change: unit * norm(dual.gradient) };
}

function* dykstra(data: FixedDiagonal, { counts }: MethodContext): Iterates<ConePoint> {
  const steps = diagonalDykstra(dualFunction(data, counts), noShift(data));
  yield { ...projectionStep(data, steps.next().value, 0), phase: 'start' };
  for (;;) yield projectionStep(data, steps.next().value, 2);
}

export function dykstraMethod({ matrix, projection, error, diagonalWord }: Wording, slowAbove: number): ConeMethod {
  return {
    id: 'dykstra',
    name: 'Dykstra',
    idea: `Project in turn onto the cone and onto the matrices with a ${diagonalWord} diagonal, but first put back what the cone took away last time. This memory leads to the nearest matrix, and amounts to shifting the diagonal of the data.`,
    steps: [
      `Start from $\\Delta = 0$ and project: $X = ${projection}(${matrix})$.`,
      `Take the error on the diagonal off the shift: $\\Delta \\leftarrow \\Delta - \\operatorname{Diag}(${error})$.`,
      `Project the shifted data onto the cone: $X = ${projection}(${matrix} + \\Delta)$.`,
    ],
    parameters: [],
    slowAbove,
    run: dykstra,
  };
}
