import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import { multiplierOf, type Objective } from '../../solvers/diagonal-sdp/certificate.ts';
import type { DiagonalData } from '../../solvers/diagonal-sdp/data.ts';

const SWEEPS: number = 3;

/**
 * Scales d that give DYD a diagonal of at least 1 and a small ⟨G, DYD⟩, by coordinate descent. SY vanishes at the
 * solution, so an error ε in the diagonal costs the bound only ε².
 */
function dualScales({ n, matrix }: DiagonalData, dual: Matrix): Float64Array {
  const least = diagonalOf(dual).map((y) => (y > 0 ? 1 / Math.sqrt(y) : 0));
  const scales = least.map((floor) => Math.max(floor, 1));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0; i < n; i++) {
      if (least[i] === 0) continue;
      let slope = 0;
      for (let j = 0; j < n; j++) slope += matrix.data[i * n + j] * dual.data[i * n + j] * scales[j];
      scales[i] = Math.max(least[i], scales[i] - slope / (matrix.data[i * (n + 1)] * dual.data[i * (n + 1)]));
    }
  }
  return scales;
}

/** Σθ, which is at most ⟨G, Y⟩ for every Y ⪰ 0 with a diagonal of at least 1. */
export function errorObjective(data: DiagonalData): Objective {
  return {
    size: data.trace,
    valueAt: sum,
    boundFrom: (dualFactor) => {
      const { dual, product } = multiplierOf(data, dualFactor, (gram) => dualScales(data, gram));
      let bound = product;
      for (let k = 0; k < dual.data.length; k += data.n + 1) {
        // No scale can lift a row that the method left empty.
        if (dual.data[k] > 0) continue;
        dual.data[k] = 1;
        bound += data.matrix.data[k];
      }
      return { dual, bound };
    },
  };
}
