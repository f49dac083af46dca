import { seededRandom } from '../../linalg/random.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { dualFunction } from '../../solvers/nearest-in-cone/dual.ts';
import { diagonalDykstra, projectionStep } from '../../solvers/nearest-in-cone/dykstra.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData, EdmMethod } from './data.ts';
import { alternateWithProjection, HYBRID_STEPS, projectedRank } from './hybrid.ts';

function* run(data: EdmData, context: MethodContext): Iterates<ConePoint> {
  const s = Number(context.parameters.s);
  const dualAt = dualFunction(data, context.counts);
  const projections = diagonalDykstra(dualAt, new Float64Array(data.base.rows));
  let dual = projections.next().value;
  yield { ...projectionStep(data, dual, 0), phase: 'start' };

  let rank = projectedRank(data, dual.eigen);
  for (let steady = 0; steady < s; ) {
    dual = projections.next().value;
    yield projectionStep(data, dual, 0);
    const previous = rank;
    rank = projectedRank(data, dual.eigen);
    steady = rank === previous ? steady + 1 : 0;
  }

  const event = `rank ${rank} for ${s} ${s === 1 ? 'step' : 'steps'}: BFGS takes over`;
  const start = { axes: positiveAxes(dual.eigen, rank), dualAt, random: seededRandom(1), line: 1, event };
  return yield* alternateWithProjection(data, start, context);
}

export const projectionBfgs: EdmMethod = {
  id: 'projection-bfgs',
  name: 'Projection, then BFGS',
  idea: "Dykstra's projections find the rank early but the digits slowly, and BFGS is quick once it knows the rank. So project until the rank holds still, then let BFGS finish.",
  steps: ["Take Dykstra's steps until the rank $r$ has not changed for $s$ of them.", ...HYBRID_STEPS],
  parameters: [
    {
      key: 's',
      label: 'Steady steps',
      help: 'How many projections in a row must keep the rank. More give a surer rank, at an eigendecomposition each.',
      type: 'integer',
      min: 1,
      initial: 2,
    },
  ],
  slowAbove: 800,
  run,
};
