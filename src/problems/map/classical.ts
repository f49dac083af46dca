import { symmetricEigenvalues } from '../../linalg/dense.ts';
import { asImplicit, type Implicit } from '../../linalg/lanczos.ts';
import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { scaled, sum } from '../../linalg/vector.ts';
import type { Counts, Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { householderBlock } from '../../solvers/nearest-in-cone/cones.ts';
import { fillByShortestPaths } from '../../solvers/points/missing.ts';
import type { MapData, MapMethod, MapPoint } from './data.ts';

/** Above this many items the whole spectrum would cost far more than the map. */
const WHOLE_SPECTRUM_UP_TO: number = 600;
/** The error of an eigenvalue is about the square of its residual. */
const RESIDUAL: number = 1e-8;

/** The squared distances over the scale's square, times `factor`, with none above `ceiling` before it is squared. */
export function squaresOf({ distances, pairs }: MapData, factor: number, ceiling: number = Infinity): Matrix {
  const squares = zeros(distances.rows);
  const [from, to, unit] = [distances.data, squares.data, 1 / pairs.scale];
  for (let at = 0; at < from.length; at++) {
    const distance = Math.min(from[at] * unit, ceiling);
    to[at] = factor * distance * distance;
  }
  return squares;
}

/** −F/2, with shortest paths for the pairs that are missing. If none is, the list of pairs stands for it. */
export function classicalBase(data: MapData, ceiling: number = Infinity): Implicit {
  if (!data.isComplete) {
    const filled = fillByShortestPaths(squaresOf(data, 1, ceiling));
    return asImplicit({ ...filled, data: scaled(filled.data, -1 / 2, filled.data) });
  }
  const { list, given } = data.pairs;
  if (given !== list.targets) list.targets.set(given);
  return {
    rows: data.distances.rows,
    times: (block, out) => {
      scaled(list.timesSquares(block, ceiling, out).data, -1 / 2, out.data);
      return out;
    },
    formed: () => squaresOf(data, -1 / 2, ceiling),
  };
}

/** Exactly `dimension` axes: those with no positive eigenvalue are zero. */
export function classicalAxes(
  base: Implicit,
  dimension: number,
  counts: Counts,
  tolerance: number,
): { axes: Matrix; values: Float64Array } {
  const eigen = leadingEigenpairs(base, dimension, { isCentred: true, tolerance });
  counts.eigendecompositions++;
  const axes = zeros(dimension, base.rows);
  axes.data.set(positiveAxes(eigen).data);
  return { axes, values: eigen.values };
}

function* run(data: MapData, { counts, note }: MethodContext): Iterates<MapPoint> {
  const base = classicalBase(data);
  const n = base.rows;
  if (!data.isComplete) note('Classical scaling needs every pair, so shortest paths stood in for the missing ones.');
  const { axes, values } = classicalAxes(base, data.dimension, counts, RESIDUAL);
  const isWhole = n <= WHOLE_SPECTRUM_UP_TO;
  if (isWhole) counts.eigendecompositions++;
  const spectrum = {
    values: isWhole ? symmetricEigenvalues(householderBlock(base.formed(), zeros(n - 1))) : values,
    trace: (data.isComplete ? data.pairs.squares : -sum(base.formed().data)) / n,
  };
  yield { point: { axes, spectrum }, phase: 'projection', line: 2 };
  return 'feasible';
}

export const classical: MapMethod = {
  id: 'classical',
  name: 'Classical scaling',
  idea: 'Turn the squared distances into inner products, and keep the leading eigenvectors. That fits the inner products best, and makes no attempt to lower the stress.',
  steps: [
    'Centre twice: $B = -\\tfrac12 J(\\delta_{ij}^2)J$ with $J = I - ee^T/n$.',
    'Find the $r$ leading eigenpairs of $B$, by block Lanczos if it is large.',
    'Take $X = U_r\\Lambda_r^{1/2}$.',
  ],
  parameters: [],
  run,
};
