import type { Matrix } from '../../linalg/matrix.ts';
import { DEFAULT_TOLERANCE } from '../../optimize/settings.ts';
import { checkWholeDimension } from '../../solvers/checks.ts';
import type { Instance, MethodCard } from '../../solvers/method.ts';
import { andersonMethod } from '../../solvers/nearest-in-cone/anderson.ts';
import { coordinatesOf } from '../../solvers/nearest-in-cone/axes.ts';
import { type ConeProof, coneCertificate } from '../../solvers/nearest-in-cone/certificate.ts';
import { douglasRachfordMethod } from '../../solvers/nearest-in-cone/douglas-rachford.ts';
import { dykstraMethod } from '../../solvers/nearest-in-cone/dykstra.ts';
import type { ConePoint, Wording } from '../../solvers/nearest-in-cone/model.ts';
import { newtonMethod } from '../../solvers/nearest-in-cone/newton.ts';
import { conePicture } from '../../solvers/nearest-in-cone/picture.ts';
import { vonNeumannMethod } from '../../solvers/nearest-in-cone/von-neumann.ts';
import { countMissingPairs } from '../../solvers/points/missing.ts';
import { uniquenessWarnings } from '../../solvers/points/uniqueness.ts';
import { InputError } from '../../words/input-error.ts';
import type { Problem } from '../problem.ts';
import { cailliez, lingoes } from './additive.ts';
import type { EdmAnswer } from './answer.ts';
import { bfgsFree, bfgsRotated, bfgsTranslated } from './bfgs.ts';
import { bfgsNewton } from './bfgs-newton.ts';
import { bfgsProjection } from './bfgs-projection.ts';
import { classical } from './classical.ts';
import { type EdmData, type EdmMethod, edmData, handOver } from './data.ts';
import { elegant } from './elegant.ts';
import { gramSpectrum } from './euclidean-tests.ts';
import { readSquaredDistances } from './input.ts';
import { intake } from './intake.ts';
import { squaredDistancesOf } from './misfit.ts';
import { output } from './output.ts';
import { projectionBfgs } from './projection-bfgs.ts';
import { words } from './words.ts';

const WORDING: Wording = {
  matrix: '-F',
  projection: 'P_M',
  diagonal: '0',
  error: '\\operatorname{diag} X',
  diagonalWord: 'zero',
};

const METHODS: readonly EdmMethod[] = [
  newtonMethod(WORDING, 2500),
  dykstraMethod(WORDING, 500),
  vonNeumannMethod(WORDING, 350),
  andersonMethod(WORDING, 700),
  douglasRachfordMethod(WORDING, 500),
  elegant,
  bfgsFree,
  bfgsTranslated,
  bfgsRotated,
  projectionBfgs,
  bfgsProjection,
  bfgsNewton,
  classical,
  lingoes,
  cailliez,
];

export const DIMENSION_FOR_MISSING: number = 2;
/** From this many items the hybrid is faster than Newton's method alone. */
const HYBRID_FROM: number = 300;
/** In a fixed dimension, larger problems seek a bound only where the method stops. */
const BOUND_EVERY_STEP_UP_TO: number = 100;

function checkDimension(method: MethodCard, dimension: number | undefined, missing: number): void {
  if (dimension !== undefined) checkWholeDimension(dimension);
  if (dimension === undefined && missing === 0) return;
  const able = METHODS.filter((each) => each.fitsDimension && (missing === 0 || each !== classical));
  if (able.some(({ id }) => id === method.id)) return;
  const fault = missing > 0 ? `needs every distance, and ${pairsMissing(missing)}` : 'cannot fit a fixed dimension';
  throw new InputError(`The method ${method.id} ${fault}. Choose from: ${able.map(({ id }) => id).join(', ')}.`);
}

function pairsMissing(count: number): string {
  return `${count} ${count === 1 ? 'pair is' : 'pairs are'} missing`;
}

function notesOn(missing: number, dimension: number | undefined): string[] {
  if (missing === 0) return [];
  const notes = [`${pairsMissing(missing)}: the fit and its objective use the known pairs, and fill in the rest.`];
  if (dimension === undefined) {
    notes.push(`Missing distances need a fixed dimension; none was given, so it is ${DIMENSION_FOR_MISSING}.`);
  }
  return notes;
}

export const edm: Problem<EdmData, ConePoint, ConeProof, EdmAnswer> = {
  id: 'edm',
  name: 'Nearest Euclidean distance matrix',
  statement: 'Minimise $\\|F - D\\|_F$ over the matrices $D$ of squared distances between points.',
  maximise: false,
  intake,
  output,
  words,
  ownOptions: [
    { key: 'dimension', flag: 'dim', value: 'number', placeholder: 'N', help: 'fit in N dimensions' },
    {
      key: 'starts',
      flag: 'starts',
      value: 'number',
      placeholder: 'N',
      help: 'of that fit (default 1; up to 50 with gaps)',
    },
  ],
  methods: METHODS,

  fixedDimension: ({ hasMissing }, { dimension }) => dimension ?? (hasMissing ? DIMENSION_FOR_MISSING : undefined),
  unfitReason(method, { hasMissing }, { dimension }): string | undefined {
    if (hasMissing && (!method.fitsDimension || method.id === classical.id)) return 'needs all pairs';
    return dimension === undefined || method.fitsDimension ? undefined : 'picks its rank';
  },
  dataSpectrum: (squared) => gramSpectrum(squared).spectrum,
  defaultMethod({ matrix }, { dimension }, isComplete): string {
    if (dimension !== undefined || (!isComplete && countMissingPairs(matrix) > 0)) return bfgsFree.id;
    return matrix.rows >= HYBRID_FROM ? bfgsNewton.id : METHODS[0].id;
  },

  prepare(
    input,
    { dimension, starts, tolerance = DEFAULT_TOLERANCE },
    method,
  ): Instance<EdmData, ConePoint, ConeProof, EdmAnswer> {
    const squared = readSquaredDistances(input);
    const missing = countMissingPairs(squared);
    checkDimension(method, dimension, missing);
    const data = edmData(squared, dimension ?? (missing > 0 ? DIMENSION_FOR_MISSING : undefined), starts);
    const isStartless = starts !== undefined && (data.dimension === undefined || method.id === classical.id);
    const seeksBound = data.isComplete && (dimension === undefined || squared.rows <= BOUND_EVERY_STEP_UP_TO);
    const matrix = ({ axes }: ConeProof): Matrix => squaredDistancesOf(axes, data.scale);
    return {
      data,
      notes: [
        ...notesOn(missing, dimension),
        ...(isStartless ? ['Several starts are for BFGS in a fixed dimension, and were not used.'] : []),
      ],
      dimension: data.dimension,
      certify: coneCertificate(data, { measure: (axes, shift) => handOver(data, axes, shift), tolerance, seeksBound }),
      picture: conePicture(data, data.scale),
      matrix,
      answer: (proof) => ({
        problem: 'edm',
        rank: proof.axes.rows,
        squaredDistances: matrix(proof),
        coordinates: coordinatesOf(proof.axes, Math.sqrt(data.scale)),
      }),
      warnings: ({ axes }, status) =>
        missing > 0 && (status === 'solved' || status === 'local-minimum')
          ? uniquenessWarnings(squared, axes, data.dimension ?? axes.rows, input.labels)
          : [],
    };
  },
};
