import type { Matrix } from '../../linalg/matrix.ts';
import { drive } from '../../optimize/driver.ts';
import { finish } from '../../optimize/finish.ts';
import { noCounts } from '../../optimize/iterate.ts';
import { validSettings } from '../../optimize/settings.ts';
import { indices } from '../../solvers/diagonal-sdp/blocks.ts';
import { type Goal, prepareDiagonal, type Solution } from '../../solvers/diagonal-sdp/instance.ts';
import { interiorPoint } from '../../solvers/diagonal-sdp/interior-point.ts';
import { errorObjective } from './objective.ts';

/** The educational testing problem, but for what is made of its solution. */
export const GREATEST_ERROR: Omit<Goal<unknown>, 'answer'> = {
  curvature: 0,
  pull: (variances) => variances.map(() => 1),
  objective: errorObjective,
};

/** A bare solve by the interior-point method, for statistics that need many. Nothing for an indefinite matrix. */
export function solveErrors(matrix: Matrix, tolerance?: number): (Solution & { isProved: boolean }) | undefined {
  const instance = prepareDiagonal(
    { matrix, labels: indices(matrix.rows).map(String) },
    { ...GREATEST_ERROR, answer: (solution) => solution },
  );
  if (instance.infeasible) return undefined;
  const settings = validSettings({ tolerance });
  const iterates = interiorPoint.run(instance.data, { counts: noCounts(), settings, parameters: {}, note: () => {} });
  const { status, best } = finish(
    drive({ iterates, certify: instance.certify, maximise: true, settings, isCancelled: () => false }),
  );
  return { ...instance.answer(best), isProved: status === 'solved' };
}
