import { DEFAULT_TOLERANCE } from '../../optimize/settings.ts';
import { labelOf } from '../../solvers/checks.ts';
import type { Instance, MethodCard, ProblemInput } from '../../solvers/method.ts';
import { interiorPointMethod, MOST_INTERIOR_ITEMS } from '../../solvers/nearest-in-cone/interior-point.ts';
import type { ConePoint, FixedDiagonal } from '../../solvers/nearest-in-cone/model.ts';
import { conePicture } from '../../solvers/nearest-in-cone/picture.ts';
import { countMissingPairs } from '../../solvers/points/missing.ts';
import { InputError } from '../../words/input-error.ts';
import { listed } from '../../words/phrases.ts';
import type { OwnOption } from '../own-option.ts';
import type { Problem, SolveOptions } from '../problem.ts';
import type { CorrelationAnswer } from './answer.ts';
import type { RepairProof } from './certificate.ts';
import { askedOf, concluder } from './conclude.ts';
import { unitLoadings } from './feasible.ts';
import { intake } from './intake.ts';
import { METHODS, usualMethod, WEIGHING_METHODS } from './methods.ts';
import { output } from './output.ts';
import { conflictWords, nearlySingularWarnings, singularNotes, warningsOf } from './remarks.ts';
import { asksForWeights, poseRepair } from './repair.ts';
import { setUp } from './setup.ts';
import { words } from './words.ts';

const OPTIONS: readonly OwnOption[] = [
  {
    key: 'hold',
    flag: 'hold',
    value: 'texts',
    placeholder: 'ITEMS',
    help: 'keep all entries among these items (1-3), or between two lists (1-3/7); may be repeated',
  },
  {
    key: 'trust',
    flag: 'trust',
    value: 'texts',
    placeholder: 'ITEMS=W',
    help: 'give those entries the weight W; may be repeated',
  },
  {
    key: 'weighByRows',
    flag: 'weigh-by-rows',
    value: 'switch',
    help: 'with --missing pairwise: weigh each entry by the rows behind it',
  },
  { key: 'floor', flag: 'floor', value: 'number', placeholder: 'X', help: 'the least eigenvalue allowed (default 0)' },
  {
    key: 'decimals',
    flag: 'decimals',
    value: 'number',
    placeholder: 'N',
    help: 'also give the result rounded so that it keeps a Cholesky factor',
  },
  {
    key: 'range',
    flag: 'range',
    value: 'text',
    placeholder: 'A,B',
    help: 'the values that this missing entry could take',
  },
];

const canWeigh = (method: MethodCard): boolean => WEIGHING_METHODS.some(({ id }) => id === method.id);

const isTooLarge = ({ id }: MethodCard, { matrix }: ProblemInput): boolean =>
  id === interiorPointMethod.id && matrix.rows > MOST_INTERIOR_ITEMS;

function prepare(
  input: ProblemInput,
  options: SolveOptions,
  method: MethodCard,
): Instance<FixedDiagonal, ConePoint, RepairProof, CorrelationAnswer> {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const repair = poseRepair(input, options);
  if (repair.weights && !canWeigh(method)) {
    const able = WEIGHING_METHODS.map(({ id }) => id).join(', ');
    throw new InputError(`The method ${method.id} takes no weights or missing entries. Choose from: ${able}.`);
  }
  if (isTooLarge(method, input))
    throw new InputError(`The method ${method.id} takes up to ${MOST_INTERIOR_ITEMS} items. Choose another.`);
  const setup = setUp(repair, tolerance);
  if ('undecided' in setup) {
    const names = listed(setup.undecided.map((item) => labelOf(input, item)));
    throw new InputError(
      `The held entries among ${names} are too near to a contradiction for the arithmetic to tell. Release one, or lower the floor.`,
    );
  }
  if ('conflict' in setup) {
    const { conflict } = setup;
    const answer = { ...askedOf(repair, options), rank: 0, matrix: repair.given, isProved: false, conflict };
    const infeasible = { cause: conflictWords(conflict, input, repair.floor), answer };
    return { ...prepare(input, { ...options, hold: [] }, method), notes: [], infeasible };
  }
  const { observe, answer } = concluder(input, options, repair, setup);
  return {
    data: setup.data,
    notes: [...repair.notes, ...singularNotes(setup.groups, input, repair.floor)],
    certify: (point) => {
      observe(point);
      return setup.certify(point);
    },
    picture: conePicture({ ...setup.data, unit: 1 }, 1, unitLoadings),
    matrix: setup.matrix,
    answer: (proof) => answer(proof, proof.gap <= tolerance),
    warnings: (_proof, status, ended) => [
      ...(status === 'stalled' ? nearlySingularWarnings(setup.groups, input) : []),
      ...warningsOf(ended),
    ],
  };
}

export const correlation: Problem<FixedDiagonal, ConePoint, RepairProof, CorrelationAnswer> = {
  id: 'correlation',
  name: 'Nearest correlation matrix',
  statement:
    'Minimise $\\|H \\circ (A - X)\\|_F$ over the positive semidefinite $X$ with a unit diagonal and any held entries. The weights $H$ are 1 unless given.',
  maximise: false,
  intake,
  output,
  words,
  ownOptions: OPTIONS,
  methods: METHODS,
  unfitReason(method, { input, hasMissing }, options): string | undefined {
    if (isTooLarge(method, input)) return 'too many items';
    if (canWeigh(method)) return undefined;
    if (hasMissing) return 'needs all pairs';
    return asksForWeights(input, options) ? 'takes no weights' : undefined;
  },
  defaultMethod: (input, options, isComplete) =>
    usualMethod(input.matrix.rows, isComplete ? 0 : countMissingPairs(input.matrix), asksForWeights(input, options)).id,
  prepare,
};
