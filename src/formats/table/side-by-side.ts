import { BLANK, Grid, NUMBER } from './grid.ts';
import { looksSymmetric } from './header.ts';
import type { Records } from './records.ts';

/** A table beside another. */
export interface Panel {
  readonly records: Records;
  /** Where it starts, counted from 1. */
  readonly column: number;
}

const MOST_PANELS: number = 20;

/** The stretches of columns between those that are empty in every row. */
function spansOf(grid: Grid, filled: readonly number[]): [from: number, to: number][] {
  const spans: [number, number][] = [];
  const width = filled.reduce((most, i) => Math.max(most, grid.filled(i)), 0);
  for (let j = 0, from = 0; j <= width; j++) {
    if (filled.some((i) => grid.sort(i, j) !== BLANK)) continue;
    if (j > from) spans.push([from + grid.margin, j + grid.margin]);
    from = j + 1;
  }
  return spans;
}

/** Empty columns also part the scales of one test, so the panels must each be a matrix, or have the same header. */
export function panelsOf(whole: Grid, filled: readonly number[]): Panel[] {
  const spans = spansOf(whole, filled);
  if (spans.length < 2 || spans.length > MOST_PANELS || spans.some(([from, to]) => to - from < 3)) return [];
  const panels = spans.map(([from, to]) => ({
    records: { ...whole.records, cells: (i: number) => whole.records.cells(i).slice(from, to) },
    column: from + 1,
  }));
  const grids = panels.map(({ records }) => new Grid(records, whole.decimal));
  const isHeader = (i: number): boolean =>
    grids[0].filled(i) > 2 &&
    grids[0].count(i, NUMBER) === 0 &&
    grids.every((grid) => grid.texts(i).slice(1).join() === grids[0].texts(i).slice(1).join());
  const holdsMatrix = (grid: Grid): boolean => isMatrix(grid, filled);
  return filled.slice(0, 5).some(isHeader) || grids.every(holdsMatrix) ? panels : [];
}

/** Whether those of the rows that have numbers are a triangle or a symmetric square. */
export function isMatrix(grid: Grid, among: readonly number[]): boolean {
  const rows = among.filter((i) => grid.count(i, NUMBER) > 0);
  const isTriangle = rows.every((i, k) => grid.count(i, NUMBER) === k + 1);
  return rows.length > 2 && (isTriangle || [0, 1].some((from) => looksSymmetric(grid, rows, from)));
}
