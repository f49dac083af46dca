import { describe, expect, it } from 'vitest';
import { readText } from '../../../src/formats/read.ts';
import { DISTANCES, posed, read, refusalOf } from './support.ts';

const SCORES = [
  [1, 2, 1],
  [2, 2, 3],
  [3, 4, 3],
  [5, 5, 4],
  [4, 3, 5],
  [2, 1, 2],
];
const table = (header, row, rows = SCORES) => [header, ...rows.map(row)].join('\n');

describe('a script about one matrix', () => {
  const python = `D = np.array(${JSON.stringify(DISTANCES)})\n`;
  const r = `D <- matrix(c(${DISTANCES.flat()}), 4)\n`;
  const matlab = `D = [${DISTANCES.map((row) => row.join(' ')).join('; ')}];\n`;

  it.each([
    [`${python}print(D.shape)`, 'line 2 ("print(D.shape)")'],
    [`${python}w, v = np.linalg.eigh(D)\nplt.plot(w[1:], [1, 2, 3])`, 'line 3'],
    [`setwd("x")\n${r}fit <- cmdscale(as.dist(D),\n k = 2)\nplot(fit[, 1])`, 'line 1 ("setwd("x")")'],
    [`${matlab}[Y, e] = cmdscale(D); hold on`, 'hold on'],
    [`${matlab}n = size(D, 1)`, 'size'],
  ])('leaves out and names what cannot change it: %j', (text, named) => {
    expect(read(text).values).toEqual(DISTANCES);
    expect(readText(text).notes.join()).toContain(named);
  });

  it.each([
    ...['D /= 2', 'print(D.sort())', 'print(np.sqrt(D, D))', 'np.fill_diagonal(D, 1)', 'E = D / D.max()'].map(
      (line) => python + line,
    ),
    ...['exec("D *= 2")', 'for i in range(2): print(i)', 'E = f([[0, 1], [1, 0]])'].map((line) => python + line),
    ...['print(D <- log(D))', 'f(1) -> D', 'E <- exp(1) *\n D', 'load("D.RData")', 'T <- f(0)'].map((line) => r + line),
    ...['rescale', 'figure, D(1, 2) = 9', 'D = rand(4)'].map((line) => matlab + line),
  ])('refuses what could change or replace it: %j', (text) => expect(refusalOf(text).message).toMatch(/^Line 2/));
});

it('reads a variable as it is at the end, though it was printed before', () =>
  expect(read('D <- matrix(c(0, 3, 3, 0), 2)\nprint(D)\nD <- 2 * D').values[0]).toEqual([0, 6]));

describe('amounts of money', () => {
  it.each([
    ['day,A,B\nMon,$11.50,"$1,200.00"\nTue,-$2.00,$(300)\nWed, $ - ,$4.25'],
    ['day;A;B\nMon;11,50 €;1.200,00 €\nTue;-2,00 €;-300 €\nWed;0 €;4,25 €'],
    ['day\tA\tB\nMon\t11.50\t1,200.00\nTue\t(2.00)\t-300\nWed\t0\t4.25'],
  ])('are read: %j', (text) => expect(read(text).values.flat()).toEqual([11.5, 1200, -2, -300, 0, 4.25]));

  it('stay labels where they only name the items', () => {
    const { labels, values } = read(',$1,$2,$5\n$1\n$2,3\n$5,4,5');
    expect([labels, values[2]]).toEqual([
      ['$1', '$2', '$5'],
      [4, 5, 0],
    ]);
  });

  it('are not mixed across currencies, nor taken into a plain reading', () => {
    const text = (last) => table('a,b,c,fee', (row, i) => `${row},${i < 5 ? '$' : last}${i}`);
    expect(refusalOf(text('€')).message).toContain('"€5" is not a number');
    expect(read(text('$'), { guess: 'plain' }).values).toEqual(SCORES);
  });
});

describe('tables side by side', () => {
  it.each([
    [DISTANCES.map((row) => `${row},,${row.map((x) => 2 * x)}`).join('\n'), DISTANCES],
    [table('id,a,b,c,,id,a,b,c', (row, i) => `${i},${row},,${i},${row.map((x) => 2 * x)}`), SCORES],
  ])('are read one at a time: %#', (text, first) => {
    expect(read(text).values).toEqual(first);
    expect(read(text, readText(text).warnings[0].mend.reading).values.flat()).toEqual(first.flat().map((x) => 2 * x));
  });

  it('are not the scales of one test', () =>
    expect(read(table('a,b,c,,d,e,f', (row) => `${row},,${row}`)).labels).toEqual([...'abcdef']));
});

it.each([
  [
    'SurveyMonkey',
    table('Respondent ID,Collector ID,Agree?,,\n,,a,b,c', (row, i) => `${90 + i},${7 + (i % 2)},${row}`),
  ],
  ['older Qualtrics', table('V1,V2,a,b,c\nResponseID,Finished,One,Two,Three', (row, i) => `R_${i},1,${row}`)],
  ['REDCap', table('record_id,form_timestamp,a,b,c,form_complete', (row, i) => `${i},45352.${i % 4},${row},${i % 3}`)],
  [
    'KoboToolbox',
    table(
      'start,end,a,b,c,_uuid,_submission_time,_index',
      (row, i) => `2024-01-0${i + 1},2024-01-0${i + 2},${row},u${i},2024-02-01,${i}`,
    ),
  ],
  [
    'SoSci Survey',
    table('CASE\tSERIAL\tREF\tQUESTNNR\ta\tb\tc\tMAXPAGE', (row, i) => `${i}\t\t\tbase\t${row.join('\t')}\t3`),
  ],
  [
    'a sheet with means and deviations',
    `${table('id,a,b,c', (row, i) => `${i},${row}`)}\nMean,2.8,2.8,3\nSD,1.5,1.5,1.4`,
  ],
  [
    'melt()',
    `index,variable,value\n${[...'abc'].flatMap((name, j) => SCORES.map((row, i) => `${i},${name},${row[j]}`)).join('\n')}`,
  ],
  [
    'a series in R',
    table(
      'Time Series:\nStart = c(1991, 1)\nEnd = c(1992, 2)\nFrequency = 4\n        a b c',
      (row, i) => `${(1991 + i / 4).toFixed(2)} ${row.join(' ')}`,
    ),
  ],
])('finds the scores of %s', (_, text) =>
  expect(read(text)).toEqual({ kind: 'scores', values: SCORES, labels: [...'abc'] }),
);

it.each([
  [
    'featureCounts',
    table('Geneid,Chr,Start,End,Strand,Length,a,b,c', (row, i) => `g${i},chr1,${i},${i + 9},+,10,${row}`),
  ],
  ['mothur', table('Representative_Sequence,total,a,b,c', (row, i) => `seq${i},${row[0] + row[1] + row[2]},${row}`)],
  [
    'QIIME',
    table(
      `index,${SCORES.map((_, i) => `k__B;p__${i}`)},days`,
      (j) => `s${j},${SCORES.map((row) => row[j])},${30 * j}`,
      [0, 1, 2],
    ),
  ],
])('finds the samples of %s', (_, text) =>
  expect(read(text).values).toEqual([0, 1, 2].map((j) => SCORES.map((row) => row[j]))),
);

it('takes the sizes of specimens for points', () => {
  const text = table('wing_length,bill_mm,mass,species', (row, i) => `${row},${i % 2 ? 'tit' : 'wren'}`);
  expect([read(text).kind, read(text, {}, 'covariance').kind]).toEqual(['points', 'scores']);
});

it('takes a triangle beside deviations for correlations', () => {
  const { kind, values } = read('Variable,M,SD,1,2\n1. Joy,3.1,1.2,,\n2. Awe,2.9,0.8,.40ᵃ,\n3. Zest,3.3,1.1,.50,.45');
  expect([kind, values[1]]).toEqual(['correlation', [0.4, 1, 0.45]]);
});

it('reads the later blocks of categorical variables in Mplus, which lack their first row', () => {
  const block = (names, ...rows) =>
    [' CORRELATION MATRIX (WITH VARIANCES ON THE DIAGONAL)', `  ${names}`, '  ________  ________', ...rows, '\n'].join(
      '\n',
    );
  const group = (r) => block('A  B', ' A', ' B 0.1', ' C 0.2 0.3', ' D 0.4 0.5') + block('C  D', ` D ${r}`);
  const text = group(0.6) + group(0.7);
  expect(read(text).values[3]).toEqual([0.4, 0.5, 0.6, 1]);
  expect(read(text, { sheet: '2' }).values[3]).toEqual([0.4, 0.5, 0.7, 1]);
});

describe("lavaan's triangles", () => {
  it.each([
    `low = '\n1\n.5 1\n.25, -.5 1 '\nR = getCov(low, names = c("a", "b", "c"))`,
    'R <- lavaan::getCov(c(.5, .25, -.5), diagonal = FALSE, names = c("a", "b", "c"))',
    `R <- getCov("1 .5 1 .25 -.5 1", names = c("a", "b", "c"))\nm <- '\nf =~ a + b\n'\nfit <- cfa(m, sample.cov = R)`,
  ])('are filled by rows: %j', (text) => {
    const { labels, values } = read(text);
    expect([labels.join(''), values[2]]).toEqual(['abc', [0.25, -0.5, 1]]);
  });

  it.each(['getCov("1 .5 1", sds = c(2, 3))', 'cor2cov(getCov("1 .5 1"), c(2, 3))'])('are scaled by %s', (text) =>
    expect(read(`S <- ${text}`).values.flat()).toEqual([4, 3, 3, 9]),
  );

  it.each(['"1 .5 1 .2"', '"1 x 1"', '"1 .5 1", lower = FALSE', '"1 .5 1", sds = 2'])('are refused for %s', (text) =>
    expect(refusalOf(`S <- getCov(${text})`).message).toMatch(/^Line 1/),
  );
});

describe('comparisons of sequences', () => {
  it('may have bars in their names', () => {
    const { labels, values } = read(DISTANCES.map((row, i) => `gi|${i + 70}|x ${row.join('  ')}`).join('\n'));
    expect([labels[0], values]).toEqual(['gi|70|x', DISTANCES]);
  });

  it("are read from each pair's first hit", () => {
    const hits = ['a a 100', 'a b 80.5', 'a b 41', 'a b 35', 'a c 60', 'b b 100', 'b c 55', 'c c 100'];
    const text = hits.map((hit) => `${hit} 90 4 0 1 90 1 90 2e-30 150`.replaceAll(' ', '\t')).join('\n');
    const { notes, warnings } = readText(text);
    expect([read(text).values[0], warnings]).toEqual([[100, 80.5, 60], []]);
    expect(notes.join()).toContain('2 further hits');
  });
});

describe('tables of features', () => {
  it.each([
    ['Gene ID,a,b,c', (row, i) => `g${i},${row}`, false],
    ['# Gene Family,a,b,c', (row, i) => `f${i >> 1}${i % 2 ? '|x' : ''},${row}`, true],
    ['clade_name,a,b,c', (row, i) => `k__A${'|x'.repeat(i)},${row}`, true],
    ['taxlevel,rankID,taxon,daughterlevels,total,a,b,c', (row, i) => `${i},0${'.1'.repeat(i)},t${i},1,20,${row}`, true],
    ['name,taxonomy_lvl,a_num,a_frac,b_num,b_frac,c_num,c_frac', (row, i) => `t${i},S,${row.join(',.1,')},.1`, false],
  ])('under %s have their samples in columns, and warn of rows within rows', (header, row, isNested) => {
    const { rowLabels, warnings } = readText(table(header, row));
    expect(rowLabels.map(([letter]) => letter)).toEqual(['a', 'b', 'c']);
    expect(warnings.map(({ id }) => id)).toEqual(isNested ? ['nested-rows'] : []);
  });

  it('are not turned when they hold effects', () =>
    expect(read(table('gene_id,a,b,c', (row, i) => `g${i},-${row}`)).labels).toEqual(['a', 'b', 'c']));
});

it('names columns by both levels of a header, where neither tells them apart', () => {
  const text = table('Price,Close,Close,Volume\nTicker,X,Y,X\nDate,,,', (row, i) => `2024-01-1${i},${row}`);
  expect(read(text).labels).toEqual(['Close X', 'Close Y', 'Volume X']);
});

it("refuses MATLAB's sparse display by name", () =>
  expect(refusalOf('S =\n\n   (2,1)    3\n   (1,2)    3').message).toContain('full()'));

it("leaves out LimeSurvey's timings, whatever the questions are called", () => {
  const header = 'id,lastpage,startlanguage,calm,bold,bedtime,interviewtime,calmTime,boldTime';
  const text = table(header, (row, i) => `${i + 1},2,en,${row},9${i}.5,${i}.25,${i}.5`);
  expect(read(text).labels).toEqual(['calm', 'bold', 'bedtime']);
});

describe('a series', () => {
  const dated = (header: string): string => table(header, (row, i) => `${i + 1}/1/2001,${row.map((x) => x + 0.5)}`);

  it.each(['Transform:,5,2,1', 'factors,0,,1\ntransform,5,2,1', 'Scale:,1,1,1\nUnit:,kg,kg,kg'])(
    'has no case in the codes %j',
    (codes) => {
      const text = dated(`day,a,b,c\n${codes}`);
      expect(read(text)).toEqual(read(dated('day,a,b,c')));
      expect(readText(text).notes.join()).toContain('line 2');
    },
  );

  it('keeps its codes when read plainly', () =>
    expect(read(dated('day,a,b,c\nTransform:,5,2,1'), { guess: 'plain' }).values).toHaveLength(7));

  it('keeps an undated row of scores like the others', () =>
    expect(read(table('day,a,b,c\nbaseline,1,2,2', (row, i) => `${i + 1}/1/2001,${row}`)).values).toHaveLength(7));

  const quotes = (names: string[]): string =>
    table(`Date,${names}`, (row, i) => `2024-01-1${i},${names.map((_, j) => 10 + j + row[j % 3])}`);
  const FIELDS = ['Open', 'High', 'Low', 'Close', 'Volume'];

  it('uses one closing price for each of several assets', () => {
    const text = quotes(FIELDS.flatMap((field) => [`${field} LOW`, `${field} X`]));
    expect(read(text).labels).toEqual(['Close LOW', 'Close X']);
    expect(read(text, { guess: 'plain' }).labels).toHaveLength(10);
    const adjusted = ['LOW', 'X'].flatMap((asset) => [...FIELDS, 'Adjusted'].map((field) => `${asset}.${field}`));
    expect(read(quotes(adjusted)).labels).toEqual(['LOW.Adjusted', 'X.Adjusted']);
  });

  it('is spread out by the numbers of its securities', () => {
    const text = table('permno,date,ret', (row, i) => `${70001 + (i % 2)},2024011${i >> 1},0.${row[0]}`);
    expect(read(text).labels).toEqual(['70001', '70002']);
  });

  it('keeps the fields of a single asset', () => expect(read(quotes(FIELDS)).labels).toEqual(FIELDS));
});

it.each(['1990,1991,1992', '2010,2005,2000'])('takes %s for a header after several columns of text', (years) => {
  const { labels, values } = read(table(`Land,Code,${years}`, (row, i) => `land ${i},L${i},${row}`));
  expect([labels, values]).toEqual([years.split(','), SCORES]);
});

describe('XYZ', () => {
  const ATOMS = 'O 0.0 0.0 0.5\nH 0.0 1.5 -2.5*^-1\nH 0.0 -1.5 -0.25';
  const POSITIONS = [
    [0, 0, 0.5],
    [0, 1.5, -0.25],
    [0, -1.5, -0.25],
  ];

  it('may have numbers for a comment, and properties after its atoms', () => {
    const text = `3\nmol 1 2.5 3.5 4.5 5.5 6.5\n${ATOMS}\n1600.5 3700.5 3800.5\nO O`;
    expect(read(text).values).toEqual(POSITIONS);
    expect(readText(text).notes.join()).toContain('line 6');
  });

  it('has its positions where it declares them', () => {
    const text = `3\nProperties=species:S:1:velo:R:3:pos:R:3\n${ATOMS.replace(/^\w/gm, '$& 7.0 8.0 9.0')}`;
    expect(read(text).values).toEqual(POSITIONS);
  });
});

describe('MEGA', () => {
  const HEAD = '#mega\n!Format DataType=Distance;\n#a\n#b\n#c\n';

  it.each(['0\n3 0\n4 5 0', 'NA NA NA\n3 NA NA\n4 5 NA'])('may be padded: %j', (rows) =>
    expect(read(HEAD + rows)).toEqual(read(`${HEAD}3\n4 5`)),
  );

  it('does not take the row of an unnamed item for a diagonal', () =>
    expect(refusalOf(`${HEAD}3\n4 5\n7 8 9`).message).toContain('6 values'));
});

it("reads Mash's queries against other references as pairs", () => {
  const text = 'r1\tq1\t0.1\t0\t60/1000\nr2\tq1\t0.2\t0\t8/1000\nr1\tq2\t0.3\t0\t1/1000\nr2\tq2\t0.05\t0\t200/1000';
  const { kind, labels, values } = read(text);
  expect([kind, values[labels.indexOf('r2')][labels.indexOf('q2')]]).toEqual(['distances', 0.05]);
});

it.each([
  ['#clade_name\tNCBI_tax_id\trelative_abundance\nk__A\t2\t100\nk__A|p__B\t2|7\t100', 'single sample'],
  ['Eigvals\t2\n0.6\t0.2\n\nProportion explained\t2\n0.75\t0.25\n\nSite\t2\t2\na\t1\t2\nb\t3\t4', 'ordination'],
])('refuses by name what is no table of samples: %j', (text, name) => expect(refusalOf(text).message).toContain(name));

it.each([
  ['Gender (1=m 2=f)', true],
  ['3. What is your highest level of education?', true],
  ['demo_sex:', true],
  ['Age does not worry me', false],
  ['School: I like it', false],
])('tells by the heading %j whether a column describes the person', (name, isBackground) => {
  const { warnings } = posed(table(`calm,bold,${name}`, String), 'reliability');
  expect(warnings.some(({ text }) => text.includes('an item of this test'))).toBe(isBackground);
});
