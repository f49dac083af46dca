import { type CellObject, utils, write } from '@e965/xlsx';
import { rowOf } from '../../linalg/matrix.ts';
import { oneLine } from '../text/label-text.ts';
import { type Decimals, decimalsOf, rounded } from './decimals.ts';
import { checkSize, headingsOf, remarksOfRow, type Table } from './table.ts';

const MOST_NUMBERS: number = 1_000_000;
/** In characters. */
const WIDTHS: { readonly least: number; readonly most: number } = { least: 11, most: 40 };

/** Typed and formatted as text, so that "007", "1-2" and "=A1" stay as they are, even when the cell is edited. */
function textCell(text: string): CellObject {
  return { t: 's', v: oneLine(text), z: '@' };
}

function formatOf(decimals: Decimals): string | undefined {
  return decimals === 'exponent' ? '0.00E+00' : decimals === undefined ? undefined : (0).toFixed(decimals);
}

/** An `.xlsx` file of one sheet. A table that is rounded only to be read keeps all its digits behind the format. */
export function workbookBytes(table: Table): Uint8Array<ArrayBuffer> {
  checkSize(table, MOST_NUMBERS, 'a workbook');
  const decimalsAt = decimalsOf(table);
  const numberCell = (x: number, decimals: Decimals): CellObject | null => {
    if (!Number.isFinite(x)) return Number.isNaN(x) ? null : textCell(x < 0 ? '-Inf' : 'Inf');
    return { t: 'n', v: table.isRoundedToRead ? x : Number(rounded(x, decimals)), z: formatOf(decimals) };
  };
  const headings = headingsOf(table);
  const rows = table.rowLabels.map((label, i) => [
    textCell(label),
    ...Array.from(rowOf(table.values, i), (x, j) => numberCell(x, decimalsAt(i, j))),
    ...remarksOfRow(table, i).map(textCell),
  ]);
  const sheet = utils.aoa_to_sheet([headings.map(textCell), ...rows], { dense: true });
  sheet['!cols'] = headings.map((heading, j) => {
    const longest = (j === 0 ? table.rowLabels : []).reduce(
      (most, { length }) => Math.max(most, length),
      heading.length,
    );
    return { wch: Math.min(WIDTHS.most, Math.max(WIDTHS.least, longest + 1)) };
  });
  // Excel keeps the bare name "history" for itself.
  const book = utils.book_new(sheet, `conelab ${table.id}`.slice(0, 31));
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }));
}
