import { guardFormula, oneLine } from '../text/label-text.ts';
import { headingsOf, numbersOfRow, remarksOfRow, type Table } from './table.ts';

/** Text as one cell of CSV that a spreadsheet will not run. */
export function csvText(text: string): string {
  return `"${guardFormula(oneLine(text)).replaceAll('"', '""')}"`;
}

/** Quotation marks would show where a word processor pastes the text, so only a cell that needs them gets them. */
function tsvText(text: string): string {
  const line = oneLine(text);
  return line.includes('"') || guardFormula(line) !== line ? csvText(line) : line;
}

function* delimitedLines(table: Table, delimiter: string, cellOf: (text: string) => string): Generator<string> {
  yield headingsOf(table).map(cellOf).join(delimiter);
  for (const [i, label] of table.rowLabels.entries()) {
    const numbers = numbersOfRow(table, i, { missing: 'NA', infinity: 'Inf' });
    yield [cellOf(label), ...numbers, ...remarksOfRow(table, i).map(cellOf)].join(delimiter);
  }
}

export function* csvLines(table: Table): Generator<string> {
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  const mark = [...headingsOf(table), ...table.rowLabels].some((label) => /[^ -~]/.test(label)) ? '\ufeff' : '';
  const lines = delimitedLines(table, ',', csvText);
  yield mark + lines.next().value;
  yield* lines;
}

export function tsvLines(table: Table): Generator<string> {
  return delimitedLines(table, '\t', tsvText);
}

export function* jsonLines(table: Table): Generator<string> {
  const { labels, rowLabels, values, remarks = {} } = table;
  yield '{';
  for (const [name, texts] of Object.entries({ labels, rowLabels, ...remarks })) {
    yield `  ${JSON.stringify(name)}: ${JSON.stringify(texts)},`;
  }
  yield '  "values": [';
  for (let i = 0; i < values.rows; i++) {
    const numbers = numbersOfRow(table, i, { missing: 'null', infinity: '1e999' });
    yield `    [${numbers.join(', ')}]${i < values.rows - 1 ? ',' : ''}`;
  }
  yield '  ]';
  yield '}';
}
