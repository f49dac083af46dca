import { InputError } from '../words/input-error.ts';

export interface Settings {
  /** The relative gap at which an answer counts as proved. */
  tolerance: number;
  maxIterations: number;
  /** Of any sampling. */
  seed: number;
  /** When set, stop as the thesis does, once an iterate's `change` is below it, instead of on the gap. */
  changeTolerance?: number;
}

export const DEFAULT_TOLERANCE: number = 1e-8;
export const DEFAULT_SEED: number = 1;
const MAX_SEED: number = 2 ** 32 - 1;
const DEFAULT_MAX_ITERATIONS: number = 1_000_000;

export function validSettings(given: Partial<Settings> = {}): Settings {
  const { tolerance = DEFAULT_TOLERANCE, maxIterations = DEFAULT_MAX_ITERATIONS, changeTolerance } = given;
  if (!(tolerance > 0 && tolerance < 1)) {
    throw new InputError(`The tolerance must lie between 0 and 1, such as 1e-8; it is ${tolerance}.`);
  }
  if (!Number.isInteger(maxIterations) || maxIterations < 1) {
    throw new InputError(`The iteration limit must be a whole number of at least 1; it is ${maxIterations}.`);
  }
  const { seed = DEFAULT_SEED } = given;
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED)) {
    throw new InputError(`The seed must be a whole number from 0 to ${MAX_SEED}; it is ${seed}.`);
  }
  return { tolerance, maxIterations, seed, changeTolerance };
}
