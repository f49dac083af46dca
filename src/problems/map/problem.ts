import type { MethodCard } from '../../solvers/method.ts';
import { InputError } from '../../words/input-error.ts';
import type { Problem, SolveOptions } from '../problem.ts';
import type { MapAnswer } from './answer.ts';
import { classical } from './classical.ts';
import { fitOf, type MapData, type MapMethod, type MapPoint } from './data.ts';
import { DEFAULT_DIMENSION, FITS, type FitId } from './fits.ts';
import { followUp } from './groups/test-groups.ts';
import { type MapProof, mapInstance } from './instance.ts';
import { intake } from './intake.ts';
import { lbfgs } from './lbfgs.ts';
import { output } from './output.ts';
import { smacof } from './smacof.ts';
import { words } from './words.ts';

/** Majorising the robust loss by one fixed quadratic would take steps as short as its rounded corner. */
const METHODS_OF: Readonly<Record<FitId, readonly MapMethod[]>> = {
  metric: [lbfgs, smacof],
  ordinal: [lbfgs, smacof],
  robust: [lbfgs],
  classical: [classical],
};

function canFit({ id }: MethodCard, options: SolveOptions): boolean {
  return METHODS_OF[fitOf(options)].some((method) => method.id === id);
}

export const map: Problem<MapData, MapPoint, MapProof, MapAnswer> = {
  id: 'map',
  name: 'Multidimensional scaling',
  statement: 'Place points whose distances $d_{ij}$ follow the given $\\delta_{ij}$.',
  maximise: false,
  isUnitless: true,
  intake,
  output,
  words,
  followUp,
  methods: [lbfgs, smacof, classical],
  ownOptions: [
    {
      key: 'fit',
      flag: 'fit',
      value: 'text',
      placeholder: 'NAME',
      help: `${Object.keys(FITS).join('|')} (default metric)`,
    },
    {
      key: 'dimension',
      flag: 'dim',
      value: 'number',
      placeholder: 'N',
      help: `dimensions (default ${DEFAULT_DIMENSION})`,
    },
    {
      key: 'starts',
      flag: 'starts',
      value: 'number',
      placeholder: 'N',
      help: 'seeded starts (default 50, fewer above 60 items)',
    },
    {
      key: 'leaveOut',
      flag: 'leave-out',
      value: 'texts',
      placeholder: 'A,B',
      help: 'treat this pair as missing; may be repeated',
    },
    { key: 'groups', flag: 'groups', value: 'file', placeholder: 'FILE', help: 'a table with a row for each item' },
    {
      key: 'by',
      flag: 'by',
      value: 'text',
      placeholder: 'COLUMN',
      help: 'test the groups in this column, of that table or of the data',
    },
  ],
  usualOptions: ({ holdsCounts }) => (holdsCounts ? { fit: 'ordinal' } : {}),
  fixedDimension: (_, { dimension = DEFAULT_DIMENSION }) => dimension,
  unfitReason: (method, _, options) => (canFit(method, options) ? undefined : 'for another fit'),
  defaultMethod: (_, options) => METHODS_OF[fitOf(options)][0].id,
  prepare(input, options, method): ReturnType<typeof mapInstance> {
    if (canFit(method, options)) return mapInstance(input, options, method);
    const fits = Object.values(FITS).filter(({ id }) => canFit(method, { fit: id }));
    throw new InputError(
      `The method ${method.id} cannot make the ${fitOf(options)} fit. Choose the fit from: ${fits.map(({ id }) => id).join(', ')}.`,
    );
  },
};
