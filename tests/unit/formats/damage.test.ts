import { readFileSync } from 'node:fs';
import { type BookType, utils, write } from '@e965/xlsx';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/read.ts';
import { InputError } from '../../../src/words/input-error.ts';
import { contents, DISTANCES } from './support.ts';

const CSV = strToU8(DISTANCES.join('\n'));

function workbook(bookType: BookType, extras = {}) {
  const sheet = Object.assign(utils.aoa_to_sheet(DISTANCES), extras);
  return new Uint8Array(write(utils.book_new(sheet, 'Data'), { type: 'array', bookType, cellStyles: true }));
}

function edited(bytes: Uint8Array, path: string, from: string | RegExp, to: string) {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [path]: strToU8(strFromU8(files[path]).replace(from, to)) });
}

describe('one changed bit never changes a number', () => {
  const packed = readFileSync('tests/fixtures/spss/packed.zsav');
  it.each([
    ['gzip', gzipSync(CSV), 0, 1],
    [
      'gzip in two members',
      Buffer.concat([gzipSync(CSV.subarray(0, 16)), gzipSync(CSV.subarray(16)), gzipSync(new Uint8Array())]),
      0,
      1,
    ],
    ['zip', zipSync({ 'd.csv': CSV }), 0, 1],
    ['a workbook', workbook('xlsx'), 0, 811],
    ['the cases of a .zsav file', packed, packed.length - 160, 5],
  ])('in %s', async (_, bytes, start, step) => {
    const { values } = contents(await readSource(bytes));
    expect(values.length).toBeGreaterThan(3);
    for (let bit = 8 * start; bit < 8 * bytes.length; bit += step) {
      const changed = Uint8Array.from(bytes, (byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit % 8)) : byte));
      const outcome = await readSource(changed).catch((error) => error);
      if (!(outcome instanceof InputError)) expect(contents(outcome).values, `bit ${bit}`).toEqual(values);
    }
  });
});

describe('a small file that claims a huge table names the limit', () => {
  const sheet = 'xl/worksheets/sheet1.xml';
  const linked = (type: BookType) => workbook(type, { A1: { t: 'n', v: 0, l: { Target: '#B2' } } });
  const xls = Buffer.from(linked('xls'));
  // The link's record has its range just before the class of links.
  xls.set([0, 0, 255, 255, 0, 0, 255, 255], xls.indexOf('d0c9ea79', 0, 'hex') - 8);
  const xlsb = unzipSync(workbook('xlsb'));
  const link = Buffer.from('ee031000000000ffff0f0000000000ff3f0000', 'hex');
  const farCells = Array.from({ length: 2000 }, (_, i) => `<row r="${i + 9}"><c r="XFD${i + 9}"><v>1</v></c></row>`);
  it.each([
    [
      'repeated rows',
      edited(workbook('ods'), 'content.xml', /<table:table-row/, '$& table:number-rows-repeated="9000000"'),
    ],
    ['repeated spaces', edited(workbook('ods'), 'content.xml', '<text:p>', '$&<text:s text:c="900000000"/>')],
    ['a link in .xlsx', edited(linked('xlsx'), sheet, '<hyperlink ref="A1"', '<hyperlink ref="A1:XFD1048576"')],
    ['a link in .xls', xls],
    [
      'a link in .xlsb',
      zipSync({ ...xlsb, 'xl/worksheets/sheet1.bin': Buffer.concat([link, xlsb['xl/worksheets/sheet1.bin']]) }),
    ],
    ['styled columns', edited(workbook('xlsx'), sheet, '<sheetData>', '<cols><col min="1" max="900000000"/></cols>$&')],
    ['far cells', edited(workbook('xlsx'), sheet, '</sheetData>', `${farCells.join('')}$&`)],
    ['one long sparse column', '%%MatrixMarket matrix coordinate real general\n25000000 1 1\n1 1 1'],
    ['nested archives', gzipSync(gzipSync(gzipSync(gzipSync(CSV))))],
  ])('%s', (_, bytes) => expect(readSource(bytes)).rejects.toThrow('limit'));

  it('but empty repeats, with which LibreOffice ends a sheet, claim nothing', async () => {
    const rest =
      '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>';
    expect(
      contents(await readSource(edited(workbook('ods'), 'content.xml', '</table:table>', `${rest}$&`))).values,
    ).toEqual(DISTANCES);
  });
});

describe('hidden rows and columns are read, with a note', () => {
  const hidden = { '!rows': [null, { hidden: true }], '!cols': [null, null, { hidden: true, wch: 9 }] };
  it.each([
    ['xlsx', workbook('xlsx', hidden), /hidden rows.*: 2\..*hidden columns.*: C\./],
    ['xls', workbook('xls', hidden), /hidden columns.*: C\./],
    [
      'ods',
      edited(workbook('ods'), 'content.xml', /<table:table-row/, '$& table:visibility="filter"'),
      /hidden rows.*: 1\./,
    ],
  ])('in %s', async (_, bytes, note) => {
    const reading = await readSource(bytes);
    expect(contents(reading).values).toEqual(DISTANCES);
    expect(reading.notes.join()).toMatch(note);
  });
});
