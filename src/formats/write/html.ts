import { guardFormula, oneLine } from '../text/label-text.ts';
import { htmlText } from './html-text.ts';
import { checkSize, headingsOf, numbersOfRow, remarksOfRow, type Table } from './table.ts';

const MOST_NUMBERS: number = 250_000;
const RULE: string = '1px solid #000';
/** Tells Excel and LibreOffice that a cell is text, or they would take "1-2" for a date. */
const AS_TEXT: string = `mso-number-format:'\\@'" sdnum="1033;0;@`;

/** An apostrophe would show in a word processor, so a label such as "-ve", which can call nothing, gets none. */
export function labelText(label: string): string {
  const line = oneLine(label);
  return htmlText(/^=|[(|!]/.test(line) ? guardFormula(line) : line);
}

/** With a journal's three rules. Styles are on the cells, since pasting drops any others. */
function* tableLines(table: Table): Generator<string> {
  const { rowLabels, values } = table;
  const row = (tag: string, cells: readonly string[], rules: string): string => {
    const written = cells.map((cell, j) => {
      const isNumeric = j > 0 && j <= values.cols;
      const style = `padding:2px 8px;font-weight:normal;text-align:${isNumeric ? 'right' : 'left'};${rules}`;
      return isNumeric && tag === 'td'
        ? `<td style="${style}">${cell}</td>`
        : `<${tag} style="${style}${AS_TEXT}">${labelText(cell)}</${tag}>`;
    });
    return `<tr>${written.join('')}</tr>`;
  };
  yield '<meta charset="utf-8"><table style="border-collapse:collapse">';
  yield `<thead>${row('th', headingsOf(table), `border-top:${RULE};border-bottom:${RULE};`)}</thead><tbody>`;
  for (const [i, label] of rowLabels.entries()) {
    const numbers = numbersOfRow(table, i, { missing: '', infinity: 'Inf' });
    yield row(
      'td',
      [label, ...numbers, ...remarksOfRow(table, i)],
      i === rowLabels.length - 1 ? `border-bottom:${RULE};` : '',
    );
  }
  yield '</tbody></table>';
}

/** It refuses at once, before a file is begun. */
export function htmlLines(table: Table): Generator<string> {
  checkSize(table, MOST_NUMBERS, 'a formatted table');
  return tableLines(table);
}
