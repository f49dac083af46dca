import type { Matrix } from '../../linalg/matrix.ts';
import { scaled, sum } from '../../linalg/vector.ts';
import { monotoneFit } from './monotone.ts';
import { type KnownPairs, typicalDistance } from './pairs.ts';

export interface Evaluation {
  /** About 1 for points that all coincide, and 0 for an exact fit. */
  readonly value: number;
  /** The gradient is this multiple of (V − B)X, where V is the Laplacian of the weights. */
  readonly curvature: number;
}

/** It writes the gradient, and leaves the distances that it aimed at in the list's targets. */
export type Loss = (axes: Matrix, gradient: Float64Array) => Evaluation;

/** Huber's loss over `total`. With no cap it is the sum of squares. */
function cappedLoss({ list, given }: KnownPairs, cap: number, total: number): Loss {
  const curvature = 2 / total;
  return (axes, gradient) => {
    if (given !== list.targets) list.targets.set(given);
    const value = list.stress(axes, 1, cap, gradient) / total;
    scaled(gradient, curvature, gradient);
    return { value, curvature };
  };
}

/** Σw(δ − d)² / Σwδ². */
export function metricLoss(pairs: KnownPairs): Loss {
  return cappedLoss(pairs, Infinity, pairs.squares || 1);
}

/** The mean of |δ − d| over the median distance, with the corner rounded within `share` of that distance. */
export function robustLoss(pairs: KnownPairs, share: number): Loss {
  const typical = typicalDistance(pairs);
  return cappedLoss(pairs, share * typical, share * typical ** 2 * sum(pairs.degrees));
}

/** Kruskal's S² = Σw(d − d̂)² / Σwd², for pairs that are in order. Its gradient is that of a fit to d̂ / (1 − S²). */
export function ordinalLoss({ list, given }: KnownPairs): Loss {
  const regress = monotoneFit(given, list.weights);
  return (axes, gradient) => {
    const { total, explained } = regress(list.lengths(axes), list.targets);
    if (total === 0) {
      gradient.fill(0);
      return { value: given.at(-1) === 0 ? 0 : 1, curvature: 1 };
    }
    const factor = total / explained;
    // Subtracting `explained` from `total` would lose a stress below 1e-7.
    const misfit = list.stress(axes, factor, Infinity, gradient) - (factor - 1) ** 2 * explained;
    const curvature = 2 / (factor * total);
    scaled(gradient, curvature, gradient);
    return { value: Math.max(0, misfit) / total, curvature };
  };
}
