import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/read.ts';

const example = (name) => readFileSync(`src/examples/data/${name}.csv`, 'utf8');
const marked = ({ doubts }) => doubts.map(({ row, column }) => [row, column]);

test.each(['us-flights', 'european-roads', 'woodhouse', 'harman-24-tests'])('nothing in %s is doubted', (name) => {
  expect(readText(example(name)).doubts).toEqual([]);
});

test('a distance with a digit too many is marked and named', () => {
  const reading = readText(example('us-flights').replaceAll('1212', '12120'));
  expect(marked(reading)).toEqual([
    [0, 2],
    [2, 0],
  ]);
  expect(reading.warnings[0].text).toContain('12120 between "Atlanta" and "Denver"');
});

test('a doubled digit among scores is marked, and its row is told from its ID', () => {
  const rows = Array.from({ length: 30 }, (_, i) => [700 + i, 1 + (i % 5), i === 6 ? 44 : 1 + (i % 4)].join());
  const reading = readText(`id,a,b\n${rows.join('\n')}`);
  expect(marked(reading)).toEqual([[6, 1]]);
  expect(reading.notes.join()).toContain('row 7 ("706"), column b');
});

test('one slip on a diagonal of ones leaves the matrix correlations', () => {
  const reading = readText('1 .9 .7\n.9 .99 -.4\n.7 -.4 1');
  expect([reading.kind, marked(reading)]).toEqual(['correlation', [[1, 1]]]);
});

test('correlations with 100 on the diagonal are percentages', () => {
  const { values, doubts } = readText('100 -45\n-45 100', { kind: 'correlation' });
  expect([[...values.data], doubts]).toEqual([[1, -0.45, -0.45, 1], []]);
});

test.each(['#DIV/0!', '#NAME?', '#WERT!'])(
  'a row that starts with %s is refused, not skipped as a comment',
  (error) => {
    for (const at of [1, 2, 5]) {
      const rows = ['a,b,c', '1,2,3', '2,2,4', '2,2,1', '5,1,1', '4,1,2'].with(at, `${error},2,4`);
      expect(() => readText(rows.join('\n'))).toThrow(`row ${at}, column 1 (a): "${error}" is not a number`);
    }
  },
);
