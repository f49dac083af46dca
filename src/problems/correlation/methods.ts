import { andersonMethod } from '../../solvers/nearest-in-cone/anderson.ts';
import { augmentedLagrangianMethod } from '../../solvers/nearest-in-cone/augmented-lagrangian.ts';
import { douglasRachfordMethod } from '../../solvers/nearest-in-cone/douglas-rachford.ts';
import { dykstraMethod } from '../../solvers/nearest-in-cone/dykstra.ts';
import { interiorPointMethod, MOST_INTERIOR_ITEMS } from '../../solvers/nearest-in-cone/interior-point.ts';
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
export const WEIGHING_METHODS: readonly ConeMethod[] = [
  douglasRachfordMethod(WORDING, 600),
  augmentedLagrangianMethod,
  interiorPointMethod,
];

export const METHODS: readonly ConeMethod[] = [
  newtonMethod(WORDING, 2500),
  dykstraMethod(WORDING, 600),
  vonNeumannMethod(WORDING, 400),
  andersonMethod(WORDING, 900),
  ...WEIGHING_METHODS,
];

/** With this share of gaps the augmented Lagrangian can crawl, and up to so many known entries interior steps are quick. */
const MANY_GAPS: number = 0.25;
const [FEWEST_KNOWN, MOST_KNOWN]: readonly number[] = [400, 3000];

export function usualMethod(n: number, gaps: number, isWeighted: boolean): ConeMethod {
  const pairs = (n * (n - 1)) / 2;
  const known = pairs - gaps;
  const isWithinReach = n <= MOST_INTERIOR_ITEMS && known >= FEWEST_KNOWN && known <= MOST_KNOWN;
  if (isWithinReach && gaps >= MANY_GAPS * pairs) return interiorPointMethod;
  return isWeighted || gaps > 0 ? augmentedLagrangianMethod : METHODS[0];
}
