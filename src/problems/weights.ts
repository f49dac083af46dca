import type { Converted } from '../formats/convert/converted.ts';
import { AmbiguousInput } from '../formats/core/ambiguous-input.ts';
import type { Reading, ReadOptions } from '../formats/core/reading.ts';
import { readSource } from '../formats/read.ts';
import { matchLabels } from '../formats/text/label-text.ts';
import { type Matrix, tabulate } from '../linalg/matrix.ts';
import { entryError, symmetricCopy } from '../solvers/checks.ts';
import { InputError } from '../words/input-error.ts';
import { countOf } from '../words/numbers.ts';
import { listed, quoted } from '../words/phrases.ts';

/** A weight for each pair of items, as the user gave it: not yet checked, nor in the order of the items. */
export interface Weights {
  readonly values: Matrix;
  readonly labels?: readonly string[];
}

/** Of the symmetric kinds, this one asks nothing of the diagonal or the range. */
const AS_WEIGHTS: ReadOptions = { kind: 'similarities' };

/** Reads weights in any format. The size of the data settles whether a triangle has its diagonal. */
export async function readWeights(source: string | Uint8Array, data: Reading): Promise<Weights> {
  const count = (data.kind === 'points' ? data.rowLabels : data.labels).length;
  try {
    const reading = await readSource(source, AS_WEIGHTS);
    const guess = reading.guesses.find(({ option }) => option === 'diagonal');
    if (!guess || Math.abs(reading.labels.length - count) !== 1) return reading;
    return await readSource(source, { ...AS_WEIGHTS, diagonal: guess.value === 'present' ? 'absent' : 'present' });
  } catch (error) {
    // A square that is not symmetric is refused later, in the words for weights.
    const square = error instanceof AmbiguousInput && error.reading;
    if (square) return square;
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In the weights: ${error.message.replace('of similarities', 'of weights')}`, error.place);
  }
}

function isNamed(labels: readonly string[] | undefined): labels is readonly string[] {
  return labels?.some((label, i) => label !== String(i + 1)) ?? false;
}

/** For each item, its row of the weights. They may cover the kept items, or all that were read. */
function placesOf({ values, labels }: Weights, { input, items }: Converted, reading: Reading): readonly number[] {
  const n = input.labels.length;
  const areColumns = items.length === n && items.every((j, i) => reading.labels[j] === input.labels[i]);
  const all = areColumns ? reading.labels : input.labels;
  if (values.rows !== values.cols || (values.rows !== n && values.rows !== all.length)) {
    const kept = all.length > n ? `, of which ${n} are kept` : '';
    throw new InputError(
      `The weights are ${values.rows} × ${values.cols}, but the data have ${countOf(all.length, 'item')}${kept}.`,
    );
  }
  if (!isNamed(labels) || !isNamed(all)) {
    return areColumns && values.rows === all.length ? items : input.labels.map((_, i) => i);
  }
  const places = matchLabels(input.labels, labels);
  const lacking = input.labels.filter((_, i) => places[i] < 0);
  if (lacking.length === 0) return places;
  throw new InputError(
    `The weights have no row for ${listed(lacking.map(quoted))}. Give them the labels of the data, or none.`,
  );
}

/** The same input with its weights: in the order of its items, symmetric, finite and not negative. */
export function withWeights(converted: Converted, weights: Weights, reading: Reading): Converted {
  const places = placesOf(weights, converted, reading);
  const { labels, matrix } = converted.input;
  const n = labels.length;
  const { cols, data } = weights.values;
  const given = { labels, matrix: tabulate(n, n, (i, j) => data[places[i] * cols + places[j]]) };
  const checked = symmetricCopy(given, 'weight');
  let [blank, positive] = [0, 0];
  for (let at = 0; at < checked.data.length; at++) {
    const weight = checked.data[at];
    const isUsed = at % (n + 1) > 0 && !Number.isNaN(matrix.data[at]);
    if (weight < 0) throw entryError(given, 'weight', Math.floor(at / n), at % n, `is negative (${weight}).`);
    if (Number.isNaN(weight)) checked.data[at] = 1;
    if (isUsed && Number.isNaN(weight)) blank++;
    if (isUsed && weight !== 0) positive++;
  }
  if (positive === 0 && n > 1) throw new InputError('The weights of all the known pairs are zero.');
  const notes = blank > 0 ? [`The weight was taken as 1 for ${countOf(blank / 2, 'pair')} that had none.`] : [];
  return { ...converted, input: { ...converted.input, weights: checked }, notes: [...converted.notes, ...notes] };
}
