import { describe, expect, it } from 'vitest';
import { readDeclared } from '../../../src/formats/cases/declared.ts';
import type { AmbiguousInput } from '../../../src/formats/core/ambiguous-input.ts';
import { columnsNamed, listOf, roleChange } from '../../../src/formats/meaning/columns.ts';
import { interpret } from '../../../src/formats/meaning/interpret.ts';
import { readText } from '../../../src/formats/read.ts';
import { rewritten } from '../../../src/formats/write/rewrite.ts';
import { toRows } from '../../../src/linalg/matrix.ts';
import { posed, read, refusalOf } from './support.ts';

const NA = Number.NaN;
const lines = (...rows: string[]) => rows.join('\n');
const rolesOf = (text, options?) =>
  readText(text, options)
    .table.columns.map(({ role }) => role)
    .join(' ');

describe('counts', () => {
  const counts = {
    kind: 'points',
    values: [
      [4, 7, 0, 2],
      [0, 1, 9, 5],
      [3, 0, 0, 8],
    ],
  };
  const body = ['4\t0\t3', '7\t1\t0', '0\t9\t0', '2\t5\t8'];
  const features = lines(
    '# Constructed from biom file',
    '#OTU ID\tpond\tlake\tbrook',
    ...body.map((row, i) => `f${i}\t${row}`),
  );

  it.each([
    ['QIIME', features],
    ['numbered features', lines('#OTU ID\tpond\tlake\tbrook', ...body.map((row, i) => `${4410 - 7 * i}\t${row}`))],
    [
      'a taxonomy',
      lines('id\tpond\tlake\tbrook\ttaxonomy', ...body.map((row, i) => `f${i}\t${row}\tk__Bacteria; p__P${i % 2}`)),
    ],
    [
      'species down the side',
      lines('Species\tpond\tlake\tbrook', ...body.map((row, i) => `Carex ${'abcd'[i]}\t${row}`)),
    ],
    [
      'MetaPhlAn',
      lines('clade_name\tNCBI_tax_id\tpond\tlake\tbrook', ...body.map((row, i) => `k__B|p__P${i}\t2|${i}\t${row}`)),
    ],
    ['R', lines('pond\tlake\tbrook', ...body.map((row, i) => `ASV_${i}\t${row}`))],
    [
      'mothur',
      'label\tGroup\tnumOtus\tOtu1\tOtu2\tOtu3\tOtu4\n0.03\tpond\t4\t4\t7\t0\t2\n0.03\tlake\t4\t0\t1\t9\t5\n0.03\tbrook\t4\t3\t0\t0\t8',
    ],
    [
      'mothur, two cutoffs',
      'label\tGroup\tnumOtus\tOtu1\tOtu2\tOtu3\tOtu4\nunique\tpond\t4\t4\t7\t0\t2\nunique\tlake\t4\t0\t1\t9\t5\nunique\tbrook\t4\t3\t0\t0\t8\n0.03\tpond\t2\t11\t2\n0.03\tlake\t2\t1\t14\n0.03\tbrook\t2\t3\t8',
    ],
    [
      'a long list',
      'site,species,count\npond,a,4\npond,b,7\nlake,b,1\nlake,c,9\nlake,d,5\npond,d,2\nbrook,a,3\nbrook,d,8',
    ],
  ])('have their samples as rows, from %s', (_, text) => {
    const reading = readText(text);
    expect({ kind: reading.kind, values: toRows(reading.values) }).toEqual(counts);
    expect([reading.rowLabels, reading.holdsCounts]).toEqual([['pond', 'lake', 'brook'], true]);
  });

  it('can be turned either way, and a list names the columns of the file', () => {
    expect(posed(features, 'edm', { samples: 'rows' }).input.labels).toEqual(['f0', 'f1', 'f2', 'f3']);
    expect(posed(features, 'edm', { columns: '1,brook' }).input.labels).toEqual(['pond', 'brook']);
    expect(posed('[[0,3,1],[0,4,7],[2,2,9],[5,5,1]]', 'edm', { samples: 'columns' }).input.matrix.data[1]).toBe(25);
    expect(posed(features, 'correlation').input.labels).toEqual(['pond', 'lake', 'brook']);
  });

  it('are told from a test by their shape and their names', () => {
    const table = (names, rows, top) =>
      lines(
        names.join(),
        ...Array.from({ length: rows }, (_, i) =>
          names.map((_, j) => ((i * i + 3 * j + i * j) % 7 < 4 ? 0 : 1 + ((i + 5 * j) % top))).join(),
        ),
      );
    const plants = [...'abcdefghijklmn'].map((letter) => `Plant ${letter}`);
    const items = plants.map((_, j) => `Q${j + 1}`);
    expect(
      [table(plants, 9, 8), table(plants, 40, 90), table(plants, 40, 3), table(items, 9, 3)].map(
        (text) => read(text).kind,
      ),
    ).toEqual(['points', 'points', 'scores', 'scores']);
  });

  it('have the Jaccard and Hellinger distances of vegan', () => {
    const between = (metric) => Math.sqrt(posed(features, 'edm', { metric }).input.matrix.data[1]);
    expect(between('jaccard')).toBe(0.5);
    const roots = (row, total) => row.map((x) => Math.sqrt(x / total));
    const [p, q] = [roots([4, 7, 0, 2], 13), roots([0, 1, 9, 5], 15)];
    expect(between('hellinger')).toBeCloseTo(Math.hypot(...p.map((x, k) => x - q[k])), 14);
  });
});

describe('roles', () => {
  const flowers =
    'kind,length,width,plot,name\nrose,1.5,2,1,Al\nrose,2.5,1,2,Bo\niris,3.5,4,1,Cy\niris,1,3.5,2,Di\nrose,2,2,1,Ed';

  it('keep groups for colouring, in the order of the items', () => {
    expect(rolesOf(flowers)).toBe('group value value value label');
    const { input, groups } = posed(flowers, 'edm', { roles: 'plot=group' });
    expect(input.labels).toEqual(['Al', 'Bo', 'Cy', 'Di', 'Ed']);
    expect(groups).toMatchObject([
      { name: 'kind', values: ['rose', 'rose', 'iris', 'iris', 'rose'] },
      { name: 'plot', categories: ['1', '2'] },
    ]);
  });

  it('leave the numbers of the columns as they are', () => {
    const text = 'Year,a,note,b,c\n2001,1,x,4,2\n2002,2,y,3,9\n2003,4,x,5,1\n2004,3,y,1,1\n2005,3,y,2,7\n2006,1,y,2,7';
    const reading = readText(text);
    expect(reading.labels).toEqual(['a', 'b', 'c']);
    expect([columnsNamed('2-3', reading), listOf([0, 2], reading)]).toEqual([[0, 1], '2,4']);
    expect(posed(text, 'correlation', { columns: '1,2' }).input.labels).toEqual(['Year', 'a']);
    expect(posed(text, 'correlation', { columns: 'a-c' }).input.labels).toEqual(['a', 'b', 'c']);
    expect(() => posed(text, 'correlation', { columns: '2-5' })).toThrow('numbered 1 to 4');
  });

  it('change by a click, with the list of columns', () => {
    const options = { columns: '1-2' };
    const reading = readText(flowers, options);
    const change = roleChange(reading, options, [reading.table.columns[3]], 'value');
    expect(change).toEqual({ roles: 'plot=value', columns: '1-3' });
    expect(readText(flowers, { roles: 'kind=label' }).rowLabels[0]).toBe('rose');
    expect(refusalOf(flowers, { roles: 'plot=colour' }).message).toContain('does not give a column a role');
  });

  it('spare a column that is not used from being numbers', () => {
    const text = 'Q1,Q2,lang\n1,1,1\n2,3,-oth-\n3,2,1\n4,4,2\n5,5,1\n4,5,1';
    expect(posed(text, 'reliability', { columns: 'Q1-Q2' }).people).toBe(6);
    const { message, guesses } = refusalOf(text) as AmbiguousInput;
    expect(message).toBe('Line 3, row 2, column 3 (lang): "-oth-" is not a number.');
    const ways = guesses.filter(({ value }) => !value).map(({ option, choices }) => ({ [option]: choices[0].value }));
    expect(ways.map((options) => read(text, options).values[1])).toEqual([
      [2, 3, NA],
      [2, 3],
    ]);
  });

  it('apply to labels that come apart from the numbers', () => {
    const json = '{"Year":[2001,2002,2003,2004,2005,2006],"a":[1,4,2,5,3,1],"b":[2,2,7,1,3,5]}';
    expect(readText(json)).toMatchObject({
      labels: ['a', 'b'],
      rowLabels: ['2001', '2002', '2003', '2004', '2005', '2006'],
    });
  });

  it('follow what a format declares', () => {
    const context = { options: {}, notes: [], warnings: [], guesses: [], traits: [] };
    const scale = new Map([
      [1, 'nie'],
      [2, 'oft'],
    ]);
    const columns = [
      {
        name: 'sex',
        cells: [1, 2, 2, 1],
        valueLabels: new Map([
          [1, 'f'],
          [2, 'm'],
        ]),
      },
      { name: 'calm', cells: [1, 2, 9, 1], valueLabels: scale, isMissing: (x) => x === 9 },
      { name: 'tidy', cells: [2, 2, 1, 1], valueLabels: scale },
    ];
    const { values, groups } = interpret(readDeclared({ columns }, context), context);
    expect([toRows(values)[2], groups[0].values]).toEqual([
      [NA, 1],
      ['f', 'm', 'm', 'f'],
    ]);
  });
});

describe('surveys', () => {
  const answers = [
    [1, 2, 2],
    [4, 5, 3],
    [5, 4, NA],
    [2, 2, 1],
    [3, 4, 4],
  ];
  const AGREE = ['Strongly disagree', 'Disagree', 'Neither agree nor disagree', 'Agree', 'Strongly Agree'];
  const rows = (before, words?) =>
    answers.map((row, i) => before(i) + row.map((x) => (x ? (words?.[x - 1] ?? x) : '')).join());
  const qualtrics = [
    'StartDate,Status,Progress,Duration (in seconds),Finished,ResponseId,RecipientEmail,LocationLatitude,Q9_TEXT,Q1,Q2,Q3',
    'Start Date,Response Type,Progress,Duration (in seconds),Finished,Response ID,Recipient Email,Location Latitude,Why?,I am calm,"I am\nsad",I am glad',
    Array.from({ length: 12 }, (_, j) => `"{""ImportId"":""QID${j}""}"`).join(),
  ];

  it.each([
    [
      'Qualtrics',
      lines(
        ...qualtrics,
        ...rows((i) => `2024-03-0${i + 1} 10:00:00,0,100,${90 + i},1,R_${i}x,,50.${i},${i === 2 ? 'because' : ''},`),
      ),
    ],
    [
      'Qualtrics in words',
      lines(
        ...qualtrics,
        ...rows((i) => `2024-03-0${i + 1} 10:00:00,IP Address,100,${90 + i},True,R_${i}x,,50.${i},,`, AGREE),
      ),
    ],
    [
      'Google Forms',
      lines('Timestamp,Email Address,Q1,Q2,Q3', ...rows((i) => `3/${i + 1}/2024 10:00:00,p${i}@example.org,`, AGREE)),
    ],
    [
      'LimeSurvey',
      lines(
        'id,submitdate,lastpage,startlanguage,seed,Q1,Q2,Q3',
        ...rows((i) => `${i + 3},1980-01-01 00:00:00,2,en,${9001 * i},`, ['A1', 'A2', 'A3', 'A4', 'A5']),
      ),
    ],
    ['words alone', lines('Q1,Q2,Q3', ...rows(() => '', ['never', 'Rarely', 'sometimes', 'often', 'ALWAYS']))],
    ['numbered words', lines('id,Q1,Q2,Q3', ...rows((i) => `${i},`, ['1 - Gar nicht', '2', '3', '4', '5 - Sehr']))],
    [
      'a long table',
      lines(
        'id,item,resp',
        ...[0, 1, 2].flatMap((j) => answers.flatMap((row, i) => (row[j] ? `${i},Q${j + 1},${row[j]}` : []))).sort(),
      ),
    ],
    [
      'a long table in words',
      lines(
        'question,person,sex,answer',
        ...answers.flatMap((row, i) => row.map((x, j) => `Q${j + 1},p${i},${'fm'[i % 2]},${AGREE[x - 1] ?? ''}`)),
      ),
    ],
  ])('are read from %s', (_, text) => {
    expect(read(text)).toEqual({ kind: 'scores', values: answers, labels: ['Q1', 'Q2', 'Q3'] });
  });

  it.each([
    [
      ['Disagree strongly', 'Disagree a little', 'Agree a little', 'Agree strongly'],
      [1, 2, 3, 4],
    ],
    [
      ['Disagree', 'Neutral', 'Agree', 'Strongly agree'],
      [2, 3, 4, 5],
    ],
    [
      ['Never', 'Sometimes', 'Often', 'Always'],
      [1, 3, 4, 5],
    ],
    [
      ['Not at all', 'Several days', 'More than half the days', 'Nearly every day'],
      [0, 1, 2, 3],
    ],
    [
      ['None', 'Mild', 'Severe', "Don't know"],
      [0, 1, 3, NA],
    ],
    [
      ['No', 'Yes', 'yes', 'no'],
      [0, 1, 1, 0],
    ],
  ])('code %j as %j', (words, codes) => {
    const text = lines('a,b,c', ...[0, 1, 2, 3, 0, 1].map((i) => [i, i + 1, i + 2].map((k) => words[k % 4]).join()));
    expect(
      read(text)
        .values.slice(0, 4)
        .map(([x]) => x),
    ).toEqual(codes);
  });

  it('stay one table when some people give no number, and a remark has two lines', () => {
    const text =
      'age,Q1,Q2,Q3,remark\n20,Agree,Agree,Neutral,\n31,Agree,Neutral,Agree,"so\nso"\n,Agree,,Disagree,\n,Neutral,Agree,Disagree,\n25,Disagree,Agree,Agree,\n44,Agree,Agree,Agree,';
    expect(read(text).values.map(([age]) => age)).toEqual([20, 31, NA, NA, 25, 44]);
  });

  it('are no list of pairs, though two questions share their words', () => {
    const text = 'calm,glad,age\nNever,Rarely,21\nRarely,Often,34\nOften,Never,25\nAlways,Often,40\nOften,Always,19';
    expect(read(text).labels).toEqual(['calm', 'glad', 'age']);
  });

  it('code a block of five points apart from one of seven', () => {
    const seven = [
      'Strongly disagree',
      'Disagree',
      'Somewhat disagree',
      'Neutral',
      'Somewhat agree',
      'Agree',
      'Strongly agree',
    ];
    const body = Array.from({ length: 35 }, (_, i) =>
      [...[0, 1, 2].map((k) => AGREE[(i + k) % 5]), ...[0, 1, 2].map((k) => seven[(i + k) % 7])].join(),
    );
    expect(read(lines('A1,A2,A3,B1,B2,B3', ...body)).values[4]).toEqual([5, 1, 2, 5, 6, 7]);
  });

  it('show the coding, take another, and refuse a word that has none', () => {
    const text = lines('Q1,Q2,Q3', ...rows(() => '', AGREE));
    expect(readText(text).notes[0]).toContain('Strongly disagree = 1, Disagree = 2');
    expect(read(text, { coding: 'strongly disagree=-2,Disagree=NA' }).values[0]).toEqual([-2, NA, NA]);
    expect(refusalOf(text.replace('\nAgree', '\nAgre')).message).toContain(
      'Line 3, row 2, column 1 (Q1): "Agre" has no code',
    );
  });

  it('offer to code words on a scale that is not known', () => {
    const text = lines('Q1,Q2,Q3', ...rows(() => '', ['nie', 'selten', 'mal', 'oft', 'immer']));
    const roles = (refusalOf(text) as AmbiguousInput).guesses[0].choices[0].value;
    expect((refusalOf(text, { roles }) as AmbiguousInput).reading.table.codings[0].answers).toHaveLength(5);
    expect(read(text, { roles, coding: 'nie=1,selten=2,mal=3,oft=4,immer=5' }).values).toEqual(answers);
  });

  it('take numbers and words as missing codes, in a matrix too', () => {
    const missingCodes = '9,#null!,#DIV/0!';
    expect(read('a,b\n#NULL!,#DIV/0!\n1,9\n2,3\n4,1\n3,3', { missingCodes }).values.slice(0, 2)).toEqual([
      [NA, NA],
      [1, NA],
    ]);
    expect(read('0 9 4\n9 0 5\n4 5 0', { missingCodes }).values[0]).toEqual([0, NA, 4]);
  });

  it('refuse a long table that has an answer twice, and leave a wide one with two factors', () => {
    expect(refusalOf('id,item,score\n1,a,1\n1,b,2\n2,a,3\n2,b,4\n2,b,5').message).toContain(
      'Line 6: "2" has a second value for "b"',
    );
    expect(read('site,species,length,weight\nA,cod,1,2\nA,eel,3,4\nB,cod,5,6\nB,eel,7,9\nC,eel,2,2').labels).toEqual([
      'length',
      'weight',
    ]);
  });
});

describe('series', () => {
  const prices = ['100,50', '110,45', '99,54', '99,27'];
  const returns = [
    [0.1, -0.1],
    [-0.1, 0.2],
    [0, -0.5],
  ];

  it.each([
    ['Date', ['20240130', '20240131', '20240201', '20240202']],
    ['Year', ['2019', '2020', '2022', '2023']],
    ['t', ['202311', '202312', '202401', '202402']],
    ['Date', ['45321', '45322', '45323', '45324']],
    ['when', ['30/01/2024', '31/01/2024', '01/02/2024', '02/02/2024']],
    ['when', ['Nov 2023', 'Dec 2023', 'Jan 2024', 'Feb 2024']],
    ['', ['2023Q3', '2023Q4', '2024Q1', '2024Q2']],
  ])('take %s %j for dates, and prices to returns in either order', (name, dates) => {
    const body = dates.map((date, i) => `${date},${prices[i]}`);
    expect(rolesOf(lines(`${name},A,B`, ...body))).toBe('time value value');
    const forwards = readText(lines(`${name},A,B`, ...body), { returns: 'simple' });
    expect([toRows(forwards.values), forwards.rowLabels, forwards.suits]).toEqual([
      returns,
      dates.slice(1),
      'correlation',
    ]);
    expect(read(lines(`${name},A,B`, ...body.toReversed()), { returns: 'simple' }).values).toEqual(
      returns.toReversed(),
    );
  });

  it('keep a measured time among the values, and refuse returns of returns', () => {
    expect(rolesOf('score,time,errors\n4,31.5,2\n6,28.1,0\n5,40.2,1\n3,22.0,4\n1,25,4\n2,24,1')).toBe(
      'value value value',
    );
    expect(refusalOf('A,B\n1,2\n-0.5,3\n2,2\n1,1', { returns: 'simple' }).message).toContain(
      'Row 2, column 1 (A): -0.5 is not a price',
    );
  });

  it.each([
    [
      'titled',
      'Made from 2024 data\n\n,A,B\n202401,1,2\n202402,3,4\n202403,2,2\n202404,1,5\n\n Annual: January-December\n,A,B\n2021,7,8\n2022,9,6\n2023,5,5\n2024,1,1\n\nCopyright 2024',
      [1, 2],
      [7, 8],
    ],
    ['headed', 'a,b\n1,2\n3,4\n2,2\n1,5\n\nx,y,z\n7,8,1\n9,6,2\n5,5,3\n1,1,9\n2,6,1', [1, 2], [7, 8, 1]],
    ['bare', '0 3 4\n3 0 5\n4 5 0\n\n0 6 8\n6 0 9\n8 9 0', [0, 3, 4], [0, 6, 8]],
    ['labelled', ',a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0\n\n,a,b,c\na,0,6,8\nb,6,0,9\nc,8,9,0', [0, 3, 4], [0, 6, 8]],
  ])('read one of several %s tables, and say so', (_, text, first, second) => {
    const { values, warnings } = readText(text);
    expect([toRows(values)[0], warnings.map(({ id }) => id)]).toEqual([first, ['several-tables']]);
    expect(read(text, warnings[0].mend.reading).values[0]).toEqual(second);
  });

  it('warn of amounts that were left out for their unit', () => {
    const text = lines(
      'date,A,B,C',
      ...[1, 2, 3, 4].map((day) => `2024-01-0${day},1${day}.5 km,${day % 3},${day % 2}`),
    );
    expect(readText(text).warnings[0].text).toContain('"A", with cells such as "11.5 km"');
  });

  it('go on over an empty row and a new page', () => {
    expect(read('a,b\n1,2\n3,4\n\n2,2\n1,5\n\na,b\n7,8\n2,1').values).toHaveLength(6);
  });
});

describe('lists of pairs', () => {
  const pairs = (header, row) => lines(header, row('a', 'b', 3), row('a', 'c', 4), row('b', 'c', 5));
  const distances = [
    [0, 3, 4],
    [3, 0, 5],
    [4, 5, 0],
  ];

  it.each([
    [
      pairs('FID1 IID1 FID2 IID2 RT Z0 DST', (a, b, d) => `0 ${a} 0 ${b} UN 1 ${d}`),
      { kind: 'distances' },
      ['a', 'b', 'c'],
    ],
    [pairs('FID1 IID1 FID2 IID2 dist', (a, b, d) => `${a} 1 ${b} 1 ${d}`), {}, ['a 1', 'b 1', 'c 1']],
    [
      pairs(
        'CHR_A,BP_A,SNP_A,CHR_B,BP_B,SNP_B,D',
        (a, b, d) => `1,${a.charCodeAt(0)},${a},1,${b.charCodeAt(0)},${b},${d}`,
      ),
      {},
      ['a', 'b', 'c'],
    ],
    [pairs(',,0', (a, b, d) => `${a},${b},${d}`), {}, ['a', 'b', 'c']],
    [pairs('level_0,level_1,0', (a, b, d) => `${a},${b},${d}`), {}, ['a', 'b', 'c']],
    [pairs('one,two,0', (a, b, d) => `${a},${b},${d}`), {}, ['a', 'b', 'c']],
    [pairs('x,y,sites,snps', (a, b, d) => `${a},${b},900,${d}`), { value: 'snps' }, ['a', 'b', 'c']],
    [pairs('', (a, b, d) => `${a},${b},900,${d}`), { value: '4' }, ['a', 'b', 'c']],
    ['i,j,n,d\n1,2,50,3\n1,3,50,4\n2,3,50,5', { value: 'd' }, ['1', '2', '3']],
  ])('are read from %j', (text, options, labels) => {
    expect(read(text, options)).toEqual({ kind: 'distances', values: distances, labels });
    expect(readText(text, options).warnings).toEqual([]);
  });

  it('name the columns when the one asked for is not there', () => {
    expect(refusalOf('x,y,n,m\na,b,1,2\na,c,3,4\nb,c,5,6', { value: 'd' }).message).toContain('There are: "n", "m"');
    expect(refusalOf('0 3\n3 0', { value: 'd' }).message).toMatch(/list of pairs|long table/);
  });

  it('offer to set a small negative distance to 0', () => {
    const text = 'pop1,pop2,Fst\na,b,0.05\na,c,-0.002\nb,c,0.08';
    expect((refusalOf(text) as AmbiguousInput).guesses[0]).toMatchObject({ option: 'negative', value: '' });
    expect(read(text, { negative: 'zero' }).values[0]).toEqual([0, 0.05, 0]);
  });
});

it.each([
  [
    'Q1,age,town,Q2,Q3\nAgree,23,Ayr,Agree,Neutral\nNeutral,21,Ayr,Agree,Disagree\nAgree,29,Bath,Disagree,Agree\nDisagree,22,Bath,Neutral,Agree\nAgree,24,Ayr,Agree,',
    'reliability',
    { columns: '4,2', reversed: '2' },
  ],
  [
    '#OTU ID\tpond\tlake\tbrook\ttaxonomy\no1\t4\t3\t0\tk__A\no2\t7\t0\t1\tk__A\no3\t0\t9\t2\tk__B\no4\t2\t5\t8\tk__B',
    'edm',
    { columns: '1,3', metric: 'jaccard' },
  ],
  ['Date,A,B\n20240102,100,50\n20240103,110,45\n20240104,99,54\n20240105,99,27', 'correlation', { returns: 'simple' }],
  ['1,2,3\n4,9,2\n5,3,3\n2,2,1\n3,5,4', 'reliability', { missingCodes: '9', roles: '1=group' }],
  ['site,species,count\npond,a,4\npond,b,7\nlake,b,1\nlake,c,9\nbrook,a,3', 'edm', {}],
])('a table that is written again for an edit poses the same problem (%#)', (text, problem, options) => {
  const before = readText(text, options);
  const written = rewritten(before, -1);
  const after = written.optionsFor(options);
  expect(posed(written.text, problem, after).input).toEqual(posed(text, problem, options).input);
  expect(rolesOf(written.text, after)).toBe(rolesOf(text, options));
});
