import { describe, expect, it } from 'vitest';
import type { Kind } from '../../../src/formats/core/reading.ts';
import { readText } from '../../../src/formats/read.ts';
import { latexText, plainText } from '../../../src/formats/text/latex-text.ts';
import { writeTable } from '../../../src/formats/write/write.ts';
import { symmetricEigenvalues } from '../../../src/linalg/dense.ts';
import { fromRows, toRows } from '../../../src/linalg/matrix.ts';
import { historyTable } from '../../../src/problems/history-table.ts';
import { pose } from '../../../src/problems/pose.ts';
import type { ProblemId } from '../../../src/problems/problem.ts';
import { findProblem } from '../../../src/problems/registry.ts';
import { type Frame, finishRun, startRun } from '../../../src/problems/run.ts';

function tablesOf(problem: ProblemId, text: string, kind: Kind, options = {}) {
  const prepared = pose(readText(text, { kind }), problem, options);
  const frames: Frame[] = [];
  const result = finishRun(startRun(problem, prepared.input), (step) => frames.push(step.frame()));
  const tables = findProblem(problem)
    .output.tables(result.answer, prepared)
    .map(({ id, build }) => [id, toRows(build().values)]);
  return { ...Object.fromEntries(tables), outcome: result, history: historyTable(frames) };
}

describe('labels stay text', () => {
  const table = {
    id: 'result',
    labels: ['=A1', 'it\'s "5%"\nx'],
    rowLabels: ['a'],
    values: fromRows([[1e-7, 0.1 + 0.2]]),
  };
  it.each([
    ['csv', '"","\'=A1","it\'s ""5%"" x"\n"a",1e-7,0.30000000000000004\n'],
    ['matlab', "labels = {'=A1', 'it''s \"5%\" x'};"],
    ['numpy', 'labels = ["=A1", "it\'s \\"5%\\" x"]'],
    ['r', 'c("=A1", "it\'s \\"5%\\" x")'],
    ['latex', '5\\%\\texttt{\\char34} x \\\\\n  \\hline\n  a & $1 \\times 10^{-7}$'],
  ] as const)('in %s', (format, part) => expect(writeTable(table, format)).toContain(part));
});

it.each([
  ['α₁ ≥ λ²', '$\\alpha$${}_{1}$ $\\geq$ $\\lambda$${}^{2}$'],
  ['São Luís', "S\\~{a}o Lu\\'{\\i}s"],
  ['“a”--b', '\\textquotedblleft{}a\\textquotedblright{}-{}-b'],
  ['Ж', '\\ifdefined\\Umathchar{}Ж\\else{}Zh\\fi{}'],
])('sets %s in LaTeX that needs no package, and reads it back', (text, latex) => {
  expect([latexText(text), plainText(latex)]).toEqual([latex, text]);
});

describe('the tables of a result', () => {
  it('give distances plain or squared, as they came', () => {
    // The nearest points lie on a line, with squared distances (t, t, 4t) and t = 19/9.
    const squared = tablesOf('edm', '0 1 9\n1 0 1\n9 1 0', 'squared-distances');
    const plain = tablesOf('edm', '0 1 3\n1 0 1\n3 1 0', 'distances');
    expect(squared.result[0][1]).toBeCloseTo(19 / 9, 6);
    expect(plain.result[0][1]).toBeCloseTo(Math.sqrt(19) / 3, 6);
    expect(plain.change[0][1]).toBeCloseTo(Math.sqrt(19) / 3 - 1, 6);
    expect(plain.items[1][0]).toBeCloseTo(plain.change[0][1], 6);
    expect(Math.abs(plain.coordinates[0][0] - plain.coordinates[1][0])).toBeCloseTo(plain.result[0][1], 6);
  });

  it('give the reliability figures, and say which items were reversed', () => {
    // Reversed, b is a: the covariances are all 5/3, and the two items agree perfectly.
    const { summary, items } = tablesOf('reliability', 'a,b\n1,4\n2,3\n3,2\n4,1', 'scores', { reversed: 'b' });
    const near = (figures) => figures.map((figure) => expect.closeTo(figure, 7));
    // The released rows come first. Two items have no ω.
    expect(summary.flat()).toEqual([...near([1, 1, 1, 0, 2, 4]), Number.NaN, ...near([1, 1, 1])]);
    expect(items.map((row) => row[4])).toEqual([0, 1]);
    expect(items[0][5]).toBeCloseTo(1, 12);
  });

  it('offer a correlation matrix that is definite where the nearest one is singular', () => {
    const { result, definite } = tablesOf('correlation', '1 1 0\n1 1 1\n0 1 1', 'correlation');
    expect(symmetricEigenvalues(fromRows(result))[2]).toBeCloseTo(0, 13);
    expect(symmetricEigenvalues(fromRows(definite))[2]).toBeCloseTo(1e-8, 13);
    expect(definite.map((row, i) => row[i])).toEqual([1, 1, 1]);
  });

  it('are rounded only when asked, and never to minus zero', () => {
    const table = { id: 't', labels: ['a', 'b'], rowLabels: ['r'], values: fromRows([[-1e-9, -0.105]]), decimals: 1 };
    expect(writeTable(table, 'latex')).toContain('r & $0.0$ & $-0.1$');
  });

  it('split each variance, and end the history at the answer', () => {
    const { items, change, outcome, history } = tablesOf('reliability', '4 2 3\n2 5 2\n3 2 6', 'covariance');
    expect(items[1][1] + items[1][2]).toBeCloseTo(5, 9);
    expect(change[1][1]).toBeCloseTo(-items[1][2], 9);
    expect(toRows(history.values).at(-1)?.[history.labels.indexOf('objective')]).toBe(outcome.objective);
  });
});
