import type { SheetColumn } from '../../../formats/cases/sheet.ts';

/** All in ems. A letter is seldom wider on average than this. */
const LETTER: number = 0.56;
const PADDING: number = 1;
const LINE: number = 1.25;
const ROW: number = 2;
const WIDEST_COLUMN: number = 15;
const MOST_LINES: number = 6;

function widthOf(texts: readonly string[] = []): number {
  return PADDING + LETTER * texts.slice(0, 500).reduce((most, text) => Math.max(most, text.length), 0);
}

export interface GridSizes {
  readonly unit: number;
  readonly row: number;
  /** Of the headings along the top, and down the side. */
  readonly top: number;
  readonly side: number;
  readonly columns: readonly number[];
}

/** In pixels, with room for whole labels: a long heading wraps, and the side widens to its longest name. */
export function gridSizes(
  columns: readonly SheetColumn[],
  sideNames: readonly string[],
  hasRoles: boolean,
  hasCorner: boolean,
): GridSizes {
  const unit = 0.86 * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const least = hasRoles ? 5.8 : 5;
  const widths = columns.map(({ name, texts }) =>
    Math.min(WIDEST_COLUMN, Math.max(least, widthOf([name]), widthOf(texts))),
  );
  // Words do not fill a line to its end.
  const longest = columns.reduce((most, { name }) => Math.max(most, widthOf([name])), 0);
  const lines = longest <= WIDEST_COLUMN ? 1 : Math.min(MOST_LINES, Math.ceil((1.1 * longest) / WIDEST_COLUMN));
  const side = Math.min(Math.max(hasCorner ? least : 2.6, widthOf(sideNames)), (0.4 * innerWidth) / unit);
  const pixels = (ems: number): number => Math.round(ems * unit);
  return {
    unit,
    row: pixels(ROW),
    top: pixels(0.75 + lines * LINE + (hasRoles ? ROW : 0)),
    side: pixels(side),
    columns: widths.map(pixels),
  };
}
