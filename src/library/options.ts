import { validOptions } from '../formats/core/options.ts';
import type { ReadOptions as TextOptions } from '../formats/core/reading.ts';
import type { OwnOption } from '../problems/own-option.ts';
import type { SolveOptions as RunOptions } from '../problems/problem.ts';
import { OWN_OPTIONS } from '../problems/registry.ts';
import { InputError } from '../words/input-error.ts';
import type { ReadOptions, SolveOptions, ValueOptions } from './types.ts';

/** These apply to a file and to a caller's own numbers alike. */
const OF_VALUES: readonly (keyof ValueOptions)[] = ['columns', 'samples', 'missingCodes', 'returns', 'negative'];
const READING: readonly (keyof ReadOptions)[] = [
  'kind',
  'asymmetry',
  'labels',
  'layout',
  'diagonal',
  'separator',
  'decimal',
  'encoding',
  'sheet',
  'table',
  'roles',
  'coding',
  'value',
  'guess',
  ...OF_VALUES,
];
const POSING: readonly (keyof SolveOptions)[] = ['missing', 'conversion', 'metric', 'reversed', 'empty', ...OF_VALUES];
const SOLVING: readonly (keyof SolveOptions)[] = [
  'method',
  'set',
  'seed',
  'weights',
  'tolerance',
  'maxIterations',
  ...POSING,
];

/** What an option of each kind must be, and the test of it. A problem checks the rest itself. */
const SHAPES: Readonly<Record<OwnOption['value'], readonly [string, (value: unknown) => boolean]>> = {
  number: ['a number', (value) => typeof value === 'number'],
  numbers: ['an array of numbers', (value) => typeof value === 'object'],
  text: ['text', (value) => typeof value === 'string'],
  texts: ['an array of texts', (value) => Array.isArray(value) && value.every((part) => typeof part === 'string')],
  switch: ['true or false', (value) => typeof value === 'boolean'],
  file: ['the text of a table, or an array', (value) => typeof value === 'string' || Array.isArray(value)],
};

/** A misspelt option would otherwise be passed over, and the answer be to another question. */
function refuseUnknown(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw new InputError('The options must be an object.');
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`There is no option "${unknown}". The options are ${known.join(', ')}.`);
}

/** The reader takes every option as text, as a link stores it. */
function asText({ returns, missingCodes, ...rest }: ValueOptions): TextOptions {
  if (returns !== undefined && typeof returns !== 'boolean')
    throw new InputError('The option "returns" must be true or false.');
  const codes = Array.isArray(missingCodes) ? missingCodes.join(',') : missingCodes;
  return validOptions({ ...rest, missingCodes: codes, returns: returns ? 'simple' : undefined });
}

/** The options of a solve that bear on its data. */
export function poseOptionsOf(options: SolveOptions): TextOptions {
  return asText(Object.fromEntries(POSING.map((name) => [name, options[name]])));
}

export function readOptionsOf(source: string | Uint8Array, options: ReadOptions): TextOptions {
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new InputError('The source must be text or a Uint8Array.');
  refuseUnknown(options, READING);
  return asText(options);
}

/** The options that a run takes, checked. */
export function runOptionsOf(options: SolveOptions): RunOptions {
  refuseUnknown(options, [...SOLVING, ...OWN_OPTIONS.map(({ key }) => key)]);
  const { method, set, seed, tolerance, maxIterations } = options;
  if (set !== undefined && (typeof set !== 'object' || Array.isArray(set)))
    throw new InputError('The option "set" must be an object, such as { tau: 100 }.');
  const own = OWN_OPTIONS.map(({ key, value: kind }) => {
    const value: unknown = Reflect.get(options, key) ?? undefined;
    const [shape, fits] = SHAPES[kind];
    if (value !== undefined && !fits(value)) throw new InputError(`The option "${key}" must be ${shape}.`);
    return [key, value === false ? undefined : value];
  });
  return { ...Object.fromEntries(own), method, parameters: set ?? undefined, seed, tolerance, maxIterations };
}
