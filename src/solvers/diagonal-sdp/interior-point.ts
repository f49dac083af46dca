import type { Iterate, Iterates } from '../../optimize/iterate.ts';
import { centralPath } from './central-path.ts';
import type { DiagonalData, DiagonalMethod, DiagonalPoint } from './data.ts';

/** The predictor's length only chooses σ, so it needs fewer bisections than the step that is taken. */
const PREDICTOR_HALVINGS: number = 2;
const CORRECTOR_HALVINGS: number = 4;
const MOST_STEPS: number = 150;

function* run(data: DiagonalData): Iterates<DiagonalPoint> {
  const path = centralPath(data);
  const iterate = (phase: 'start' | 'interior', line: number): Iterate<DiagonalPoint> => ({
    point: { theta: path.theta, dualFactor: path.dualFactor },
    phase,
    line,
    details: { mu: (path.mu() || 0) * data.unit ** (1 + data.curvature) },
  });

  yield iterate('start', 0);
  for (let step = 0; step < MOST_STEPS && path.linearise(); step++) {
    const mu = path.mu();
    const predictor = path.predictor();
    const reach = path.lengths(predictor, 1, PREDICTOR_HALVINGS);
    const ease = Math.min(reach.primal, reach.dual);
    const sigma = Math.min(1, Math.max(0, path.mu(predictor, reach) / mu) ** Math.max(1, 3 * ease ** 2));
    const corrector = path.corrector(sigma * mu, predictor);
    const lengths = path.lengths(corrector, 0.9 + 0.09 * ease, CORRECTOR_HALVINGS);
    if (!(lengths.primal + lengths.dual > 0)) break;
    path.advance(corrector, lengths);
    yield iterate('interior', 4);
  }
  return 'stalled';
}

export const interiorPoint: DiagonalMethod = {
  id: 'interior-point',
  name: 'Interior point',
  idea:
    'Keep $S = \\bar F + \\operatorname{diag} x$ and its multiplier $Y$ strictly inside the cone, and follow the path ' +
    '$SY = \\mu I$ as $\\mu$ falls to zero. Only the diagonal moves, so each Newton step solves one $n \\times n$ system.',
  steps: [
    'Start with $S \\succ 0$, $\\theta = v - x > 0$ and multipliers $Y \\succ 0$, $\\pi > 0$.',
    'Factor the Schur matrix $S^{-1} \\circ Y + \\operatorname{diag}(\\pi / \\theta) + \\nabla^2 f$.',
    'Predict: find the Newton step to $\\mu = 0$, and choose $\\sigma$ from how far it can go.',
    'Correct: aim at $\\sigma\\mu$, allowing for the curvature of the predicted step.',
    'Move most of the way to the boundary of the cone, and repeat.',
  ],
  parameters: [],
  slowAbove: 1500,
  run,
};
