import { anderson } from '../../optimize/anderson.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../method.ts';
import { dualFunction, noShift } from './dual.ts';
import { projectionStep } from './dykstra.ts';
import type { ConeMethod, ConePoint, FixedDiagonal, Wording } from './model.ts';

function* accelerate(data: FixedDiagonal, { counts, parameters }: MethodContext): Iterates<ConePoint> {
  const steps = anderson(dualFunction(data, counts), noShift(data), Number(parameters.history));
  yield { ...projectionStep(data, steps.next().value.sample, 0), phase: 'start' };
  for (;;) {
    const { sample, depth } = steps.next().value;
    yield { ...projectionStep(data, sample, depth > 0 ? 2 : 3), details: { depth } };
  }
}

export function andersonMethod({ matrix, projection, error }: Wording, slowAbove: number): ConeMethod {
  return {
    id: 'anderson',
    name: 'Anderson',
    idea: "Dykstra's steps point much the same way for a long time. Anderson's method mixes the last few so that their errors cancel, and falls back on the plain step whenever the mixture does not pay.",
    steps: [
      `Start from $\\Delta = 0$ and project: $X = ${projection}(${matrix})$.`,
      `Find the weights $c_i$, of sum 1, that make $\\|\\sum c_i g_i\\|$ least over the last errors $g = ${error}$.`,
      `Mix Dykstra's steps, $\\Delta \\leftarrow \\sum c_i (\\Delta_i - g_i)$, and project: $X = ${projection}(${matrix} + \\Delta)$.`,
      "If there is no history yet, or the dual function did not fall, take Dykstra's step and start the history afresh.",
    ],
    parameters: [
      {
        key: 'history',
        label: 'History',
        help: "How many earlier steps are mixed with the newest. With 0 this is Dykstra's method.",
        type: 'integer',
        min: 0,
        max: 20,
        initial: 2,
      },
    ],
    slowAbove,
    run: accelerate,
  };
}
