import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readSource, readText } from '../../../src/formats/read.ts';
import { contents, read, refusalOf } from './support.ts';

const NA = Number.NaN;

describe('BIOM', () => {
  const biom = (fields) =>
    JSON.stringify({
      rows: [{ id: 'otu1' }, { id: 'otu2' }],
      columns: ['pond', 'lake', 'brook'].map((id, k) => ({ id, metadata: { depth: k < 2 ? 'deep' : 'shallow' } })),
      shape: [2, 3],
      ...fields,
    });
  it.each([
    {
      matrix_type: 'dense',
      data: [
        [5, 0, 1],
        [0, 4, 2],
      ],
    },
    {
      matrix_type: 'sparse',
      data: [
        [0, 0, 5],
        [0, 2, 1],
        [1, 1, 4],
        [1, 2, 2],
      ],
    },
  ])('has a row for each sample when $matrix_type', (fields) => {
    const reading = readText(biom(fields));
    expect(contents(reading).values).toEqual([
      [5, 0],
      [0, 4],
      [1, 2],
    ]);
    expect(reading.rowLabels).toEqual(['pond', 'lake', 'brook']);
    expect(reading.groups).toMatchObject([{ name: 'depth', categories: ['deep', 'shallow'] }]);
  });

  it.each([
    [{ matrix_type: 'sparse', data: [[2, 0, 5]] }, 'entry 1'],
    [
      {
        matrix_type: 'dense',
        data: [
          [5, 0, 1],
          [0, 4],
        ],
      },
      'row 2',
    ],
    [{ matrix_type: 'sparse', data: [], shape: [1e9, 1e9] }, 'its shape'],
  ])('is refused when damaged: %j', (fields, cause) => expect(refusalOf(biom(fields)).message).toContain(cause));
});

describe('atoms', () => {
  const atom = (name, residue, x, location = ' ', record = 'ATOM  ') =>
    `${record}    1  ${name.padEnd(3)}${location}${residue} A   7    ${[x, -100.5, -200.25].map((c) => c.toFixed(3).padStart(8)).join('')}  1.00  0.00`;
  const model = (x) =>
    [
      'MODEL',
      atom('N', 'SER', x),
      atom('OG', 'SER', 2, 'A'),
      atom('OG', 'SER', 3, 'B'),
      atom('O', 'HOH', 4, ' ', 'HETATM'),
      atom('S', 'SO4', 5, ' ', 'HETATM'),
      'ENDMDL',
    ].join('\n');
  const pdb = `${model(1)}\n${model(9)}\nEND`;

  it('come from one model of a PDB file, without waters and second locations', () => {
    const reading = readText(pdb);
    expect(contents(reading)).toMatchObject({ kind: 'points', values: [1, 2, 5].map((x) => [x, -100.5, -200.25]) });
    expect(reading.rowLabels).toEqual(['SER A7 N', 'SER A7 OG', 'SO4 A7 S']);
    expect(reading.notes.join()).toMatch(/"model 2".*1 atom of water.*1 atom at alternate/);
    expect(read(pdb.replace('ATOM ', 'ATOM\u00a0'))).toEqual(read(pdb));
    expect(refusalOf(pdb.replace(/ +/g, ' ')).message).toContain('lost their fixed columns');
    expect(read(pdb, { sheet: '2' }).values[0][0]).toBe(9);
    expect(refusalOf(model(1).slice(0, 50)).message).toContain("Line 2: the atom's y coordinate is missing");
  });

  it('are only the α-carbons of a large protein', () => {
    const residues = Array.from({ length: 2100 }, (_, k) => `${atom('N', 'GLY', k)}\n${atom('CA', 'GLY', k)}`);
    expect(readText(residues.join('\n')).values.rows).toBe(2100);
  });

  it.each(['water', '', 'E = -76.4', '-76.4'])('come from an XYZ file with the comment %j', (comment) => {
    const frame = `3\n${comment}\nO 0.0 0.0 0.1\nH 0.0 0.8 -0.5\nH 0.0 -0.8 -0.5\n`;
    const reading = readText(frame + frame);
    expect([reading.kind, reading.rowLabels, reading.values.data[4]]).toEqual(['points', ['O1', 'H2', 'H3'], 0.8]);
    expect(refusalOf(frame.replace('3', '4')).message).toContain('promises 4 atoms');
  });

  it('are not the rows of a PHYLIP matrix', () => {
    expect(read('3\n\nH 0 3 4\nC 3 0 5\nN 4 5 0').kind).toBe('distances');
  });
});

// Written by R's haven 2.5 from one table, with text, dates, value labels, and missing values and ranges.
describe.each(['plain.sav', 'coded.sav', 'packed.zsav'])('the SPSS file %s', (name) => {
  const bytes = readFileSync(`tests/fixtures/spss/${name}`);

  it('is read with its declared missing values', async () => {
    const reading = await readSource(bytes);
    const { labels, values } = contents(reading);
    expect(reading.rowLabels.slice(0, 2)).toEqual(['2024-01-01', '2024-01-02']);
    expect(JSON.stringify(reading.table)).toMatch(/Zoë.*Bartholomew the Younger/);
    expect(reading.groups).toMatchObject([{ name: 'site', categories: ['north', 'south'] }]);
    expect(labels).toEqual(['calm_at_work_today', 'tidy', 'bold']);
    expect(values).toEqual([
      [1, 2, 1.5],
      [2, NA, NA],
      [NA, 3, 300],
      [4, 5, -2],
      [5, NA, 0],
    ]);
  });

  it('is refused wherever it is cut short', async () => {
    for (let end = 10; end < bytes.length - 16; end += 37)
      await expect(readSource(bytes.subarray(0, end))).rejects.toThrow('The SPSS file is damaged');
  });
});

describe('what is recognised but not read is named, with the way to convert it', () => {
  it.each([
    ['\x89HDF\r\n\x1a\n\0\0\0', /HDF5.*biom convert/],
    ['RDX3\nX\n\0\0\0\x03', /R data file.*write.csv/],
    ['X\n\0\0\0\x03\0\x04\x02\x02', /R data file/],
    ['MATLAB 5.0 MAT-file, Platform: GLNXA64', /MATLAB.*writematrix/],
    ['<stata_dta><header>', /Stata/],
    ['The CORR Procedure\n\nx 1.00000 0.45\n  <.0001\ny 0.45 1.00000', /SAS.*OUTP/],
    ['((a:0.1,b:0.2):0.05,c:0.3);', /Newick.*cophenetic/],
    ['((a,b),(c,d));', /Newick/],
    ['>seq1\nACGTACGTAC\n>seq2\nACGTACGTAA', /sequences/],
    ['% note\n3 3 3\n2 1 3.5\n3 1 4\n3 2 5', /Matrix Market file without its banner/],
    [' [1] 1 2 3\n [4] 4 5 6', /R vector/],
  ])('%j', async (text, words) => {
    const bytes = Buffer.from(text, 'latin1');
    for (const source of [bytes, gzipSync(bytes)]) await expect(readSource(source)).rejects.toThrow(words);
  });
});

it.each([
  ['#NEXUS\nbegin trees; tree t=(a,b); end;\nbegin distances; matrix\na 0\nb 3 0\n; end;', 'TREES'],
  ['#mega\n#a\n#b\n3\nTable. Estimates of divergence', 'line 5'],
  [
    'DIMENSION: 2\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n3\nDISPLAY_DATA_SECTION\n1 2 3',
    'DISPLAY_DATA_SECTION',
  ],
  ['>>> d = load()\n>>> d\narray([[0, 3], [3, 0]])', 'line 1 ("d = load()")'],
])('names what it leaves out of %j', (text, part) => expect(readText(text).notes.join()).toContain(part));
