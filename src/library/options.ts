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
  'tolerance',
  'maxIterations',
  'dimension',
  'target',
  'missing',
  'conversion',
  'metric',
];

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

export function checkSolveOptions(options: SolveOptions): void {
  refuseUnknown(options, SOLVING);
  if (options.target !== undefined && typeof options.target !== 'object')
    throw new InputError('The option "target" must be an array of numbers.');
}
