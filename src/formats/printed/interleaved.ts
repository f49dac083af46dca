import { fromRows } from '../../linalg/matrix.ts';
import type { Context, Parsed } from '../core/context.ts';
import { labelOf } from '../table/grid.ts';
import type { Records } from '../table/records.ts';
import { noteLines } from '../text/lines.ts';
import { isNumeric, parseNumber } from '../text/numbers.ts';

/** A name, perhaps a heading, and the 1 that opens a matrix; and then a row with no name. */
const OPENING: RegExp = /^[^\t\d][^\t]*\t(?:[^\t]*\t)?1(?:[.,]0+)?\t.*\n\t/m;

/**
 * SPSS's layout in a language whose headings are not known. It is told by its shape: the named rows
 * make a whole correlation matrix, and each has as many unnamed rows under it as the others.
 */
export function readInterleaved(records: Records, opening: readonly string[], context: Context): Parsed | undefined {
  if (!OPENING.test(opening.slice(0, 10).join('\n'))) return undefined;
  const lines = Array.from({ length: records.count }, (_, i) => {
    const cells = records.cells(i).map(String);
    return { cells, text: cells.join(' '), number: records.line(i) };
  });
  const body = lines.filter(({ cells }) => cells.slice(1).some(isNumeric));
  const named = body.filter(({ cells }) => cells[0] !== '');
  const [n, stride] = [named.length, body.length / named.length];
  if (n < 2 || stride < 2 || named.some((line, i) => line !== body[i * stride])) return undefined;
  const start = named[0].cells.findIndex((cell, j) => j > 0 && isNumeric(cell));
  const rows = named.map(({ cells }) =>
    cells
      .slice(start, cells.findLastIndex(Boolean) + 1)
      .map((cell) => parseNumber(cell, cell.includes(',') ? 'comma' : 'point')),
  );
  const fits = (row: number[], i: number): boolean =>
    row.length === n && row[i] === 1 && row.every((x, j) => Math.abs(x) <= 1 && x === rows[j][i]);
  if (!rows.every(fits)) return undefined;
  context.traits.push('printed correlations');
  noteLines(
    'Left out as headings, significances or counts',
    lines.filter((line) => !named.includes(line)),
    context,
  );
  return {
    values: fromRows(rows),
    labels: named.map(({ cells }) => labelOf(cells[0])),
    kind: 'correlation',
    isPairwise: true,
  };
}
