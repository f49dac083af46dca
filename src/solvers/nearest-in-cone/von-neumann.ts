import { distance } from '../../linalg/vector.ts';
import { vonNeumann } from '../../optimize/alternating.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../method.ts';
import { createConeEigen } from './cones.ts';
import type { ConeMethod, ConePoint, FixedDiagonal, Wording } from './model.ts';
import { coneProjection, diagonalProjection } from './projections.ts';

/** The method has settled when a step is this share of the tolerance, relative to the data. */
const SETTLED: number = 1e-3;
const ROUNDING: number = 1e-14;

function* alternate(data: FixedDiagonal, { counts, settings }: MethodContext): Iterates<ConePoint> {
  const n = data.base.rows;
  const projected = createConeEigen(data.cone, n);
  const halfSteps = vonNeumann(data.base.data, [coneProjection(data, projected), diagonalProjection(data)]);
  const smallStep = Math.max(SETTLED * settings.tolerance, ROUNDING) * data.size;
  for (let cycle = 0; ; cycle++) {
    const { shifted, point } = halfSteps.next().value;
    counts.eigendecompositions++;
    const step = distance(shifted, point);
    const progress = cycle === 0 ? ({ phase: 'start', line: 0 } as const) : ({ phase: 'projection', line: 2 } as const);
    // Its certificate costs a second eigendecomposition.
    yield { point: { projected }, ...progress, change: data.unit * step, spacing: Math.ceil(n / 100) };
    if (step <= smallStep) return 'feasible';
    halfSteps.next();
  }
}

export function vonNeumannMethod(
  { matrix, projection, diagonal, diagonalWord }: Wording,
  slowAbove: number,
): ConeMethod {
  return {
    id: 'von-neumann',
    name: 'von Neumann',
    idea: `Project in turn onto the cone and onto the matrices with a ${diagonalWord} diagonal, with no memory of the data. It settles on a matrix in both sets, which is seldom the nearest.`,
    steps: [
      `Start by projecting the data: $X = ${projection}(${matrix})$.`,
      `Reset the diagonal: $\\operatorname{diag} X \\leftarrow ${diagonal}$.`,
      `Project onto the cone: $X \\leftarrow ${projection}(X)$.`,
    ],
    parameters: [],
    slowAbove,
    run: alternate,
  };
}
