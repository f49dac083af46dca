import { describe, expect, it } from 'vitest';
import { readText } from '../../../src/formats/read.ts';
import { read, refusalOf } from './support.ts';

const NA = Number.NaN;
const SCORES = [
  [1, 2, 1],
  [2, 2, 3],
  [3, 4, 3],
  [5, 5, 4],
  [4, 3, 5],
];
const ROADS = [
  [0, 3, 4],
  [3, 0, 5],
  [4, 5, 0],
];
const BY_ROWS = '1,2,1, 2,2,3, 3,4,3, 5,5,4, 4,3,5';
const COLUMNS = '[[1,2,3,5,4],[2,2,4,5,3],[1,3,3,4,5]]';

describe('code is carried out', () => {
  it.each([
    `matrix(c(${BY_ROWS}), ncol=3, by=TRUE)`,
    `matrix(c(${BY_ROWS}), 5, 3, T)`,
    `matrix(byrow = TRUE, nc = 3,\n  c(${BY_ROWS}))`,
    `x <- c(${BY_ROWS}) # nrow = 5, byrow = FALSE\nn <- 3\nm <- t(matrix(x, n))\nprint(m)`,
    'library(psych)\ncbind(c(1:3, 5:4), c(rep(2, 2), 4, 5, 3), c(1, 3, 3, 4, 5))',
    `> m <- matrix(c(${BY_ROWS}),\n+   ncol = 3, byrow = TRUE)\n> `,
    `## Study 1\n## Wave 2\nm <- matrix(c(${BY_ROWS}), ncol = 3, byrow = TRUE)`,
    `import numpy as np\nX = np.array(${COLUMNS}, dtype=float).T`,
    `np.transpose(np.array(${COLUMNS}).astype(int))`,
    `np.array([${BY_ROWS}]).reshape(-1, 3)`,
    `pd.DataFrame(${COLUMNS}).T`,
    "clear all\n%{\nX = [9 9; 9 9];\n%}\nX = [1:3 5 4; 2 2 4 5 3; 1 3 3 4 5]'; % it's [3 x 5]",
    `X = reshape([${BY_ROWS}], 3, []).'`,
    'X = [1 3-1 1; 2 4 - 2 +3; 3 2^2 3; 5 5 4; 4 3 5]',
    `Transpose[${COLUMNS.replaceAll('[', '{').replaceAll(']', '}')}] // MatrixForm`,
    JSON.stringify(SCORES.map((row) => ({ ...row }))),
    SCORES.map((row) => JSON.stringify({ ...row })).join('\n'),
  ])('%j', (text) => expect(read(text).values).toEqual(SCORES));

  it.each([
    'D <- sqrt(matrix(c(0,9,16, 9,0,25, 16,25,0), 3))',
    '# old: matrix(c(0,1,1,1,0,1,1,1,0), 3)\nA <- matrix(c(0,30,40, 30,0,50, 40,50,0), 3) / 10',
    'L <- rbind(c(0,0,0), c(3,0,0), c(4,5,0)); L + t(L)',
    'as.dist(matrix(c(7,3,4, 8,7,5, 8,8,7), 3))',
    'D = 1e-1*[0 30 40; 30 0 50; 40 50 0];',
    'const d = [\n[0, 3, 4], // first\n[3, 0, 5],\n[4, 5, 0],\n];',
    'rm(list = ls())\nmatrix(c(0,3,4, 3,0,5, 4,5,0), 3) -> d',
    '// km\n{"values": [[0, 3, 4], [3, 0, 5], [4, 5, 0]]}',
    'D = -[0 -3 -4\n-3 0 -5\n-4 -5 0]',
    'Distances:\n[[0, 3, 4], [3, 0, 5], [4, 5, 0]]',
    'In [3]: d\nOut[3]: \narray([[0., 3., 4.],\n       [3., 0., 5.],\n       [4., 5., 0.]])',
    '[[np.float64(0.0), np.float64(3.0), 4], [3, 0, 5], [4, 5, 0]]',
    'D = 3×3\n10^-1 ×\n\n 0 30 40\n 30 0 50\n 40 50 0',
    'D = 3×3\n103 ×\n\t0\t0.003\t0.004\n\t0.003\t0\t0.005\n\t0.004\t0.005\t0',
    'D =\n\n   1.0000e+02   *\n\n 0 0.03 0.04\n 0.03 0 0.05\n 0.04 0.05 0',
  ])('%j', (text) => expect(read(text).values).toEqual(ROADS));

  it.each([
    'x <- c(0, 3)\ny <- c(3, 0)\ncbind(x, y)',
    "labels = {'x'; 'y'};\nD = [0 3; 3 0];",
    'pd.DataFrame([[0, 3], [3, 0]], columns=list("xy"))',
  ])('takes the labels of %j', (text) => expect(read(text).labels).toEqual(['x', 'y']));

  it('takes names from assignments, and names what it leaves out', () => {
    const { labels, notes } = readText(
      'n <- 145\nm <- matrix(c(1, .5, .5, 1), 2)\nrownames(m) <- colnames(m) <- paste0(LETTERS[2:3], 1)',
    );
    expect([labels, notes]).toEqual([['B1', 'C1'], ['Left out of the code: "n".']]);
    expect(readText('{"unit": "km", "values": [[0, 3], [3, 0]]}').notes).toEqual([
      'Left out of the JSON: the field "unit".',
    ]);
  });
});

describe('what R 4.2 prints', () => {
  it.each([
    'structure(c(0, 3, 4, 3, 0, 5, 4, 5, 0), dim = c(3L, 3L), dimnames = list(\n    c("a", "b b", "c"), c("a", "b b", "c")))',
    'structure(c(3, 4, 5), Labels = c("a", "b b", "c"), Size = 3L, call = as.dist.default(m = m), class = "dist", Diag = FALSE, Upper = FALSE)',
    'structure(c(0x0p+0, 0x1.8p+1, 0x1p+2, 0x1.8p+1, 0x0p+0, 0x1.4p+2, \n0x1p+2, 0x1.4p+2, 0x0p+0), dim = c(3L, 3L), dimnames = list(c("a", \n"b b", "c"), c("a", "b b", "c")))',
    '> m\n    a b b c\na   0   3 4\nb b 3   0 5\nc   4   5 0\n> ',
  ])('%j', (text) => expect(read(text)).toEqual({ kind: 'distances', values: ROADS, labels: ['a', 'b b', 'c'] }));

  it.each([
    [
      'structure(1:6, dim = 3:2)',
      ['1', '2'],
      [
        [1, 4],
        [2, 5],
        [3, 6],
      ],
    ],
    [
      'structure(list(mpg = c(21, 21, 22.8), cyl = c(6, 6, 4)), row.names = c("Mazda RX4", \n"Mazda RX4 Wag", "Datsun 710"), class = "data.frame")',
      ['mpg', 'cyl'],
      [
        [21, 6],
        [21, 6],
        [22.8, 4],
      ],
    ],
    [
      'structure(list(`a b` = 1:3, l = c(TRUE, \nNA, FALSE), d = structure(c(19723, 19724, 19725), class = "Date"), \n    o = structure(c(2L, 1L, 2L), levels = c("hi", "lo"), class = c("ordered", \n    "factor"))), class = "data.frame", row.names = c(NA, -3L))',
      ['a b', 'l'],
      [
        [1, 1],
        [2, NA],
        [3, 0],
      ],
    ],
    [
      'structure(list(a = c(1, 3, 8), b = c(2, 4, 1)), row.names = c(NA, -3L\n), spec = structure(list(cols = list(a = structure(list(), class = c("collector_double", \n"collector"))), delim = ","), class = "col_spec"), problems = <pointer: 0x55b8e0592630>, class = c("spec_tbl_df", \n"tbl_df", "tbl", "data.frame"))',
      ['a', 'b'],
      [
        [1, 2],
        [3, 4],
        [8, 1],
      ],
    ],
    [
      'list(cov = structure(c(24.641, 5.991, 5.991, 6.7), dim = c(2L, 2L), dimnames = list(c("general", \n"picture"), c("general", "picture"))), center = c(0, \n0), n.obs = 112)',
      ['general', 'picture'],
      [
        [24.641, 5.991],
        [5.991, 6.7],
      ],
    ],
  ])('%j', (text, labels, values) => expect(read(text)).toMatchObject({ labels, values }));
});

describe('what NumPy 1.24 and pandas 1.5 print', () => {
  const values = [
    [0, 3, 4],
    [3, 0, 5.5],
    [4, 5.5, 0],
  ];
  it.each([
    'array([[0. , 3. , 4. ],\n       [3. , 0. , 5.5],\n       [4. , nan, 0. ]], dtype=float32)',
    '[[0.  3.  4. ]\n [3.  0.  5.5]\n [4.  nan 0. ]]',
    'matrix([[0. , 3. , 4. ],\n        [3. , 0. , 5.5],\n        [4. , nan, 0. ]])',
    '[array([0., 3., 4.]), array([3. , 0. , 5.5]), array([ 4., nan,  0.])]',
  ])('%j', (text) => expect(read(text).values).toEqual(values));

  it.each([
    "{'10': [0.0, 3.0, 4.0], '2': [3.0, 0.0, nan], 'x': [4.0, 5.5, 0.0]}",
    "[{'10': 0.0, '2': 3.0, 'x': 4.0}, {'10': 3.0, '2': 0.0, 'x': 5.5}, {'10': 4.0, '2': nan, 'x': 0.0}]",
    "{'index': ['10', '2', 'x'], 'columns': ['10', '2', 'x'], 'data': [[0.0, 3.0, 4.0], [3.0, 0.0, 5.5], [4.0, nan, 0.0]]}",
    '{"10":{"10":0.0,"2":3.0,"x":4.0},"2":{"10":3.0,"2":0.0,"x":null},"x":{"10":4.0,"2":5.5,"x":0.0}}',
    '[{"10":0.0,"2":3.0,"x":4.0},{"10":3.0,"2":0.0,"x":5.5},{"10":4.0,"2":null,"x":0.0}]',
  ])('keeps the order of numeric keys in %j', (text) => {
    expect(read(text)).toEqual({ kind: 'distances', values, labels: ['10', '2', 'x'] });
  });
});

describe('code outside the grammar is refused at its place', () => {
  it.each([
    ['A <- matrix(1:4, 2)\nB <- matrix(0, 2, 2)', 'Line 2, column 1: the code holds more than one matrix'],
    ['A <- matrix(1:4, 2)\ncor(A)', 'Line 2, column 1: "cor" is not carried out'],
    ['A <- matrix(1:4, 2)\nA[1, 2] <- 7', 'Line 2, column 2: choosing part'],
    ['A <- matrix(1:4, 2)\ndiag(A) <- 0', 'Line 2, column 1: assigning to "diag(A)"'],
    ['A <- matrix(1:4, 2) %*% B', 'Line 1, column 21: "%" is not understood'],
    ['matrix(1:5, 2, 3)', 'do not fit 5 values'],
    ['matrix(1:4, n = 2)', 'the argument "n"'],
    ['rbind(1:2, 1:3)', 'differ in length'],
    ['new("dsyMatrix", Dim = c(3L, 3L), x = c(0, 3))', '"new" is not carried out'],
    ['np.array([[0, 1.5], [1.5, 0]], dtype=int)', 'would change 1.5'],
    ['np.array([[0, 4], [4, 0]]) % 3', 'Line 1, column 28'],
    ['np.array([[0, 4], [4, 0]])[::-1]', 'Line 1, column 27'],
    ['[[0, 4], [4, 0]] * 2', 'not carried out'],
    ['[[[0, 4], [4, 0]], [[0, 1], [1, 0]]]', 'rows that each hold only numbers'],
    ['D = [0 3; 3 0] * [1 2; 3 4]', 'Line 1, column 16'],
    ['D = [0 3; 3 0];\nD(1,2) = 5;', 'Line 2, column 1'],
    ['D = [0 3+2i; 3 0]', 'Line 1, column 11: "i"'],
    ['x = [1, 2, 3]\ny = [2, 1, 5]\nP = [x, y]', 'Line 3, column 9: MATLAB would join'],
    ['{a: [1, 2, 3], b: [3, 1, 2]}', 'Line 1, column 2'],
    ['labels = ["a", "b"]\nX = [1 2 4; 2 2 1; 3 1 5; 1 1 2; 4 4 2]', '2 labels for 3 columns'],
    ['D = [0,,3; 3 0 1]', 'an entry is missing'],
    ['{"a": [1, 2], "a": [3, 4]}', 'Line 1, column 15: the key "a" is given twice'],
    ['A =\n 0 3\n 3 0\nB =\n 0 1\n 1 0', 'Line 4: a second value'],
    ['D = 9×9\n 0 3\n 3 0', 'only 2 rows'],
    [
      '# A tibble: 3 × 11\n    mpg   cyl\n  <dbl> <dbl>\n1  21       6\n2  22       4\n# … with 5 more variables: qsec <dbl>,',
      'left out',
    ],
    ['matrix(0, 1e5, 1e5)', 'limit'],
    ['D = [1:1e10]', 'limit'],
    [`a <- c(1, 2)\n${'a <- c(a, a)\n'.repeat(60)}`, 'limit'],
    [`${'['.repeat(5000)}1`, 'limit'],
    [JSON.stringify(Array.from({ length: 2000 }, (_, i) => ({ [`k${i}`]: 1 }))), 'limit'],
  ])('%#', (text, cause) => expect(refusalOf(text).message).toContain(cause));
});

it.each([
  'N = 145 (pairwise)\n,a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0',
  'unit = [km]\n,a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0',
  'Distance matrix(km)\n0 3 4\n3 0 5\n4 5 0',
  'matrix(km),a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0',
  '[1] 0 3 4\n[2] 3 0 5\n[3] 4 5 0',
  '[0-9],0,3,4\n[10-19],3,0,5\n[20-29],4,5,0',
  'c(1),0,3,4\nc(2),3,0,5\nc(3),4,5,0',
  '> 65,0,3,4\n> 75,3,0,5\n> 85,4,5,0',
])('does not take the table %j for code', (text) => expect(read(text).values).toEqual(ROADS));
