import type { Converted } from '../../formats/convert/converted.ts';
import { distanceInput } from '../../formats/convert/distance-input.ts';
import type { Reading, ReadOptions } from '../../formats/core/reading.ts';
import { maxAbs } from '../../linalg/vector.ts';
import { InputError } from '../../words/input-error.ts';

/** Outside these, the largest squared distance leaves no room for the digits below it, or for sums of it. */
const LEAST_SQUARE: number = 1e-292;
const GREATEST_SQUARE: number = 1e300;

/** The data as squared distances, refused where squaring loses them. */
export function squaredInput(reading: Reading, options: ReadOptions): Converted {
  const converted = distanceInput(reading, options);
  const largest = maxAbs(converted.input.matrix.data);
  if (largest > GREATEST_SQUARE) {
    throw new InputError('The distances are too large to be squared: the limit is 1e150. Give them in a larger unit.');
  }
  if (largest >= LEAST_SQUARE) return converted;
  // Zeros are true ones unless the values themselves are tiny.
  const given = maxAbs(reading.values.data);
  if (largest === 0 && (given === 0 || given ** 2 >= LEAST_SQUARE)) return converted;
  throw new InputError('The distances are too small to be squared: all are below 1e-146. Give them in a smaller unit.');
}
