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
import { InputError } from '../../words/input-error.ts';
import type { Problem } from '../problem.ts';
import type { ReliabilityAnswer } from './answer.ts';
import {
  coefficientsOf,
  greatestLowerBound,
  MOST_PEOPLE,
  standardisedAlpha,
  sumsOf,
  totalVariance,
} from './coefficients.ts';
import { GREATEST_ERROR } from './glb.ts';
import { glunt, gluntProjector } from './glunt.ts';
import { intake } from './intake.ts';
import { followUp } from './measure.ts';
import { type FactorFit, fitFactor } from './omega.ts';
import { output } from './output.ts';
import { heywoodWarnings, words } from './words.ts';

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
  ownOptions: [
    { key: 'interval', flag: 'interval', value: 'switch', help: 'correct the glb’s bias, with a 95% interval' },
    { key: 'people', flag: 'people', value: 'number', placeholder: 'N', help: 'how many people a matrix came from' },
    { key: 'scales', flag: 'scales', value: 'switch', help: 'also each scale that the names suggest (A1, A2, …)' },
  ],
  methods: [interiorPoint, glunt, sqp, projectionSqp(gluntProjector), sqpProjection(gluntProjector)],
  followUp,
  prepare: (input, { people }) => {
    if (people !== undefined && !(Number.isInteger(people) && people >= 2 && people <= MOST_PEOPLE)) {
      throw new InputError(`The number of people must be a whole number from 2 to 10 million; it is ${people}.`);
    }
    const { matrix, unit } = inOwnUnit(readCovariances(input));
    const sums = sumsOf(matrix);
    let factor: FactorFit | undefined;
    const instance = prepareDiagonal<ReliabilityAnswer>(input, {
      ...GREATEST_ERROR,
      answer: (solution) => {
        // An indefinite matrix, which has no rank here, has no likelihood either.
        factor = Number.isNaN(solution.rank) ? undefined : fitFactor(matrix);
        return {
          problem: 'reliability',
          ...solution,
          glb: greatestLowerBound(sums, sum(solution.theta.map((theta) => theta / unit))),
          ...coefficientsOf(sums),
          standardisedAlpha: standardisedAlpha(matrix),
          factor,
          people,
        };
      },
    });
    if (instance.infeasible) return instance;
    const notes = [...constantItemsNote(input.matrix, input.labels), ...instance.notes];
    return {
      ...instance,
      notes: Number.isNaN(totalVariance(sums)) ? [...notes, CONSTANT_TOTAL_NOTE] : notes,
      warnings: (...ending) => [...(instance.warnings?.(...ending) ?? []), ...heywoodWarnings(factor, input.labels)],
    };
  },
};
