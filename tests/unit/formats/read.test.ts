import { describe, expect, it } from 'vitest';
import { AmbiguousInput } from '../../../src/formats/core/ambiguous-input.ts';
import type { ReadOptions } from '../../../src/formats/core/reading.ts';
import { readText } from '../../../src/formats/read.ts';
import { parseNumber } from '../../../src/formats/text/numbers.ts';
import { DISTANCE_TEXTS } from './distance-texts.ts';
import { DISTANCES, read, refusalOf } from './support.ts';

const NA = Number.NaN;

function openChoices(text: string, options?: ReadOptions) {
  const refusal = refusalOf(text, options);
  return refusal instanceof AmbiguousInput
    ? refusal.guesses.filter(({ value }) => !value).map(({ option }) => option)
    : [];
}

describe('one matrix of distances', () => {
  it.each(DISTANCE_TEXTS)('is read from $name', ({ text, labels }) => {
    expect(read(text)).toEqual({ kind: 'distances', values: DISTANCES, labels });
  });

  it('is read the same when its guesses are stated', () => {
    for (const { name, text } of DISTANCE_TEXTS) {
      for (const { option, value } of readText(text).guesses) {
        expect(read(text, { [option]: value }), `${name}: ${option}`).toEqual(read(text));
      }
    }
  });
});

describe('numbers', () => {
  it.each([
    ['.83', 0.83],
    ['−.5', -0.5],
    ['1,234.5', 1234.5],
    ["1'234", 1234],
    ['1\u202f234.5', 1234.5],
    ['1.5D+02', 150],
    ['2×10⁻³', 0.002],
    ['.45**', 0.45],
    ['7%', 0.07],
    ['１２', 12],
    ['0x1f', NA],
    ['1,23', NA],
    ['1e999', NA],
    ['2024-01-02', NA],
    ['3 km', NA],
  ])('%s is %d', (text, value) => expect(parseNumber(text)).toBe(value));

  it.each([
    ['0;1.234,5\n1.234,5;0', 1234.5],
    ['0,"1,5"\n"1,5",0', 1.5],
    ['0;1,234\n1,234;0', 1.234],
    ['0\t1 234\n1 234\t0', 1234],
    ['0,"1,212",587\n"1,212",0,920\n587,920,0', 1212],
    ['0 1,212 587\n1,212 0 920\n587 920 0', 1212],
  ])('%j holds %d', (text, value) => expect(read(text).values[0][1]).toBe(value));

  it.each(['0\t1,234\n1,234\t0', '0;1.212;587\n1.212;0;920\n587;920;0'])('asks for the decimal mark of %j', (text) => {
    expect(openChoices(text)).toEqual(['decimal']);
    expect(read(text, { decimal: 'comma' }).values[0][1]).not.toBe(read(text, { decimal: 'point' }).values[0][1]);
  });
});

describe('tables of scores', () => {
  const scores = [
    [1, 2, 3],
    [4, NA, 2],
    [5, 3, 3],
    [2, 2, 1],
    [3, 5, 4],
  ];
  it.each([
    'q1,q2,q3\n1,2,3\n4,,2\n5,3,3\n2,2,1\n3,5,4',
    'ID;q1;q2;q3\n7;1;2;3\n8;4;NA;2\n3;5;3;3\n4;2;2;1\n9;3;5;4',
    'q1 q2 q3\n11 1 2 3\n12 4 NA 2\n13 5 3 3\n14 2 2 1\n15 3 5 4',
    'name sex q1 q2 q3\nAl m 1 2 3\nBo f 4 . 2\nCy m 5 3 3\nDi f 2 2 1\nEd m 3 5 4',
    'q1,group,q2,q3,user_id\n1,x,2,3,71\n4,y,,2,72\n5,x,3,3,73\n2,y,2,1,74\n3,x,5,4,75',
    'q1,q2,q3\nI am calm,I am sad,I am glad\n1,2,3\n4,,2\n5,3,3\nq1,q2,q3\n2,2,1\n3,5,4',
    '# A tibble: 5 × 3\n     q1    q2    q3\n  <dbl> <dbl> <dbl>\n1     1     2     3\n2     4    NA     2\n3     5     3     3\n4     2     2     1\n5     3     5     4',
    'pre,post,q1,q2,q3\nyes,no,1,2,3\nno,no,4,,2\nyes,yes,5,3,3\nyes,no,2,2,1\nno,yes,3,5,4',
    '{"q1":[1,4,5,2,3],"q2":[2,null,3,2,5],"q3":[3,2,3,1,4]}',
  ])('reads %j', (text) => expect(read(text)).toEqual({ kind: 'scores', values: scores, labels: ['q1', 'q2', 'q3'] }));

  it('keeps a first person whose scores count up, or start with a blank', () => {
    expect(read('1,2,3\n4,,2\n5,3,3\n2,2,1\n3,5,4').values).toEqual(scores);
    expect(read(',2,3\n4,1,2\n5,3,3\n2,2,1\n3,5,4').values[0]).toEqual([NA, 2, 3]);
  });

  it("takes pandas' numbered header and index for labels", () => {
    expect(read(',0,1,2\n0,1,2,3\n1,4,,2\n2,5,3,3\n3,2,2,1\n4,3,5,4').values).toEqual(scores);
  });

  it('keeps the header over a first person with one score', () => {
    expect(read('name a b\nAl NA 19\nBo 7 4\nCy 4 15\nDi 6 7').labels).toEqual(['a', 'b']);
  });

  it('takes years for headings', () => {
    expect(read('Land,2019,2020\nPeru,1.5,2\nMali,2,1\nLaos,3,2').labels).toEqual(['2019', '2020']);
  });

  it('finds identifiers under any heading, and says so', () => {
    const rows = Array.from({ length: 12 }, (_, i) => `${100 + 7 * i},${i % 3},${i % 4}`);
    const { labels, notes } = readText(['vp,a,b', ...rows].join('\n'));
    expect(labels).toEqual(['a', 'b']);
    expect(notes.join()).toContain('Column 1 was read as labels');
  });

  it('tells a square table of scores from a symmetric matrix', () => {
    expect(read('q1,q2,q3\n1,2,3\n4,5,2\n5,3,3').kind).toBe('scores');
  });

  it('takes far more rows than items', () => {
    const text = Array.from({ length: 20_000 }, (_, i) => `${i % 5},${i % 7},${i % 3}`).join('\n');
    expect(readText(text).values.rows).toBe(20_000);
  });

  it('marks missing scores, and codes that may stand for them', () => {
    const { doubts } = readText('a,b\n1,2\n-99,3\n2,\n4,4\n3,1');
    expect(doubts.map(({ row, column }) => [row, column])).toEqual([
      [2, 1],
      [1, 0],
    ]);
  });
});

describe('kinds and triangles', () => {
  it.each([
    ['1 .5\n.5 1', 'correlation'],
    ['1,0,1\n1,1,0\n0,1,1\n1,1,1', 'scores'],
    ['4 1\n1 9', 'covariance'],
    ['1e-9 0 0\n0 1e-8 0\n0 0 5', 'covariance'],
    ['100 80\n80 100', 'similarities'],
    ['x,y\n0,1\n2,5\n3,3', 'points'],
    ['-.3\n.2 .5', 'correlation'],
    ['11\n6 9\n-3 -2 12', 'covariance'],
  ])('%j is %s', (text, kind) => expect(read(text).kind).toBe(kind));

  it('does not take the title of a triangle for an item', () => {
    expect(read('Wave two\nx 1\ny .5 1\nz .2 .1 1')).toMatchObject({ kind: 'correlation', labels: ['x', 'y', 'z'] });
  });

  it('lets the problem settle what the numbers leave open', () => {
    expect(read('1\n2 5', {}, 'distances').values[0]).toEqual([0, 1, 2]);
    expect(read('.3\n.2 .1', {}, 'distances').kind).toBe('distances');
    expect(read('.3\n.2 .1', {}, 'correlation').values[0]).toEqual([1, 0.3, 0.2]);
    expect(read('0 1\n2 5\n3 3\n1 1\n7 2', {}, 'distances').kind).toBe('points');
  });

  it('asks whether a small triangle has its diagonal', () => {
    expect(openChoices('5\n3 4')).toEqual(['diagonal']);
    expect(read('5\n3 4', { diagonal: 'present' }).values[0]).toEqual([5, 3]);
    expect(read('5\n3 4', { kind: 'distances' }).values[0]).toEqual([0, 5, 3]);
  });

  it('asks for the order of a condensed vector', () => {
    expect(openChoices('3 4 7 5 8 9')).toEqual(['layout']);
    expect(read('3 4 7 5 8 9', { layout: 'upper' }).values).toEqual(DISTANCES);
    expect(read('3 4 5 7\n8 9', { layout: 'lower' }).values).toEqual(DISTANCES);
  });

  it.each([
    'Variable\tM\tSD\t1\t2\t3\n1. Calm\t3.1\t0.8\t—\n2. Sad\t2.2\t1.1\t−.45**\t—\n3. Glad\t4.0\t0.9\t.30*\t−.12\t—\nNote. N = 145.',
    'Variable 1 2\n1. Calm\n2. Sad −.45**\n3. Glad .30* −.12',
  ])('reads correlations from a paper: %j', (text) => {
    expect(read(text)).toEqual({
      kind: 'correlation',
      labels: ['1. Calm', '2. Sad', '3. Glad'],
      values: [
        [1, -0.45, 0.3],
        [-0.45, 1, -0.12],
        [0.3, -0.12, 1],
      ],
    });
  });
});

describe('asymmetry and missing cells', () => {
  const typo = ',a,b,c\na,0,3,40\nb,3,0,5\nc,4,5,0';

  it('names and marks real differences, and asks', () => {
    const refusal = refusalOf(typo) as AmbiguousInput;
    expect(refusal.message).toContain('a and c (40 above the diagonal, 4 below)');
    expect(refusal.reading?.doubts).toMatchObject([
      { row: 0, column: 2 },
      { row: 2, column: 0 },
    ]);
    expect(openChoices(typo)).toEqual(['asymmetry']);
  });

  it.each([
    ['mean', 22],
    ['lower', 4],
    ['upper', 40],
  ] as const)('takes the %s', (asymmetry, value) => {
    const { values } = read(typo, { asymmetry });
    expect([values[0][2], values[2][0]]).toEqual([value, value]);
  });

  it('averages rounding, with a note', () => {
    const { values, notes } = readText('0 0.452 0.9\n0.453 0 0.7\n0.9 0.7 0');
    expect(values.data[1]).toBeCloseTo(0.4525, 12);
    expect(notes.join()).toContain('rounding');
  });

  it('reports a missing pair as missing', () => {
    const { values, doubts } = readText('0,3,,7\n3,0,5,8\nNA,5,0,9\n7,8,9,0');
    expect(values.data[2]).toBeNaN();
    expect(doubts.map(({ reason }) => reason)).toEqual(['Missing', 'Missing']);
  });
});

describe('refusals', () => {
  it.each([
    [' \n', 'empty'],
    ['a,b,c\n', 'no rows of numbers'],
    ['0,3,4\n3,0,five\n4,5,0', 'Line 2, row 2, column 3: "five" is not a number'],
    ['zero,3,4\n3,0,5\n4,5,0', '"zero" is not a number'],
    ['a 0 3 4\nb three 0 5\nc 4 5 0', 'column 1: "three" is not a number'],
    ['0 3 4\n3 0 Inf\n4 5 0', 'infinite'],
    ['a,b,c\n1,2,3\n3,2,2\n2,3,1\n4,4,1\n2,no,no', '"no" is not a number'],
    ['0 3 4 7\n3 0 5\n4 5 0 9\n7 8 9 0', 'Line 2: row 2 has 3 values'],
    ['0,3,4,7\n3,0,5,8,1\n4,5,0,9\n7,8,9,0', 'Line 2: row 2 has 5 values'],
    ['0\t3\t4\t7\n3\t0\t5\t8\t1\n4\t5\t0\t9\n7\t8\t9\t0', 'Line 2: row 2 has 5 values'],
    ['0\n3 0\n4 5 0\n7 8 0\n1 2 3 4 0', 'Line 4'],
    ['0 3 4 7\n4 5 0 9\n7 8 9 0', '3 rows and 4 columns'],
    [',a,b,c\na,0,3,4\nc,4,5,0', 'no row for "b"'],
    ['0 -3\n-3 0', 'negative'],
    ['0 3 4\n3 2 5\n4 5 0', 'to itself is 2'],
    ['array([[0., 3., ..., 4.],\n ...,\n [4., 5., ..., 0.]])', 'left out'],
    ['D = [0 3; 3 0] ^ 2', 'not carried out'],
    ['[[0, 3], [3, 0]', 'never closed'],
    ['{"values": [[0, 3], [3, 0]', 'not valid JSON'],
    ['a b 3\na c 4\nb c 5\na b 6', 'Line 4: the pair a and b is 6 here, and 3'],
    ['3\na\nb 3\nc 4 x', 'Line 4: "x" is not a number'],
    ['4\na 0 3 4 7\nb 3 0 5 8', 'promises 4'],
    ['#mega\n!Format DataType=Nucleotide;\n#a\nACGT', 'sequences'],
    ['%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 5', 'Line 3: row 3, column 1 is outside'],
  ])('%j: %s', (text, cause) => expect(refusalOf(text).message).toContain(cause));

  it.each([
    '1000000000\na 0 1',
    '#mega\n!Format DataType=Distance NTaxa=1000000000;\n#a',
    '#NEXUS\nbegin distances; dimensions ntax=1000000000; matrix a 0; end;',
    'DIMENSION: 1000000000\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1',
    '%%MatrixMarket matrix coordinate real symmetric\n1000000000 1000000000 1\n1 1 1',
  ])('names the limit when a header claims a huge size: %j', (text) => {
    expect(refusalOf(text).message).toContain('the limit is 4,000');
  });

  it('checks the options', () => {
    expect(refusalOf('0', { kind: 'miles' } as never).message).toContain('Choose from: distances');
    expect(refusalOf('0', { colour: 'red' } as never).message).toContain('no reading option');
  });

  it('offers the guesses that led to a refusal', () => {
    const { guesses } = refusalOf('0,3\n3,zero') as AmbiguousInput;
    expect(guesses.map(({ option }) => option)).toEqual(['separator', 'layout', 'labels']);
  });
});
