import { InputError } from '../../words/input-error.ts';
import type { Guess, ReadOptions } from './reading.ts';

const FREE_OPTIONS = ['columns', 'reversed', 'sheet', 'table', 'roles', 'coding', 'missingCodes', 'value'] as const;

type FreeOption = (typeof FREE_OPTIONS)[number];
export type ChoiceOption = Exclude<keyof ReadOptions, FreeOption>;
export type ValueOf<Option extends ChoiceOption> = NonNullable<ReadOptions[Option]>;

/** Every option that is a choice, with the words that controls and messages use for it. */
export const CHOICES: {
  readonly [Option in ChoiceOption]: { readonly label: string; readonly values: Record<ValueOf<Option>, string> };
} = {
  kind: {
    label: 'Read as',
    values: {
      distances: 'distances',
      'squared-distances': 'squared distances',
      similarities: 'similarities',
      covariance: 'covariances',
      correlation: 'correlations',
      scores: 'scores',
      points: 'points',
    },
  },
  asymmetry: {
    label: 'Where the triangles differ',
    values: { mean: 'mean of both', lower: 'lower triangle', upper: 'upper triangle' },
  },
  missing: {
    label: 'Missing scores',
    values: { listwise: 'drop the row (listwise)', pairwise: 'use each pair (pairwise)' },
  },
  samples: { label: 'The cases are', values: { rows: 'the rows', columns: 'the columns' } },
  returns: { label: 'Prices become', values: { simple: 'simple returns' } },
  negative: { label: 'Negative distances', values: { zero: 'set to 0' } },
  empty: { label: 'Empty samples', values: { keep: 'kept', drop: 'left out' } },
  guess: { label: 'Roles of columns', values: { all: 'guessed', plain: 'all numbers are values' } },
  encoding: {
    label: 'Encoding',
    values: {
      'utf-8': 'UTF-8',
      'utf-16le': 'UTF-16, little-endian',
      'utf-16be': 'UTF-16, big-endian',
      'windows-1252': 'Western (Windows)',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      'windows-1257': 'Baltic',
      macintosh: 'Western (Mac)',
      shift_jis: 'Japanese',
      gb18030: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
  },
  separator: {
    label: 'Separator',
    values: { comma: 'commas', semicolon: 'semicolons', tab: 'tabs', bar: 'vertical bars', spaces: 'spaces' },
  },
  decimal: { label: 'Decimal mark', values: { point: 'point (1,234.5)', comma: 'comma (1.234,5)' } },
  labels: {
    label: 'Labels',
    values: { none: 'none', row: 'first row', column: 'first column', both: 'first row and column' },
  },
  layout: {
    label: 'Layout',
    values: {
      table: 'table',
      pairs: 'list of pairs',
      long: 'long: a row for each value',
      lower: 'lower triangle, run together',
      upper: 'upper triangle, run together',
    },
  },
  diagonal: {
    label: 'Diagonal',
    values: { present: 'included', absent: 'left out', reliabilities: 'reliabilities, set to 1' },
  },
  conversion: {
    label: 'Distance from similarity',
    values: {
      gram: '√(sᵢᵢ + sⱼⱼ − 2sᵢⱼ)',
      'one-minus': '1 − s',
      'max-minus': 'max − s',
      'sqrt-one-minus': '√(1 − s)',
      'negative-log': '−log(s / max)',
    },
  },
  metric: {
    label: 'Metric',
    values: {
      euclidean: 'Euclidean',
      standardised: 'standardised Euclidean',
      manhattan: 'Manhattan',
      chebyshev: 'Chebyshev',
      cosine: 'cosine',
      'bray-curtis': 'Bray–Curtis',
      jaccard: 'Jaccard',
      hellinger: 'Hellinger',
      'great-circle': 'great circle (km)',
    },
  },
};

export function wordsFor<Option extends ChoiceOption>(option: Option, value: ValueOf<Option>): string {
  return CHOICES[option].values[value];
}

/** A guess about an option, offering all of its values or only some. An empty value asks the user. */
export function guessOf<Option extends ChoiceOption>(
  option: Option,
  value: ValueOf<Option> | '',
  offered: readonly ValueOf<Option>[] = Object.keys(CHOICES[option].values) as ValueOf<Option>[],
): Guess {
  const choices = offered.map((choice) => ({ value: choice, label: wordsFor(option, choice) }));
  return { option, label: CHOICES[option].label, value, choices };
}

/** Options from a link, a command line or a caller, checked. An empty one counts as not given. */
export function validOptions(given: object): ReadOptions {
  const options: Record<string, string> = {};
  for (const [option, value] of Object.entries(given)) {
    if (value === undefined || value === '') continue;
    if (typeof value !== 'string') throw new InputError(`The reading option "${option}" must be text.`);
    if (Object.hasOwn(CHOICES, option)) {
      const allowed = Object.keys(CHOICES[option as ChoiceOption].values);
      if (!allowed.includes(value)) {
        throw new InputError(`"${value}" is not a choice for ${option}. Choose from: ${allowed.join(', ')}.`);
      }
    } else if (!FREE_OPTIONS.includes(option as FreeOption)) {
      throw new InputError(`There is no reading option "${option}".`);
    }
    options[option] = value;
  }
  return options;
}
