import type { DiagonalMethod } from '../../solvers/diagonal-sdp/data.ts';
import { dykstraMethod, runDykstra } from './dykstra.ts';

export const dykstraUncorrected: DiagonalMethod = {
  ...dykstraMethod,
  id: 'dykstra-uncorrected',
  name: 'Dykstra, bounds uncorrected',
  idea:
    'The same three projections, with a correction for the cone only, as the algorithm was first printed. ' +
    'The bounds are not an affine set, so once one of them cuts, the limit is feasible but need not be the nearest.',
  steps: [
    'Start at the target, $A = \\bar F + \\operatorname{diag} a$, with the correction $C = 0$.',
    ...dykstraMethod.steps.slice(1, 3),
    'Cut the diagonal down to $v$, and forget what was cut.',
  ],
  run: (data, context) => runDykstra(data, context, false),
};
