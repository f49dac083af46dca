import { oneLine } from '../text/label-text.ts';
import { latexText } from '../text/latex-text.ts';
import { hasOneSetOfLabels, numbersOfRow, type Table } from './table.ts';

function variableOf({ id }: Table): string {
  return id.replace(/\W/g, '_');
}

function labelLists(table: Table): [string, readonly string[]][] {
  const columns: [string, readonly string[]] = ['labels', table.labels];
  return hasOneSetOfLabels(table) ? [columns] : [columns, ['row_labels', table.rowLabels]];
}

/** JSON's escapes mean the same in Python and in R. */
function doubleQuoted(labels: readonly string[]): string {
  return labels.map((label) => JSON.stringify(oneLine(label))).join(', ');
}

export function* matlabLines(table: Table): Generator<string> {
  for (const [name, labels] of labelLists(table)) {
    yield `${name} = {${labels.map((label) => `'${oneLine(label).replaceAll("'", "''")}'`).join(', ')}};`;
  }
  yield `${variableOf(table)} = [`;
  for (let i = 0; i < table.values.rows; i++) {
    yield `  ${numbersOfRow(table, i, { missing: 'NaN', infinity: 'Inf' }).join(', ')};`;
  }
  yield '];';
}

export function* numpyLines(table: Table): Generator<string> {
  yield 'import numpy as np';
  yield '';
  for (const [name, labels] of labelLists(table)) yield `${name} = [${doubleQuoted(labels)}]`;
  yield `${variableOf(table)} = np.array([`;
  for (let i = 0; i < table.values.rows; i++) {
    yield `    [${numbersOfRow(table, i, { missing: 'np.nan', infinity: 'np.inf' }).join(', ')}],`;
  }
  yield '], dtype=float)';
}

export function* rLines(table: Table): Generator<string> {
  const { values, labels, rowLabels } = table;
  const rows = values.cols > 0 ? values.rows : 0;
  yield `${variableOf(table)} <- matrix(${rows > 0 ? 'c' : 'numeric'}(`;
  for (let i = 0; i < rows; i++) {
    yield `  ${numbersOfRow(table, i, { missing: 'NA', infinity: 'Inf' }).join(', ')}${i < rows - 1 ? ',' : ''}`;
  }
  yield `), nrow = ${values.rows}, byrow = TRUE, dimnames = list(`;
  yield `  c(${doubleQuoted(rowLabels)}),`;
  yield `  c(${doubleQuoted(labels)})`;
  yield '))';
}

function latexNumber(text: string): string {
  return text === '--' ? text : `$${text.replace(/e\+?(-?\d+)$/, ' \\times 10^{$1}')}$`;
}

export function* latexLines(table: Table): Generator<string> {
  const { labels, rowLabels, values, corner = '' } = table;
  yield `\\begin{tabular}{l${'r'.repeat(values.cols)}}`;
  yield `  ${[corner, ...labels].map(latexText).join(' & ')} \\\\`;
  yield '  \\hline';
  for (const [i, label] of rowLabels.entries()) {
    const numbers = numbersOfRow(table, i, { missing: '--', infinity: '\\infty' }).map(latexNumber);
    yield `  ${[latexText(label), ...numbers].join(' & ')} \\\\`;
  }
  yield '\\end{tabular}';
}
