import { describe, expect, it } from 'vitest';
import { readText } from '../../../src/formats/read.ts';
import { read, refusalOf } from './support.ts';

const EXPECTED = {
  kind: 'correlation',
  labels: ['calm', 'item 2', 'bold'],
  values: [
    [1, 0.452, -0.21],
    [0.452, 1, 0.13],
    [-0.21, 0.13, 1],
  ],
};

const SPSS = `Correlations||||
||calm|item 2|bold
calm|Pearson Correlation|1|.452**|-.210*
|Sig. (2-tailed)||.000|.036
|N|100|100|100
item 2|Pearson Correlation|.452**|1|.130
|Sig. (2-tailed)|<.001||.197
|N|100|100|100
bold|Pearson Correlation|-.210*|.130|1
|Sig. (2-tailed)|.036|.197|
|N|100|100|100
** Correlation is significant at the 0.01 level (2-tailed).`.replaceAll('|', '\t');

const SPEARMAN = SPSS.replaceAll('Pearson Correlation', 'Correlation Coefficient')
  .replace(/^(?=.*\t)/gm, '\t')
  .replace('\tcalm\tCorr', "Spearman's rho$&");

const REGRESSION = `||calm|item 2|bold
Pearson Correlation|calm|1.000|.452|-.210
|item 2|.452|1.000|.130
|bold|-.210|.130|1.000
Sig. (1-tailed)|calm|.|.000|.018
|item 2|.000|.|.099
|bold|.018|.099|.
N|calm|100|100|100
|item 2|100|100|100
|bold|100|100|100`.replaceAll('|', '\t');

const JAMOVI = `||calm|item 2|bold
calm|Pearson's r|—||
|p-value|—||
item 2|Pearson's r|0.452|***|—|
|p-value|< .001||—|
bold|Pearson's r|-0.210|*|0.130||—
|p-value|0.036||0.197||—`.replaceAll('|', '\t');

const MPLUS = `SAMPLE STATISTICS

           Means
              CALM          TIDY
              ________      ________
 1              3.200         2.900

           Covariances
              CALM          TIDY
              ________      ________
 CALM           4.000
 TIDY           0.904         1.000
 BOLD          -0.420         0.130

           Covariances
              BOLD
              ________
 BOLD           1.000

           Correlations
              CALM          TIDY
              ________      ________
 CALM           1.000
 TIDY           0.452         1.000
 BOLD          -0.210         0.130

           Correlations
              BOLD
              ________
 BOLD           1.000
`;

describe('printed correlations', () => {
  it.each(
    Object.entries({
      SPSS,
      'SPSS as CSV': SPSS.replaceAll('\t', ','),
      'SPSS copied from a PDF': SPSS.replace(/\t+/g, ' '),
      'SPSS in German': SPSS.replaceAll('Pearson Correlation', 'Korrelation nach Pearson').replace(/\.(?=\d)/g, ','),
      'SPSS in another language': SPSS.replaceAll('Pearson Correlation', 'Корреляция Пирсона').replaceAll(
        'Sig.',
        'Знач.',
      ),
      SPEARMAN,
      'Spearman from a PDF': SPEARMAN.replace(/\t+/g, ' '),
      REGRESSION,
      'a regression from a PDF': REGRESSION.replace(/\t+/g, ' '),
      JAMOVI,
      'SPSS far down a listing': `${'Valid\t12\t8\n'.repeat(150)}${SPSS}`,
      "SPSS's matrix file":
        'ROWTYPE_,VARNAME_,calm,item 2,bold\nMEAN,,3,2,4\nN,,90,90,90\nCORR,calm,1,.452,-.21\nCORR,item 2,.452,1,.13\nCORR,bold,-.21,.13,1',
      "SAS's matrix file":
        '_TYPE_,_NAME_,calm,item 2,bold\nSTD,,1,2,1\nCORR,calm,1,.452,-.21\nCORR,item 2,.452,1,.13\nCORR,bold,-.21,.13,1',
      'reliabilities on the diagonal':
        ',M,SD,1,2,3\ncalm,3.2,0.8,(.85),,\nitem 2,2.9,0.7,.452**,(.78),\nbold,3.5,0.9,-.21*,.13,—',
      'reliabilities between spaces': 'calm (.85)\n"item 2" .452 (.78)\nbold -.21 .13 (.90)',
      'negatives in brackets': ',calm,item 2,bold\ncalm,1,0.452,(0.21)\nitem 2,0.452,1,0.13\nbold,(0.21),0.13,1',
      'p-values in brackets':
        ',calm,item 2,bold\ncalm,1,,\nitem 2,0.452,1,\n,(0.000),,\nbold,-0.21,0.13,1\n,(0.036),(0.197),',
    }),
  )('%s', (_, text) => expect(read(text)).toEqual(EXPECTED));

  it('tell negatives beside the diagonal from reliabilities on it', () => {
    expect(read(',a,b,c\na,1,,\nb,(.4),1,\nc,.2,(.1),1').values[1]).toEqual([-0.4, 1, -0.1]);
    expect(read(',a,b\nb,(.4),\nc,.2,(.1)').values[1]).toEqual([-0.4, 1, -0.1]);
  });

  it.each([
    '. pwcorr a b c, sig\n\n   |      a      b\n---+----------\n a | 1.0000\n   |\n b | -0.2200* 1.0000\n   | 0.0100\n c | 0.3000 -0.2800\n   | 0.2000 0.2200\n\n   |      c\n---+----------\n c | 1.0000',
    'Call:psych::corr.test(x = d)\nCorrelation matrix \n      a     b     c\na  1.00 -0.22  0.30\nb -0.22  1.00 -0.28\nc  0.30 -0.28  1.00\nSample Size \n[1] 20\nProbability values (Entries above the diagonal are adjusted for multiple tests.) \n     a    b    c\na 0.00 0.61 0.61\nb 0.36 0.00 0.61\nc 0.20 0.22 0.00',
  ])('are read from Stata and psych without their p-values: %#', (text) => {
    const { kind, labels, values } = read(text);
    expect([kind, labels.join(''), values[1]]).toEqual(['correlation', 'abc', [-0.22, 1, -0.28]]);
  });

  it('name what they leave out', () => {
    expect(readText(SPSS).notes.join()).toMatch(/"Sig. \(2-tailed\)", "N".*line 1 \("Correlations"\), line 12/);
  });

  it("give Mplus's correlations or covariances, across blocks", () => {
    expect(read(MPLUS)).toEqual({ ...EXPECTED, labels: ['CALM', 'TIDY', 'BOLD'] });
    expect(read(MPLUS, {}, 'covariance').values[0]).toEqual([4, 0.904, -0.42]);
  });

  it.each([
    [SPSS.split('\n').slice(0, 8).join('\n'), '2 rows and 3 columns'],
    [`${SPSS}\n${SPSS.split('\n').slice(0, 8).join('\n')}`, '5 rows and 3 columns'],
    ['Mplus VERSION 8\n\nNumber of groups 1\nNumber of cases 90', 'SAMPSTAT'],
    ['_TYPE_,_NAME_,a,b\nCORR,a,1,.4\nCORR,b,.4,1\nCORR,a,1,.2\nCORR,b,.2,1', 'Keep one group'],
    ['MATRIX DATA VARIABLES=a b c.\nBEGIN DATA\n1\n.4 1\n.2 1\nEND DATA.', 'ends after 5 values'],
    ['MATRIX DATA VARIABLES=g ROWTYPE_ a b /FACTORS=g.\nBEGIN DATA\n1 N 9 9\nEND DATA.', 'no groups'],
    [MPLUS.slice(0, MPLUS.lastIndexOf('Correlations')), 'end after 2'],
    ['3.2,0.8,(.85),,\n2.9,0.7,.45,(.78),\n3.5,0.9,-.21,.13,(.90)', 'or reliabilities'],
    ['a 1 (.00) .4 (.03)\nb .4 (.03) 1 (.00)\nc .1 (.03) .2 (.01)', 'could be negative'],
  ])('are refused when they are not one whole matrix: %#', (text, cause) =>
    expect(refusalOf(text).message).toContain(cause),
  );
});

describe('listings', () => {
  const stata = (r: string, names: string = 'a b'): string =>
    `   | ${names}\n---+------\n${names[0]} | 1.0000\n b | ${r} 1.0000\n`;
  const mplus = (title: string, r: string, diagonal: string = '1.000'): string =>
    `\n   ${title}\n   A   B\n   ________   ________\n A  ${diagonal}\n B  ${r}  ${diagonal}\n`;

  it.each([
    ['SPSS', `${SPSS}\n${SPSS.replaceAll('.452', '.9')}`],
    ['Stata', `${stata('0.452')}\n. pwcorr a b if male\n\n${stata('0.9')}`],
    ['Mplus', mplus('Correlations', '0.452') + mplus('Correlations', '0.9')],
  ])('of %s with two matrices give the first, and a way to the second', (_, text) => {
    const { values, warnings } = readText(text);
    expect([values.data[1], warnings.map(({ id }) => id)]).toEqual([0.452, ['several-tables']]);
    const second = readText(text, warnings[0].mend?.reading);
    expect([second.values.data[1], second.warnings]).toEqual([0.9, []]);
  });

  it.each([
    ['a table of means above', `Variable | Mean Min\n---+---\n a | 3.5 1\n b | 2.5 1\n\n${stata('0.452')}`],
    ['another table below', `${stata('0.452')}\n   | Mean SE\n---+---\n a | 3.5 0.1\n b | 2.5 0.2\n`],
    ['a long log above', `${'. generate x = 1\n'.repeat(400)}${stata('0.452')}`],
    ['shortened names', '   | weigh.. hei~2\n---+------\nweight_at.. | 1.0000\n h~t_2 | 0.452 1.0000\n'],
    [
      'estimates of parameters',
      mplus('ESTIMATED COVARIANCE MATRIX FOR PARAMETER ESTIMATES', '0.1') +
        mplus('ESTIMATED CORRELATION MATRIX', '0.452'),
    ],
    ['categorical variables', mplus('Model Estimated Covariances/Correlations', '0.452', '')],
    ['a caption and no diagonal', 'Correlations of the scales\n,a,b,c\na,-\nb,.452,-\nc,.3,.2,-'.replaceAll(',', '\t')],
  ])('are read as correlations with %s', (_, text) => {
    const { kind, values } = read(text);
    expect([kind, values[0].slice(0, 2)]).toEqual(['correlation', [1, 0.452]]);
  });

  it("take Mplus's small variances for what they are", () =>
    expect(readText(mplus('Covariances', '0.300', '0.800')).warnings).toEqual([]));

  it.each([
    'VARIABLES = ROWTYPE_ q1 q2 q3.\nBEGIN DATA\nMean 3 2 4\nCorr 1\nCorr .452 1\nCorr -.21 .13 1',
    'VARIABLES=q1 TO q3\n /CONTENTS = SD CORR N.\nBEGIN DATA.\n2 1 2\n1\n.452 1\n-.21 .13 1\n90 90 90',
    'VARIABLES=q1, q2, q3 /FORMAT=UPPER NODIAGONAL /N=90.\nBEGIN DATA\n.452 -.21\n.13',
  ])("include SPSS's MATRIX DATA: %#", (text) =>
    expect(read(`MATRIX DATA ${text}\nEND DATA.\nFACTOR /MATRIX=IN(COR=*).`)).toEqual({
      ...EXPECTED,
      labels: ['q1', 'q2', 'q3'],
    }),
  );

  it("say when SPSS's proximities are squared", () => {
    const text = 'Case\t Squared Euclidean Distance\n\ta\tb\tc\na\t0\t9\t16\nb\t9\t0\t25\nc\t16\t25\t0';
    expect(read(text).kind).toBe('squared-distances');
    expect(read(text.replace('Squared', '')).kind).toBe('distances');
  });
});

describe('LaTeX', () => {
  const matrix = '\\begin{pmatrix} 0 & 3 \\\\ 3 & 0 \\end{pmatrix}';
  it.each([
    [`D = \\frac{1}{2}${matrix}`, 'not carried out'],
    [`\\[ 10^{3} \\left(${matrix}\\right) \\]`, 'not carried out'],
    [`$${matrix}^{-1}$`, 'not carried out'],
    [`${matrix}\n${matrix}`, 'Line 2: a second table'],
    [matrix.replaceAll('3', '\\sqrt{3}'), 'no rows of numbers|not a number'],
    [matrix.replace('& 0', '& 2\\pi'), 'not a number'],
  ])('refuses %j', (text, cause) => expect(refusalOf(text).message).toMatch(new RegExp(cause)));

  it('names the text around a matrix', () => {
    expect(readText(`Example 2\n\\[ D_1 = ${matrix}. \\]`).notes.join()).toContain('line 1 ("Example 2")');
  });
});
