import { constantItemsNote } from '../../formats/convert/to-covariances.ts';
import { sum } from '../../linalg/vector.ts';
import { inOwnUnit } from '../../solvers/diagonal-sdp/blocks.ts';
import type { DiagonalProof } from '../../solvers/diagonal-sdp/certificate.ts';
import type { DiagonalData, DiagonalPoint } from '../../solvers/diagonal-sdp/data.ts';
import { readCovariances } from '../../solvers/diagonal-sdp/input.ts';
import { prepareDiagonal } from '../../solvers/diagonal-sdp/instance.ts';
import { interiorPoint } from '../../solvers/diagonal-sdp/interior-point.ts';
import { projectionSqp } from '../../solvers/diagonal-sdp/sqp/projection-sqp.ts';
import { sqp } from '../../solvers/diagonal-sdp/sqp/sqp.ts';
import { sqpProjection } from '../../solvers/diagonal-sdp/sqp/sqp-projection.ts';
import type { Problem } from '../problem.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { coefficientsOf, greatestLowerBound, sumsOf, totalVariance } from './coefficients.ts';
import { glunt, gluntProjector } from './glunt.ts';
import { intake } from './intake.ts';
import { errorObjective } from './objective.ts';
import { output } from './output.ts';
import { words } from './words.ts';

const CONSTANT_TOTAL_NOTE: string = 'The total score has no variance, so its reliability is not defined.';

export const reliability: Problem<DiagonalData, DiagonalPoint, DiagonalProof, ReliabilityAnswer> = {
  id: 'reliability',
  name: 'Test reliability',
  statement:
    'Find the error variances $\\theta \\ge 0$ with the largest sum ' +
    'that keep $F - \\operatorname{diag}\\theta$ positive semidefinite.',
  maximise: true,
  intake,
  output,
  words,
  ownOptions: [],
  methods: [interiorPoint, glunt, sqp, projectionSqp(gluntProjector), sqpProjection(gluntProjector)],
  prepare: (input) => {
    const { matrix, unit } = inOwnUnit(readCovariances(input));
    const sums = sumsOf(matrix);
    const instance = prepareDiagonal<ReliabilityAnswer>(input, {
      curvature: 0,
      pull: (variances) => variances.map(() => 1),
      objective: errorObjective,
      answer: (solution) => ({
        problem: 'reliability',
        ...solution,
        glb: greatestLowerBound(sums, sum(solution.theta.map((theta) => theta / unit))),
        ...coefficientsOf(sums),
      }),
    });
    if (instance.infeasible) return instance;
    const notes = [...constantItemsNote(input.matrix, input.labels), ...instance.notes];
    return { ...instance, notes: Number.isNaN(totalVariance(sums)) ? [...notes, CONSTANT_TOTAL_NOTE] : notes };
  },
};
