import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { DEFAULT_CONVERSION, DEFAULT_METRIC } from '../convert/to-distances.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { guessOf, wordsFor } from '../core/options.ts';
import type { Doubt, Guess, Kind, Reading } from '../core/reading.ts';
import { isTable } from './columns.ts';
import { findDoubts } from './doubts.ts';
import { guessKind, largestMagnitude, NEGLIGIBLE } from './kind.ts';
import { matchRowsAndColumns } from './match-labels.ts';
import { type Asymmetry, symmetrise } from './symmetry.ts';
import { squareTriangle } from './triangle.ts';

const PAIRS_NAMED: number = 5;

function named(labels: readonly string[] | undefined, count: number): string[] {
  return Array.from({ length: count }, (_, k) => labels?.[k] || String(k + 1));
}

function readPercentages(values: Matrix, { notes }: Context): void {
  if (!diagonalOf(values).every((x) => x === 100)) return;
  for (let at = 0; at < values.data.length; at++) values.data[at] /= 100;
  notes.push('The diagonal is all 100, so the correlations were read as percentages.');
}

/** Fills in the diagonal that the kind implies, and clears rounding error from that of distances. */
function fillDiagonal(values: Matrix, kind: Kind, { notes }: Context): void {
  if (kind === 'covariance') return;
  const largest = largestMagnitude(values);
  const implied = kind.endsWith('distances') ? 0 : kind === 'correlation' ? 1 : Math.max(1, largest);
  const diagonal = diagonalOf(values);
  const isNoise = (x: number): boolean => implied === 0 && x !== 0 && Math.abs(x) <= NEGLIGIBLE * largest;
  for (const [i, x] of diagonal.entries())
    if (Number.isNaN(x) || isNoise(x)) values.data[i * values.cols + i] = implied;
  if (diagonal.some(Number.isNaN)) notes.push(`The diagonal was taken as ${implied} where it was not given.`);
  if (diagonal.some(isNoise)) notes.push('Rounding error on the diagonal was set to 0.');
}

/** The choices that turn a reading into a problem's matrix. */
function laterGuesses(kind: Kind, values: Matrix, { options, wanted }: Context): Guess[] {
  if (kind === 'points') return [guessOf('metric', options.metric ?? DEFAULT_METRIC)];
  if (kind === 'scores')
    return values.data.some(Number.isNaN) ? [guessOf('missing', options.missing ?? 'listwise')] : [];
  const isConverted = kind === 'similarities' || (wanted === 'distances' && !kind.endsWith('distances'));
  return isConverted ? [guessOf('conversion', options.conversion ?? DEFAULT_CONVERSION)] : [];
}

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

function asymmetryRefusal({ count, worst }: Asymmetry, reading: Reading): AmbiguousInput {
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
    ? 'If the rows are people or points, read it as such; otherwise'
    : 'This is often a typo. Correct it, or';
  const message = `The matrix is not symmetric in ${countOf(count, 'pair')}: ${pairs.join('; ')}${count > PAIRS_NAMED ? '; …' : ''}. ${advice} choose the mean, the lower or the upper triangle.`;
  return refusal(message, reading, doubts, [guessOf('asymmetry', '')]);
}

function checkDistances(reading: Reading): void {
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
  const message = `Row ${row + 1}, column ${column + 1}: the distance between ${labels[row]} and ${labels[column]} is negative (${values.data[at]}). Leave an unknown distance blank.`;
  throw refusal(message, reading, [{ row, column, reason: 'Negative' }]);
}

/** Settles the shape and the kind of what was parsed. It takes over the parsed numbers, and may change them. */
export function interpret(given: Parsed, context: Context): Reading {
  const stated = context.options.kind ?? given.kind;
  const isAsItStands = given.isPairwise || (stated && isTable(stated));
  const parsed = isAsItStands ? given : squareTriangle(matchRowsAndColumns(given, context), context);
  const { values } = parsed;
  const kind = stated ?? guessKind(parsed, context);
  const isSquare = !isTable(kind);
  context.guesses.unshift(guessOf('kind', kind));
  if (isSquare && values.rows !== values.cols) {
    const message = `A matrix of ${wordsFor('kind', kind)} must be square, but this one has ${countOf(values.rows, 'row')} and ${countOf(values.cols, 'column')}.`;
    throw new AmbiguousInput(message, context.guesses);
  }
  checkItems(kind === 'points' ? values.rows : values.cols);

  const labels = named(isSquare ? (parsed.labels ?? parsed.rowLabels) : parsed.labels, values.cols);
  const rowLabels = isSquare
    ? labels
    : named(parsed.rowLabels ?? (parsed.isPairwise ? labels : undefined), values.rows);
  const asymmetry = isSquare ? symmetrise(values, context) : undefined;
  if (kind === 'correlation') readPercentages(values, context);
  if (isSquare) fillDiagonal(values, kind, context);
  const { doubts, notes } = findDoubts({ kind, values, labels }, rowLabels);
  const reading: Reading = {
    kind,
    values,
    labels,
    rowLabels,
    summary: [`${values.rows} × ${values.cols} ${wordsFor('kind', kind)}`, ...context.traits].join(', '),
    notes: [...context.notes, ...notes],
    warnings: context.warnings,
    guesses: [...context.guesses, ...laterGuesses(kind, values, context)],
    doubts,
  };
  if (asymmetry) throw asymmetryRefusal(asymmetry, reading);
  if (kind.endsWith('distances')) checkDistances(reading);
  return reading;
}
