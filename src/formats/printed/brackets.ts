import { diagonalOf, setDiagonal } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { listed } from '../../words/phrases.ts';
import type { Context, Parsed } from '../core/context.ts';
import { readTable } from '../table/read-table.ts';
import type { Cell, Records } from '../table/records.ts';
import { noteLines } from '../text/lines.ts';

/** A whole number in brackets is not meant: papers number their columns so. Nor is R's [,1]. */
const NUMBER: string = String.raw`(?:\(|\[(?!,)) ?((?:\d{1,3}(?:,\d{3})+|\d*)[.,]\d+%?|\d+%)\** ?[)\]]\**`;
const BRACKETED: RegExp = new RegExp(`^${NUMBER}$`);
/** A row with no label, and nothing but brackets, holds the p-values, errors or intervals of the row above. */
const ASIDE: RegExp = /^\s*(?:[([](?!,)[-−<\d.,;\s]*[.,]\d+\**[)\]]\**\s*)+$/;
const SIGN: RegExp = new RegExp(`(?:^|\\t)${NUMBER}(?:\\t|$)`);

function withSign(records: Records, rows: readonly number[], sign: string): Records {
  const signed = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(BRACKETED, `${sign}$1`) : cell);
  const { spacedText } = records;
  return {
    ...records,
    count: rows.length,
    cells: (i) => records.cells(rows[i]).map(signed),
    line: (i) => records.line(rows[i]),
    spacedText: spacedText && ((i) => spacedText(rows[i]).replace(/\S+/g, (cell) => String(signed(cell)))),
  };
}

/** The rows to read. Only among labelled rows can one be told for an aside. */
function withoutAsides(records: Records, context: Context): number[] {
  const rows = Array.from({ length: records.count }, (_, i) => ({
    i,
    text: records.cells(i).join(' '),
    number: records.line(i),
  }));
  const isAside = ({ i, text }: (typeof rows)[number]): boolean =>
    i > 0 && ASIDE.test(text) && /^\W*\d*\W*\p{L}/u.test(rows[i - 1].text);
  noteLines('Left out as p-values, errors or intervals', rows.filter(isAside), context);
  return rows.filter((row) => !isAside(row)).map(({ i }) => i);
}

/** Papers put reliabilities in brackets on the diagonal, and accountants put negative numbers in them. */
export function readBracketed(records: Records, opening: readonly string[], context: Context): Parsed | undefined {
  if (!opening.some((text) => SIGN.test(text) || ASIDE.test(text))) return undefined;
  const rows = withoutAsides(records, context);
  // The cells that change with the sign are those in brackets, wherever the table's reader puts them.
  const positive = readTable(withSign(records, rows, ''), {
    ...context,
    notes: [],
    warnings: [],
    guesses: [],
    traits: [],
  }).values;
  const parsed = readTable(withSign(records, rows, '-'), context);
  const { values, labels, rowLabels } = parsed;
  const isBracketed = (at: number): boolean => values.data[at] < positive.data[at];
  const diagonal = values.rows === values.cols ? Array.from(diagonalOf(values)) : [];
  const reliabilities = diagonal.filter((x, i) => isBracketed(i * values.cols + i) && x >= -1);
  const isShifted = rowLabels !== undefined && labels?.[1] === rowLabels[0];
  const holdsReliabilities =
    !isShifted &&
    reliabilities.length > 0 &&
    reliabilities.length === diagonal.filter((x) => x !== 1 && !Number.isNaN(x)).length;
  if (holdsReliabilities) {
    setDiagonal(values, diagonal.fill(1));
    context.notes.push(
      `The numbers in brackets on the diagonal (${listed(reliabilities.map((x) => String(-x)))}) were taken for reliabilities, and replaced by 1.`,
    );
  }
  if (values.data.some((x, at) => x < 0 && isBracketed(at))) {
    const isColumn = (j: number): boolean =>
      Array.from({ length: values.rows }, (_, i) => i * values.cols + j).every(isBracketed);
    const hasColumn = values.rows > 2 && Array.from({ length: values.cols }, (_, j) => j).some(isColumn);
    const first = values.data.findIndex((_, at) => isBracketed(at));
    const runsDiagonally =
      values.rows > 2 &&
      values.cols > values.rows &&
      values.data.every((_, at) => isBracketed(at) === (at >= first && (at - first) % (values.cols + 1) === 0));
    if (hasColumn || (runsDiagonally && first < values.cols) || (records.spacedText && values.cols > values.rows))
      throw new InputError(
        'The numbers in brackets could be negative, or reliabilities, or the errors of those beside them. Write negatives with a minus sign, and remove the others.',
      );
    context.notes.push('Numbers in brackets were read as negative: (0.45) is −0.45.');
  }
  return holdsReliabilities ? { ...parsed, kind: 'correlation' } : parsed;
}
