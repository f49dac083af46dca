import { diagonalOf, type Matrix, setDiagonal } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { Warning } from '../../words/warning.ts';
import { looksLikeCounts } from '../cases/counts.ts';
import { asTable } from '../cases/declared.ts';
import { DEFAULT_CONVERSION, DEFAULT_METRIC } from '../convert/to-distances.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { missingTest } from '../core/missing-codes.ts';
import { guessOf, wordsFor } from '../core/options.ts';
import type { Guess, Kind, Reading } from '../core/reading.ts';
import { review } from '../warnings/review.ts';
import { isTable, selectionToShow, speaksOfCases } from './columns.ts';
import { guessSquareKind, guessTableKind, largestMagnitude, NEGLIGIBLE } from './kind.ts';
import { matchRowsAndColumns } from './match-labels.ts';
import { asymmetryRefusal, checkDistances, faultRefusal } from './refusals.ts';
import { symmetrise } from './symmetry.ts';
import { squareTriangle } from './triangle.ts';

/** Similarities that reach this, and stay within 100, are in per cent. */
const HIGH_PERCENTAGE: number = 70;

function named(labels: readonly string[] | undefined, count: number): string[] {
  return Array.from({ length: count }, (_, k) => labels?.[k] || String(k + 1));
}

function readPercentages(values: Matrix, { notes }: Context): void {
  if (!diagonalOf(values).every((x) => x === 100)) return;
  for (let at = 0; at < values.data.length; at++) values.data[at] /= 100;
  notes.push('The diagonal is all 100, so the correlations were read as percentages.');
}

/** Fills in the diagonal that the kind implies, and clears rounding error from that of distances. */
function fillDiagonal(values: Matrix, kind: Kind, { notes, options }: Context): void {
  if (kind === 'covariance') return;
  const largest = largestMagnitude(values);
  const isPlain = options.guess === 'plain';
  const whole = !isPlain && largest >= HIGH_PERCENTAGE && largest <= 100 ? 100 : Math.max(1, largest);
  const implied = kind.endsWith('distances') ? 0 : kind === 'correlation' ? 1 : whole;
  const diagonal = diagonalOf(values);
  const holdsReliabilities = kind === 'correlation' && options.diagonal === 'reliabilities';
  // Similarities are often saved with zeros where no item was compared with itself.
  if (holdsReliabilities || (kind === 'similarities' && !isPlain && diagonal.every((x) => x === 0))) {
    setDiagonal(values, diagonal.fill(implied));
    notes.push(`The ${holdsReliabilities ? 'reliabilities' : 'zeros'} on the diagonal were set to ${implied}.`);
  }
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

function zeroNegatives({ data }: Matrix, { notes, guesses }: Context): void {
  const count = data.reduce((total, x) => total + Number(x < 0), 0);
  if (count === 0) return;
  for (let at = 0; at < data.length; at++) if (data[at] < 0) data[at] = 0;
  guesses.push(guessOf('negative', 'zero'));
  notes.push(`Set to 0: ${countOf(Math.ceil(count / 2), 'negative distance')}.`);
}

/** A table of cases has had its codes read already, column by column. */
function blankCodes({ values: { data }, table }: Parsed, { options, notes }: Context): void {
  const isCode = table ? undefined : missingTest(options);
  const count = isCode ? data.reduce((total, x) => total + Number(isCode(x)), 0) : 0;
  if (!isCode || count === 0) return;
  for (let at = 0; at < data.length; at++) if (isCode(data[at])) data[at] = Number.NaN;
  notes.push(`Read as missing, by their codes: ${countOf(count, 'value')}.`);
}

/** The numbers as a square of items or as a table with roles, and their kind. */
function shaped(given: Parsed, context: Context): { parsed: Parsed; kind: Kind } {
  const { options } = context;
  const stated = options.kind ?? (options.diagonal === 'reliabilities' ? 'correlation' : given.kind);
  blankCodes(given, context);
  const isCases = stated ? isTable(stated) : given.isCases || speaksOfCases(options);
  if (!isCases && speaksOfCases(options) && stated) {
    context.notes.push(`The options for a table of cases were not used, as these are ${wordsFor('kind', stated)}.`);
  }
  const squared = given.isPairwise || isCases ? given : squareTriangle(matchRowsAndColumns(given, context), context);
  const kind = stated ?? (isCases ? undefined : guessSquareKind({ ...squared, measure: given.measure }, context));
  if (kind && !isTable(kind)) return { parsed: { ...squared, table: undefined, groups: undefined }, kind };
  const rowLabels = squared.rowLabels ?? (squared.isPairwise ? squared.labels : undefined);
  const table = squared.table ? squared : asTable({ ...squared, rowLabels }, context);
  const holdsCounts = table.holdsCounts ?? (options.guess !== 'plain' && looksLikeCounts(table));
  const parsed = { ...table, holdsCounts };
  return { parsed, kind: kind ?? guessTableKind(parsed, context) };
}

/** Measurements through time are for correlating. Answers to a form have dates too, but are whole numbers. */
function isSeries({ values, table }: Parsed, warnings: readonly Warning[], { options }: Context): boolean {
  if (options.guess === 'plain') return false;
  if (options.returns || warnings.some(({ id }) => id === 'prices')) return true;
  const isDated = table?.columns.some(({ role }) => role === 'time') ?? false;
  return isDated && values.data.filter((x) => x % 1).length > values.data.length / 2;
}

/** Settles the shape and the kind of what was parsed. It takes over the parsed numbers, and may change them. */
export function interpret(given: Parsed, context: Context): Reading {
  const { options } = context;
  const { parsed, kind } = shaped(given, context);
  const { values, table, groups } = parsed;
  const isSquare = !isTable(kind);
  context.guesses.unshift(guessOf('kind', kind));
  if (isSquare && values.rows !== values.cols) {
    const message = `A matrix of ${wordsFor('kind', kind)} must be square, but this one has ${countOf(values.rows, 'row')} and ${countOf(values.cols, 'column')}.`;
    throw new AmbiguousInput(message, context.guesses);
  }
  if (table) context.guesses.push(guessOf('samples', table.samples));
  checkItems(kind === 'points' ? values.rows : values.cols);
  if (options.value && !context.guesses.some(({ value }) => value === 'pairs' || value === 'long')) {
    throw new InputError('A column of values can be chosen only in a list of pairs or a long table.');
  }

  const labels = named(isSquare ? (parsed.labels ?? parsed.rowLabels) : parsed.labels, values.cols);
  const rowLabels = isSquare ? labels : named(parsed.rowLabels, values.rows);
  const hadDiagonal = !Number.isNaN(values.data[0]);
  const asymmetry = isSquare ? symmetrise(values, context) : undefined;
  if (kind === 'correlation') readPercentages(values, context);
  if (isSquare) fillDiagonal(values, kind, context);
  if (kind.endsWith('distances') && options.negative) zeroNegatives(values, context);
  const holdsCounts = kind === 'points' && parsed.holdsCounts;
  const contents = { kind, values, labels, rowLabels, table, groups, holdsCounts };
  const inUse = { ...selectionToShow(contents, options.columns), reading: contents, options };
  const { warnings, notes, doubts } = review(inUse, parsed, hadDiagonal);
  const size = `${values.rows} × ${values.cols} ${holdsCounts ? 'counts' : wordsFor('kind', kind)}`;
  const reading: Reading = {
    ...contents,
    summary: [size, ...context.traits].join(', '),
    notes: [...context.notes, ...notes],
    warnings: [...context.warnings, ...warnings],
    guesses: [...context.guesses, ...laterGuesses(kind, values, context)],
    doubts,
    suits: kind === 'scores' && isSeries(parsed, warnings, context) ? 'correlation' : undefined,
  };
  if (parsed.fault) throw faultRefusal(parsed.fault, reading);
  if (asymmetry) throw asymmetryRefusal(asymmetry, reading);
  if (kind.endsWith('distances')) checkDistances(reading);
  return reading;
}
