import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSource, readText } from '../../../src/formats/read.ts';
import { oneLine } from '../../../src/formats/text/label-text.ts';
import { type TextFormat, WRITERS, writeTable } from '../../../src/formats/write/write.ts';
import { fromRows } from '../../../src/linalg/matrix.ts';
import { InputError } from '../../../src/words/input-error.ts';
import { DISTANCE_TEXTS } from './distance-texts.ts';
import { contents, DISTANCES, npy, read } from './support.ts';

const SEED = 1993;
const FORMATS = Object.keys(WRITERS).filter((format) => !['xlsx', 'html'].includes(format)) as TextFormat[];

const AWKWARD = [
  '=1+1',
  "'=x",
  '-a',
  '@b',
  'a"b',
  "it's",
  'a,b',
  'a;b',
  '50%',
  'R&D',
  'x_1',
  '#1',
  '[i]',
  '{j}',
  'a\\b',
  'NA',
  '007',
  '1e5',
  'São Luís',
  '東京',
  '<b>',
  'two\nlines',
  'c(1)',
  'a|b',
  '$x$',
  'Total',
];
const label = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[A-Za-z][a-z0-9]{0,8}( [a-z]{1,4})?$/));
const magnitude = fc.oneof(fc.integer({ min: 1, max: 5000 }), fc.double({ min: 1e-30, max: 1e30, noNaN: true }));

function labelsOf(count: number) {
  return fc.uniqueArray(label, { minLength: count, maxLength: count });
}

function rowsOf(rows: number, cols: number, entry: fc.Arbitrary<number>) {
  return fc.array(fc.array(entry, { minLength: cols, maxLength: cols }), { minLength: rows, maxLength: rows });
}

const distances = fc
  .integer({ min: 3, max: 8 })
  .chain((n) =>
    rowsOf(n, n, magnitude).map((rows) =>
      rows.map((row, i) => row.map((_, j) => (i === j ? 0 : rows[Math.max(i, j)][Math.min(i, j)]))),
    ),
  );

describe.each(FORMATS)('written as %s and read back', (format) => {
  it('distances are the same, labels included', () => {
    const labelled = distances.chain((rows) => fc.tuple(fc.constant(rows), labelsOf(rows.length)));
    const property = fc.property(labelled, ([rows, labels]) => {
      const text = writeTable({ id: 'result', labels, rowLabels: labels, values: fromRows(rows) }, format);
      expect(read(text)).toEqual({ kind: 'distances', values: rows, labels: labels.map(oneLine) });
    });
    fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: 110 });
  });

  it('a table with gaps and negative numbers is the same', () => {
    const entry = fc.oneof({ weight: 9, arbitrary: magnitude.map((x) => 100 - x) }, fc.constant(Number.NaN));
    const property = fc.property(rowsOf(6, 3, entry), labelsOf(6), (rows, rowLabels) => {
      fc.pre(rows.every((row) => row.some(Number.isFinite)));
      const labels = ['axis 1', 'axis 2', 'axis 3'];
      const text = writeTable({ id: 'coordinates', labels, rowLabels, values: fromRows(rows) }, format);
      const reading = readText(text);
      expect(contents(reading)).toEqual({ kind: 'points', values: rows, labels });
      expect(reading.rowLabels).toEqual(rowLabels.map(oneLine));
    });
    fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: 100 });
  });
});

describe('distances in the formats that are only read', () => {
  const lower = (rows: number[][], diagonal: number) => rows.map((row, i) => row.slice(0, i + diagonal).join(' '));
  const withNames = (lines: string[]) => lines.map((line, i) => `s${i} ${line}`).join('\n');
  const pairs = (rows: number[][], name: (i: number) => string) =>
    rows.flatMap((row, i) => row.slice(0, i).map((x, j) => `${name(i)} ${name(j)} ${x}`)).join('\n');
  const writers: Record<string, (rows: number[][]) => string | Uint8Array> = {
    PHYLIP: (rows) => `${rows.length}\n${withNames(lower(rows, 0))}`,
    MEGA: (rows) => `#mega\n${rows.map((_, i) => `#s${i}`).join('\n')}\n${lower(rows, 0).join('\n')}`,
    NEXUS: (rows) => `#NEXUS\nbegin distances; matrix\n${withNames(lower(rows, 1))}\n; end;`,
    TSPLIB: (rows) =>
      `DIMENSION: ${rows.length}\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n${lower(rows, 0).join(' ')}`,
    'Matrix Market': (rows) =>
      `%%MatrixMarket matrix coordinate real symmetric\n${rows.length} ${rows.length} ${(rows.length * (rows.length - 1)) / 2}\n${pairs(rows, (i) => `${i + 1}`)}`,
    pairs: (rows) => pairs(rows, (i) => `s${i}`),
    'bare numbers': (rows) => rows.map((row) => row.join(' ')).join('\n'),
    'a bare triangle': (rows) => lower(rows, 1).join('\n'),
    'decimal commas': (rows) => rows.map((row) => row.join(';').replaceAll('.', ',')).join('\r\n'),
    Markdown: (rows) => rows.map((row) => `| ${row.join(' | ')} |`).join('\n'),
    '.npy': (rows) => npy(rows),
  };
  it.each(Object.entries(writers))('%s', async (_, write) => {
    const property = fc.asyncProperty(distances, async (rows) => {
      expect(contents(await readSource(write(rows))).values).toEqual(rows);
    });
    await fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: 60 });
  });
});

it('reads any table of whole scores as it stands', () => {
  const table = fc.tuple(fc.integer({ min: 9, max: 14 }), fc.integer({ min: 2, max: 6 }));
  const property = fc.property(
    table.chain(([people, items]) => rowsOf(people, items, fc.integer({ min: 0, max: 5 }))),
    fc.constantFrom(',', ' ', '\t'),
    (rows, separator) => {
      expect(read(rows.map((row) => row.join(separator)).join('\n')).values).toEqual(rows);
    },
  );
  fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: 300 });
});

it('answers mutated input with a reading or a refusal, never a crash', async () => {
  const sources = [...DISTANCE_TEXTS.map(({ text }) => Buffer.from(text)), npy(DISTANCES)];
  const insertion = fc.constantFrom('', ...'\n\t ,;"\'[]{}()#%&|\\-.0x', '\n\n', '99999999999', 'NA', '1e400');
  const edit = fc.tuple(fc.nat(400), fc.nat(12), insertion);
  const options = fc.record(
    {
      kind: fc.constantFrom('distances', 'covariance', 'scores'),
      labels: fc.constantFrom('none', 'row', 'column', 'both'),
      layout: fc.constantFrom('pairs', 'lower'),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...sources),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    fc.oneof(fc.constant({}), options),
    async (source, edits, given) => {
      const bytes = edits.reduce((whole, [place, length, text]) => {
        const at = place % (whole.length + 1);
        return Buffer.concat([whole.subarray(0, at), Buffer.from(text), whole.subarray(at + length)]);
      }, source);
      try {
        const { values, labels, rowLabels } = await readSource(bytes, given);
        expect([rowLabels.length, labels.length, values.data.length]).toEqual([
          values.rows,
          values.cols,
          values.rows * values.cols,
        ]);
        expect(values.data.some(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|Line NaN/);
      }
    },
  );
  await fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: 1500 });
});
