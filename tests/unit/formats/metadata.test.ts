import { expect, it } from 'vitest';
import { joinMetadata, readMetadata } from '../../../src/formats/table/metadata.ts';

it('joins QIIME metadata, and lists what did not match on both sides', () => {
  const text =
    '#SampleID\tsite\tyear\tpH\n#q2:types\tcategorical\tcategorical\tnumeric\n# a comment\nS2\tgut\t2009\t6.5\nS1\tskin\t2008\t\nS9\tgut\t2008\t7';
  expect(joinMetadata(readMetadata(text), ['S1', 'S2', 'S3'])).toEqual({
    key: 'SampleID',
    columns: [
      { name: 'site', type: 'categorical', values: ['skin', 'gut', undefined], categories: ['gut', 'skin'] },
      { name: 'year', type: 'categorical', values: ['2008', '2009', undefined], categories: ['2008', '2009'] },
      { name: 'pH', type: 'numeric', values: Float64Array.of(Number.NaN, 6.5, Number.NaN) },
    ],
    unmatchedItems: ['S3'],
    unmatchedRows: ['S9'],
  });
});

it('finds the labels in any column, however they are spelt', () => {
  const joined = joinMetadata(readMetadata('size;city\n1,5;SAO_LUIS\n2;New.York'), ['New York', 'São Luís']);
  expect(joined).toMatchObject({ key: 'city', columns: [{ values: Float64Array.of(2, 1.5) }], unmatchedItems: [] });
});

it('refuses a table that names no item', () => {
  expect(() => joinMetadata(readMetadata('id,x\np,1'), ['a'])).toThrow('it has "p"');
});
