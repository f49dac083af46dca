import { diagonalOf } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Fault } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import type { Doubt, Guess, Reading } from '../core/reading.ts';
import type { Asymmetry } from './symmetry.ts';

const PAIRS_NAMED: number = 5;

function refusal(
  message: string,
  reading: Reading,
  doubts: readonly Doubt[],
  open: readonly Guess[] = [],
): AmbiguousInput {
  const guesses = [...open, ...reading.guesses];
  const place = { row: doubts[0].row + 1, column: doubts[0].column + 1 };
  return new AmbiguousInput(message, guesses, { ...reading, guesses, doubts: [...doubts, ...reading.doubts] }, place);
}

export function asymmetryRefusal({ count, worst }: Asymmetry, reading: Reading): AmbiguousInput {
  const { labels } = reading;
  const pairs = worst
    .slice(0, PAIRS_NAMED)
    .map(({ i, j, lower, upper }) => `${labels[j]} and ${labels[i]} (${upper} above the diagonal, ${lower} below)`);
  const doubts = worst.flatMap(({ i, j, lower, upper }) => [
    { row: j, column: i, reason: `The lower triangle has ${lower}` },
    { row: i, column: j, reason: `The upper triangle has ${upper}` },
  ]);
  const isMostly = count > (labels.length * (labels.length - 1)) / 4;
  const advice = isMostly
    ? 'If the rows are cases or points, read it as such; otherwise'
    : 'This is often a typo. Correct it, or';
  const message = `The matrix is not symmetric in ${countOf(count, 'pair')}: ${pairs.join('; ')}${count > PAIRS_NAMED ? '; …' : ''}. ${advice} choose the mean, the lower or the upper triangle.`;
  return refusal(message, reading, doubts, [guessOf('asymmetry', '')]);
}

export function checkDistances(reading: Reading): void {
  const { values, labels } = reading;
  const n = values.rows;
  const self = diagonalOf(values).findIndex((x) => x !== 0);
  if (self >= 0) {
    const message = `Row ${self + 1}, column ${self + 1}: the distance from ${labels[self]} to itself is ${values.data[self * n + self]}, but the diagonal of distances must be 0. If these are similarities, read them as such.`;
    throw refusal(message, reading, [{ row: self, column: self, reason: 'Not zero' }]);
  }
  const at = values.data.findIndex((x) => x < 0);
  if (at < 0) return;
  const [row, column] = [Math.floor(at / n), at % n];
  const message = `Row ${row + 1}, column ${column + 1}: the distance between ${labels[row]} and ${labels[column]} is negative (${values.data[at]}). An estimate such as Fst can fall below 0, and may be set to 0. Leave an unknown distance blank.`;
  throw refusal(message, reading, [{ row, column, reason: 'Negative' }], [guessOf('negative', '')]);
}

export function faultRefusal({ message, place, guesses: open }: Fault, reading: Reading): AmbiguousInput {
  const { row = 0, column = 0 } = place ?? {};
  const doubts = place ? [{ row: row - 1, column: column - 1, reason: 'Not a number' }] : [];
  const guesses = [...open, ...reading.guesses];
  return new AmbiguousInput(message, guesses, { ...reading, guesses, doubts }, place);
}
