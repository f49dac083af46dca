import { andersonMethod } from '../../solvers/nearest-in-cone/anderson.ts';
import { augmentedLagrangianMethod } from '../../solvers/nearest-in-cone/augmented-lagrangian.ts';
import { douglasRachfordMethod } from '../../solvers/nearest-in-cone/douglas-rachford.ts';
import { dykstraMethod } from '../../solvers/nearest-in-cone/dykstra.ts';
import type { ConeMethod, Wording } from '../../solvers/nearest-in-cone/model.ts';
import { newtonMethod } from '../../solvers/nearest-in-cone/newton.ts';
import { vonNeumannMethod } from '../../solvers/nearest-in-cone/von-neumann.ts';

const WORDING: Wording = {
  matrix: 'A',
  projection: 'P_+',
  diagonal: 'e',
  error: '\\operatorname{diag} X - e',
  diagonalWord: 'unit',
};

/** The others rest on the projection onto the cone being the answer's form, which holds only for equal weights. */
export const WEIGHING_METHODS: readonly ConeMethod[] = [augmentedLagrangianMethod, douglasRachfordMethod(WORDING, 600)];

export const METHODS: readonly ConeMethod[] = [
  newtonMethod(WORDING, 2500),
  dykstraMethod(WORDING, 600),
  vonNeumannMethod(WORDING, 400),
  andersonMethod(WORDING, 900),
  ...WEIGHING_METHODS.toReversed(),
];

export function usualMethod(isWeighted: boolean): ConeMethod {
  return (isWeighted ? WEIGHING_METHODS : METHODS)[0];
}
