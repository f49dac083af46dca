import { copyOf, type Matrix, zeros } from '../../linalg/matrix.ts';
import { distance, norm } from '../../linalg/vector.ts';
import { DEFAULT_TOLERANCE } from '../../optimize/settings.ts';
import type { Instance } from '../../solvers/method.ts';
import { type ConeProof, coneCertificate } from '../../solvers/nearest-in-cone/certificate.ts';
import { semidefiniteCone } from '../../solvers/nearest-in-cone/cones.ts';
import { dykstraMethod } from '../../solvers/nearest-in-cone/dykstra.ts';
import type { ConePoint, FixedDiagonal, Wording } from '../../solvers/nearest-in-cone/model.ts';
import { newtonMethod } from '../../solvers/nearest-in-cone/newton.ts';
import { conePicture } from '../../solvers/nearest-in-cone/picture.ts';
import { vonNeumannMethod } from '../../solvers/nearest-in-cone/von-neumann.ts';
import type { Problem } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';
import { correlationsOf, measureChange, unitLoadings } from './feasible.ts';
import { readCorrelations } from './input.ts';
import { intake } from './intake.ts';
import { output } from './output.ts';
import { words } from './words.ts';

const WORDING: Wording = {
  matrix: 'A',
  projection: 'P_+',
  diagonal: 'e',
  error: '\\operatorname{diag} X - e',
  diagonalWord: 'unit',
};

export const correlation: Problem<FixedDiagonal, ConePoint, ConeProof, CorrelationAnswer> = {
  id: 'correlation',
  name: 'Nearest correlation matrix',
  statement: 'Minimise $\\|A - X\\|_F$ over the positive semidefinite matrices $X$ with a unit diagonal.',
  maximise: false,
  intake,
  output,
  words,
  ownOptions: [],
  methods: [newtonMethod(WORDING, 2500), dykstraMethod(WORDING, 600), vonNeumannMethod(WORDING, 400)],

  prepare(input, { tolerance = DEFAULT_TOLERANCE }): Instance<FixedDiagonal, ConePoint, ConeProof, CorrelationAnswer> {
    const { base, offset, notes } = readCorrelations(input);
    const n = base.rows;
    const data = { base, cone: semidefiniteCone(n), size: norm(base.data), unit: 1 };
    const work = zeros(n);
    const measure = (axes: Matrix, shift: Float64Array): number =>
      measureChange(base, correlationsOf(axes, work), shift);
    const matrix = ({ axes }: ConeProof): Matrix => {
      const rebuilt = correlationsOf(axes);
      // A matrix that needs no repair comes back digit for digit.
      return distance(rebuilt.data, base.data) <= 4 * n * Number.EPSILON * Math.sqrt(n) ? copyOf(base) : rebuilt;
    };
    return {
      data,
      notes,
      certify: coneCertificate(data, { measure, tolerance, offset, seeksBound: true }),
      picture: conePicture(data, 1, unitLoadings),
      matrix,
      answer: (proof) => ({ problem: 'correlation', rank: proof.axes.rows, matrix: matrix(proof) }),
    };
  },
};
