import type { OwnOption } from '../problems/own-option.ts';
import type { SolveOptions as RunOptions } from '../problems/problem.ts';
import { OWN_OPTIONS } from '../problems/registry.ts';
import { InputError } from '../words/input-error.ts';
import type { ReadOptions, SolveOptions } from './types.ts';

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
];
const SOLVING: readonly (keyof SolveOptions)[] = [
  'method',
  'set',
  'seed',
  'weights',
  'tolerance',
  'maxIterations',
  'missing',
  'conversion',
  'metric',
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

export function checkReadRequest(source: string | Uint8Array, options: ReadOptions): void {
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new InputError('The source must be text or a Uint8Array.');
  refuseUnknown(options, READING);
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
