import type { Context, Parsed } from '../core/context.ts';
import { guessOf, type ValueOf } from '../core/options.ts';
import { findBody, noteSkipped } from './body.ts';
import { decimalMarkOf } from './decimal.ts';
import { Grid } from './grid.ts';
import { findFrame } from './labels.ts';
import { findPairColumns, readPairs } from './pairs.ts';
import type { Records } from './records.ts';
import { readRunTogether, sideOfVector } from './run-together.ts';
import { withWholeLabels } from './spaced-labels.ts';
import { valuesOf } from './values.ts';

const SUFFIX_NOTES: Readonly<Record<string, string>> = {
  '%': 'Percentages were read as fractions: 45% is 0.45.',
  '*': 'Stars after numbers were ignored.',
};

/** Finds the numbers and labels in rows of cells, whichever format they came from. */
export function readTable(records: Records, context: Context): Parsed {
  const { options, guesses } = context;
  const decimal = decimalMarkOf(records, context);
  const layoutAt = guesses.push(guessOf('layout', options.layout ?? 'table')) - 1;
  const settleLayout = (layout: ValueOf<'layout'>): void => {
    guesses[layoutAt] = guessOf('layout', layout);
  };
  const pairs = findPairColumns(records, context);
  if (pairs) {
    settleLayout('pairs');
    return readPairs(records, pairs, decimal, context);
  }

  const grid = new Grid(withWholeLabels(records), decimal);
  context.notes.push(...[...grid.suffixes].map((suffix) => SUFFIX_NOTES[suffix]));
  const body = findBody(grid);
  if (options.layout === 'lower' || options.layout === 'upper') {
    noteSkipped(grid, [...body.above, ...body.below], context);
    return readRunTogether(grid, body.rows, options.layout);
  }
  const frame = findFrame(grid, body, context);
  const { labels, rowLabels } = frame;
  const values = valuesOf(grid, frame, context);
  const side = labels || rowLabels ? undefined : sideOfVector(values, context);
  if (!side) return { values, labels, rowLabels };
  settleLayout(side);
  return readRunTogether(grid, frame.rows, side);
}
