import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readSource } from '../../../src/formats/read.ts';
import { workbookBytes } from '../../../src/formats/write/workbook.ts';
import { writeTable } from '../../../src/formats/write/write.ts';
import { fromRows, toRows, zeros } from '../../../src/linalg/matrix.ts';

const tableOf = (rows, more = {}) => ({
  id: 'history',
  labels: rows[0].map((_, j) => `c${j}`),
  rowLabels: rows.map((_, i) => `r${i}`),
  values: fromRows(rows),
  ...more,
});
const cellsOf = (table) =>
  writeTable(table, 'tsv')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t').slice(1));

test.each([
  ['correlations', [0.91234, -0.0004, 1e-17], ['0.912', '0.000', '0.000']],
  ['counts', [20, 0, 1500], ['20', '0', '1500']],
  ['exact halves', [2.5, 1, NaN], ['2.5', '1.0', 'NA']],
  ['variances', [253.661, 31.02, Infinity], ['253.7', '31.0', 'Inf']],
  ['small numbers beside one large', [5000.4, 0.0312, 0.0474], ['5000.400', '0.031', '0.047']],
  ['daily variances', [0.00012345, 0.00002], ['0.000123', '0.000020']],
  ['gaps', [1.234e-11, 0], ['1.23e-11', '0']],
  ['nothing known', [NaN, NaN], ['NA', 'NA']],
])('%s are rounded as a reader needs', (_, numbers, written) => {
  expect(
    cellsOf(
      tableOf(
        numbers.map((x) => [x]),
        { isRoundedToRead: true },
      ),
    ).flat(),
  ).toEqual(written);
});

test('each quantity has its own decimals, wherever it stands', () => {
  const rows = [
    [0.91234, 0.5],
    [64, 20],
  ];
  const read = (alikeIn) => cellsOf(tableOf(rows, { isRoundedToRead: true, alikeIn })).join(' ');
  expect([undefined, 'row', 'table'].map(read)).toEqual([
    '0.91,0.5 64.00,20.0',
    '0.912,0.500 64,20',
    '0.91,0.50 64.00,20.00',
  ]);
});

const LABELS = ['007', '=HYPERLINK("x")', '<b>α</b> & 1-2', '-ve'];
const DISTANCES = [
  [0, 1 / 3, 2, 3],
  [1 / 3, 0, NaN, 4],
  [2, NaN, 0, 5],
  [3, 4, 5, 0],
];
const labelled = tableOf(DISTANCES, { labels: LABELS, rowLabels: LABELS });

test('a copied table keeps labels as text', () => {
  const html = writeTable(labelled, 'html');
  expect(html).toContain('&#60;b&#62;α&#60;/b&#62; &#38; 1-2</th>');
  expect(html).toMatch(/mso-number-format[^>]*>007</);
  expect(html).toContain('>-ve<');
  expect(html).not.toMatch(/<b>|>=/);
  expect(writeTable(labelled, 'tsv').split('\n')[0]).toBe(`\t007\t"'=HYPERLINK(""x"")"\t<b>α</b> & 1-2\t"'-ve"`);
});

test('a workbook has text for labels and no formula, and reads back exactly', async () => {
  const bytes = workbookBytes(labelled);
  const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<c r="A2"[^>]* t="s"/);
  expect(sheet).not.toContain('<f');
  const { labels, values } = await readSource(bytes, {});
  expect([labels, toRows(values)]).toEqual([LABELS, DISTANCES]);
});

test('a workbook holds the rounded number if decimals were asked for, and else shows fewer than it holds', () => {
  const parts = (more) =>
    ['xl/worksheets/sheet1.xml', 'xl/styles.xml']
      .map((name) => strFromU8(unzipSync(workbookBytes({ ...labelled, ...more }))[name]))
      .join('');
  expect(parts({ decimals: 3 })).toMatch(/<v>0\.333<\/v>.*formatCode="0\.000"/s);
  expect(parts({ isRoundedToRead: true })).toMatch(/<v>0\.3333333333333333<\/v>.*formatCode="0\.000"/s);
});

test('a table too large for a workbook or a document is sent to CSV', () => {
  const large = { ...labelled, values: zeros(1001, 1001) };
  expect(() => workbookBytes(large)).toThrow(/1,002,001 numbers.*CSV/);
  expect(() => writeTable(large, 'html')).toThrow(/250,000.*CSV/);
});
