import { guardFormula, oneLine } from '../text/label-text.ts';
import { numbersOfRow, type Table } from './table.ts';

/** Text as one cell of CSV that a spreadsheet will not run. */
function csvText(text: string): string {
  return `"${guardFormula(oneLine(text)).replaceAll('"', '""')}"`;
}

export function* csvLines(table: Table): Generator<string> {
  const { labels, rowLabels, corner = '', remarks = {} } = table;
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  const mark = [...labels, ...rowLabels].some((label) => /[^ -~]/.test(label)) ? '\ufeff' : '';
  yield mark + [corner, ...labels, ...Object.keys(remarks)].map(csvText).join(',');
  for (const [i, label] of rowLabels.entries()) {
    const numbers = numbersOfRow(table, i, { missing: 'NA', infinity: 'Inf' });
    yield [csvText(label), ...numbers, ...Object.values(remarks).map((texts) => csvText(texts[i]))].join(',');
  }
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
