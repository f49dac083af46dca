import { distance } from '../../linalg/vector.ts';
import { douglasRachford } from '../../optimize/douglas-rachford.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../method.ts';
import { createConeEigen } from './cones.ts';
import type { ConeMethod, ConePoint, FixedDiagonal, Wording } from './model.ts';
import { coneProjection, pullToData } from './projections.ts';

function* reflect(data: FixedDiagonal, { counts, parameters }: MethodContext): Iterates<ConePoint> {
  const { base, cone, unit } = data;
  const projected = createConeEigen(cone, base.rows);
  const maps = [coneProjection(data, projected), pullToData(data, Number(parameters.penalty))] as const;
  const steps = douglasRachford(base.data, maps, Number(parameters.relaxation));
  for (let step = 0; ; step++) {
    const { point, shadow, partner } = steps.next().value;
    counts.eigendecompositions++;
    yield {
      point: { projected, source: { ...base, data: point } },
      phase: step === 0 ? 'start' : 'projection',
      line: step === 0 ? 0 : 3,
      change: unit * distance(shadow, partner),
      // Its certificate costs about as much as a step.
      spacing: Math.ceil(base.rows / 100),
    };
  }
}

export function douglasRachfordMethod({ matrix, projection, diagonalWord }: Wording, slowAbove: number): ConeMethod {
  return {
    id: 'douglas-rachford',
    name: 'Douglas–Rachford',
    idea: `Reflect in the cone, then in the matrices with a ${diagonalWord} diagonal, and go part of the way. The second reflection also pulls towards the data, so the shadow $X$ of the moving point ends at the nearest matrix.`,
    steps: [
      `Start from $Z = ${matrix}$, with its shadow $X = ${projection}(Z)$.`,
      'Reflect in the cone: $R = 2X - Z$.',
      `Pull towards the data, $Y = (${matrix} + \\sigma R)/(1 + \\sigma)$, and give $Y$ a ${diagonalWord} diagonal.`,
      `Move, $Z \\leftarrow Z + \\rho\\,(Y - X)$, and project: $X = ${projection}(Z)$.`,
    ],
    parameters: [
      {
        key: 'penalty',
        label: 'Penalty σ',
        help: 'The larger it is, the weaker the pull of the data. Any value leads to the same answer.',
        type: 'number',
        min: 1e-3,
        max: 1e3,
        initial: 2,
      },
      {
        key: 'relaxation',
        label: 'Relaxation ρ',
        help: '1 goes half-way to the double reflection, and 2 would go all the way.',
        type: 'number',
        min: 0.1,
        max: 1.95,
        initial: 1.6,
      },
    ],
    slowAbove,
    run: reflect,
  };
}
