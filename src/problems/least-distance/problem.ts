import type { DiagonalProof } from '../../solvers/diagonal-sdp/certificate.ts';
import type { DiagonalData, DiagonalPoint } from '../../solvers/diagonal-sdp/data.ts';
import { prepareDiagonal } from '../../solvers/diagonal-sdp/instance.ts';
import { interiorPoint } from '../../solvers/diagonal-sdp/interior-point.ts';
import { projectionSqp } from '../../solvers/diagonal-sdp/sqp/projection-sqp.ts';
import { sqp } from '../../solvers/diagonal-sdp/sqp/sqp.ts';
import { sqpProjection } from '../../solvers/diagonal-sdp/sqp/sqp-projection.ts';
import { InputError } from '../../words/input-error.ts';
import type { Problem } from '../problem.ts';
import type { LeastDistanceAnswer } from './answer.ts';
import { dykstraMethod, dykstraProjector } from './dykstra.ts';
import { dykstraUncorrected } from './dykstra-uncorrected.ts';
import { intake } from './intake.ts';
import { distanceObjective } from './objective.ts';
import { output } from './output.ts';
import { words } from './words.ts';

/** Squares of the scaled target must stay finite, with room to spare. */
const FARTHEST_TARGET: number = 1e50;

function pullTowards(target: readonly number[] | undefined, variances: Float64Array, unit: number): Float64Array {
  if (target === undefined) return variances;
  if (target.length !== variances.length) {
    throw new InputError(`The target needs one number an item: ${variances.length}, and it has ${target.length}.`);
  }
  const bad = target.findIndex((value) => !(Math.abs(value / unit) <= FARTHEST_TARGET));
  if (bad >= 0) {
    throw new InputError(`Entry ${bad + 1} of the target must be a number on the data's scale; it is ${target[bad]}.`);
  }
  return variances.map((variance, i) => variance - target[i] / unit);
}

export const leastDistance: Problem<DiagonalData, DiagonalPoint, DiagonalProof, LeastDistanceAnswer> = {
  id: 'least-distance',
  name: 'Least-distance diagonal',
  statement:
    'Find the diagonal $x \\le \\operatorname{diag} F$ nearest to a target $a$ ' +
    'that keeps $\\bar F + \\operatorname{diag} x$ positive semidefinite.',
  maximise: false,
  intake,
  output,
  words,
  ownOptions: [
    { key: 'target', flag: 'target', value: 'numbers', placeholder: 'a1,a2,…', help: 'the vector a (default 0)' },
  ],
  methods: [
    interiorPoint,
    dykstraMethod,
    dykstraUncorrected,
    sqp,
    projectionSqp(dykstraProjector),
    sqpProjection(dykstraProjector),
  ],
  prepare: (input, { target }) =>
    prepareDiagonal(input, {
      curvature: 1,
      pull: (variances, unit) => pullTowards(target, variances, unit),
      objective: (data, { variances, heldPull }) => distanceObjective(data, variances, heldPull),
      answer: ({ rank, diagonal, activeBounds, dual }) => ({
        problem: 'least-distance',
        rank,
        diagonal,
        activeBounds,
        dual,
      }),
    }),
};
