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
    [`${SPSS}\n${SPSS}`, '6 rows and 3 columns'],
    [MPLUS.slice(0, MPLUS.lastIndexOf('Correlations')), 'end after 2'],
    ['3.2,0.8,(.85),,\n2.9,0.7,.45,(.78),\n3.5,0.9,-.21,.13,(.90)', 'or reliabilities'],
    ['a 1 (.00) .4 (.03)\nb .4 (.03) 1 (.00)\nc .1 (.03) .2 (.01)', 'could be negative'],
  ])('are refused when they are not one whole matrix: %#', (text, cause) =>
    expect(refusalOf(text).message).toContain(cause),
  );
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
