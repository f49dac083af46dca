import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { dualFunction } from '../../solvers/nearest-in-cone/dual.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData, EdmMethod } from './data.ts';

function* run(data: EdmData, { counts }: MethodContext): Iterates<ConePoint> {
  const dual = dualFunction(data, counts)(new Float64Array(data.base.rows));
  const kept =
    data.dimension === undefined ? { projected: dual.eigen } : { axes: positiveAxes(dual.eigen, data.dimension) };
  yield { point: { ...kept, dual }, phase: 'projection', line: 2 };
  return 'feasible';
}

export const classical: EdmMethod = {
  id: 'classical',
  name: 'Classical scaling',
  idea: 'Turn the squared distances into inner products and keep the positive eigenvalues. One eigendecomposition gives the nearest Gram matrix, which is not the nearest distance matrix.',
  steps: [
    'Centre twice: $B = -\\tfrac12 JFJ$ with $J = I - ee^T/n$.',
    'Decompose $B = U\\Lambda U^T$.',
    'Keep the largest positive eigenvalues: $X = U_r\\Lambda_r^{1/2}$.',
  ],
  parameters: [],
  fitsDimension: true,
  run,
};
