import { casesOfGrid } from '../cases/grid-cases.ts';
import { readCases } from '../cases/read-cases.ts';
import { type Context, type Parsed, settle } from '../core/context.ts';
import { missingTest } from '../core/missing-codes.ts';
import { guessOf } from '../core/options.ts';
import { isTable, speaksOfCases } from '../meaning/columns.ts';
import { hasRowTypes } from '../printed/matrix-data.ts';
import { matchLabels } from '../text/label-text.ts';
import { findBody, noteSkipped } from './body.ts';
import { decimalMarkOf } from './decimal.ts';
import { Grid, labelOf, NUMBER } from './grid.ts';
import { looksSymmetric } from './header.ts';
import { type Frame, findFrame, noteAside } from './labels.ts';
import { findPairColumns } from './pair-columns.ts';
import { readPairs } from './pairs.ts';
import type { Records } from './records.ts';
import { readRunTogether, sideOfVector } from './run-together.ts';
import { chosenTable } from './several.ts';
import { withWholeLabels } from './spaced-labels.ts';
import { placement, valuesOf } from './values.ts';

type Labels = Pick<Parsed, 'labels' | 'rowLabels'>;

const SUFFIX_NOTES: Readonly<Record<string, string>> = {
  '%': 'Percentages were read as fractions: 45% is 0.45.',
  '*': 'Stars after numbers were ignored.',
};

/** Whether a frame could be a symmetric matrix or a part of one. Its columns are then items, and have no roles. */
function mayBeMatrix(grid: Grid, { rows, columns, headings, labels, rowLabels }: Frame, { options }: Context): boolean {
  if (hasRowTypes(headings ?? [])) return false;
  if (options.kind) return !isTable(options.kind);
  if (speaksOfCases(options) || columns.length === 0) return false;
  if (!labels && !rowLabels && Math.min(rows.length, columns.length) === 1) return true;
  if (Math.abs(rows.length - columns.length) > 1 + rows.length / 4) return false;
  const isEmptySide = (side: number): boolean =>
    rows.every((row, i) => columns.every((j, k) => side * (i - k) <= 0 || grid.sort(row, j) !== NUMBER));
  const matches = labels && rowLabels ? matchLabels(labels, rowLabels).filter((i) => i >= 0).length : 0;
  return matches > columns.length / 2 || isEmptySide(1) || isEmptySide(-1) || looksSymmetric(grid, rows, columns[0]);
}

/** The frame under the labels that its source gives apart, or undefined if they do not fit it. */
function relabelled(frame: Frame, { labels, rowLabels }: Labels): Frame | undefined {
  if (labels?.length !== frame.width || (rowLabels && rowLabels.length !== frame.rows.length)) return undefined;
  const headings = labels.map(labelOf);
  return { ...frame, headings, labels: frame.columns.map((j) => headings[j]), rowLabels: rowLabels?.map(labelOf) };
}

/**
 * Finds the numbers and labels in rows of cells, whichever format they came from. Labels that are `given` apart are
 * used only for a table of cases, whose result has a `table`.
 */
export function readTable(records: Records, context: Context, given?: Labels): Parsed {
  const { options } = context;
  const decimal = decimalMarkOf(records, context);
  settle(context, guessOf('layout', options.layout ?? 'table'));
  const pairs = findPairColumns(records, context);
  if (pairs) {
    settle(context, guessOf('layout', 'pairs'));
    return readPairs(records, pairs, decimal, context);
  }

  const whole = new Grid(withWholeLabels(records), decimal, missingTest(options));
  const part = given ? undefined : chosenTable(whole, context);
  const grid = part ? new Grid(part, decimal, missingTest(options)) : whole;
  context.notes.push(...[...grid.suffixes].map((suffix) => SUFFIX_NOTES[suffix]));
  const body = findBody(grid, options.guess !== 'plain');
  if (options.layout === 'lower' || options.layout === 'upper') {
    noteSkipped(grid, [...body.above, ...body.below], context);
    return readRunTogether(grid, body.rows, options.layout);
  }
  const frame = findFrame(grid, body, context);
  const place = placement(grid, frame, context);
  const named = given ? relabelled(frame, given) : frame;
  if (named && !place && !mayBeMatrix(grid, named, context)) return readCases(casesOfGrid(grid, named), context);

  noteAside(grid, frame, context);
  const { labels, rowLabels } = frame;
  const values = valuesOf(grid, frame, place, context);
  const side = labels || rowLabels ? undefined : sideOfVector(values, context);
  // A paper puts deviations beside its correlations, and beside no distances.
  const hasDeviations = frame.headings?.some((name, j) => /^s\.?d\.?$/i.test(name) && !frame.columns.includes(j));
  const captions = [...body.above.slice(-10), ...body.below.slice(0, 10)].flatMap((i) => grid.texts(i));
  const isSaid = (word: RegExp): boolean => captions.some((text) => word.test(text));
  const areCorrelations = hasDeviations || (isSaid(/\bcorrelations?\b/i) && !isSaid(/dist|dissim/i));
  // So SPSS heads the proximities that its clustering uses by default.
  const kind =
    values.rows === values.cols && isSaid(/^squared euclidean distances?$/i) ? 'squared-distances' : undefined;
  if (!side) return { values, labels, rowLabels, kind, measure: areCorrelations ? 'correlation' : undefined };
  settle(context, guessOf('layout', side));
  return readRunTogether(grid, frame.rows, side);
}
