import { type BookType, utils, write } from '@e965/xlsx';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decodeText, readSource } from '../../../src/formats/read.ts';
import { ABCD, contents, DISTANCES, NUMBERED, npy } from './support.ts';

const LABELLED = [['', ...ABCD], ...DISTANCES.map((row, i) => [ABCD[i], ...row])];
const TSV = strToU8(LABELLED.map((row) => row.join('\t')).join('\n'));
const EXPECTED = { kind: 'distances', values: DISTANCES, labels: ABCD };

function workbook(sheets: Record<string, unknown[][]>, bookType: BookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.sheet_add_aoa(utils.sheet_new(), rows, { origin: 'C4' }), name);
  }
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

describe('encodings', () => {
  const text = ',São,Évora–Sé\r\nSão,0,3\r\nÉvora–Sé,3,0\r\n';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without one', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replaceAll('–', '\x96'), 'latin1')],
  ])('reads %s', async (_, bytes) => expect((await readSource(bytes)).labels).toEqual(['São', 'Évora–Sé']));

  it('says when it guessed a code page, and takes another', async () => {
    const bytes = Buffer.from('\xe0 0 3\n\xe1 3 0', 'latin1');
    expect((await readSource(bytes)).notes.join()).toContain('not valid UTF-8');
    expect((await readSource(bytes, { encoding: 'windows-1251' })).labels).toEqual(['а', 'б']);
  });

  it('gives no text for binary files', async () => {
    const picture = Uint8Array.from({ length: 500 }, (_, at) => (at * 37) % 256);
    expect([picture, npy(DISTANCES), gzipSync(TSV)].map((bytes) => decodeText(bytes))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    await expect(readSource(picture)).rejects.toThrow('not text');
  });
});

describe('workbooks', () => {
  it.each(['xlsx', 'xls', 'ods'] as const)('reads %s, skipping a sheet of notes', async (type) => {
    const reading = await readSource(workbook({ Notes: [['About'], ['Roads']], Data: LABELLED }, type));
    expect(contents(reading)).toEqual(EXPECTED);
    expect(reading.guesses.find(({ option }) => option === 'sheet')?.value).toBe('Data');
  });

  it('reads the sheet asked for, and lists the sheets otherwise', async () => {
    const bytes = workbook({ First: LABELLED, Second: [[1], [0.5, 1]] });
    expect((await readSource(bytes, { sheet: 'Second' })).kind).toBe('correlation');
    await expect(readSource(bytes, { sheet: 'Third' })).rejects.toThrow('"First", "Second"');
  });

  it('refuses a number that became a date', async () => {
    const rows = DISTANCES.map((row, i) => (i === 1 ? [3, 0, new Date(2020, 4, 1), 8] : row));
    await expect(readSource(workbook({ Data: rows }))).rejects.toThrow(/Line 5.*a date/);
  });

  it('refuses one that is cut short, or declares too much', async () => {
    const bytes = Buffer.from(workbook({ Data: LABELLED }));
    await expect(readSource(bytes.subarray(0, 300))).rejects.toThrow('damaged');
    const uncompressedSize = bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24;
    bytes.writeUInt32LE(300e6, uncompressedSize);
    await expect(readSource(bytes)).rejects.toThrow('limit of 200 MB');
  });
});

describe('arrays and archives', () => {
  it('reads .npy by columns and in other types', async () => {
    const table = [
      [1, 2],
      [3, 4],
      [6, 5],
      [9, 7],
      [2, 2],
    ];
    expect(contents(await readSource(npy(table, { isFortran: true }))).values).toEqual(table);
    expect(contents(await readSource(npy(table, { type: '>i2' }))).values).toEqual(table);
  });

  it('refuses .npy that claims more than it holds', async () => {
    await expect(readSource(npy(DISTANCES, { shape: '(9, 9)' }))).rejects.toThrow('ends before');
    await expect(readSource(npy(DISTANCES, { shape: '(90000, 90000)' }))).rejects.toThrow('limit is 4,000');
  });

  it('opens gzip, .npz and QIIME 2 artefacts', async () => {
    const artefact = zipSync({ 'id/metadata.yaml': strToU8('x'.repeat(999)), 'id/data/distance-matrix.tsv': TSV });
    expect(contents(await readSource(gzipSync(TSV)))).toEqual(EXPECTED);
    expect(contents(await readSource(artefact))).toEqual(EXPECTED);
    expect(contents(await readSource(zipSync({ 'd.npy': npy(DISTANCES) })))).toEqual({ ...EXPECTED, labels: NUMBERED });
  });

  it('names the limit on size', async () => {
    await expect(readSource(new Uint8Array(200_000_001))).rejects.toThrow('limit of 200 MB');
  });
});
