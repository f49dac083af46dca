import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { unknownMatrix } from '../fields/triangle-stream.ts';
import { labelOf } from '../table/grid.ts';
import type { Records } from '../table/records.ts';
import { type Line, noteLines } from '../text/lines.ts';
import { isMissing, isValue, parseNumber } from '../text/numbers.ts';
import { chooseMatrix } from './blocks.ts';

/** One variable's coefficients. */
interface Row {
  readonly label: string;
  readonly cells: readonly string[];
  readonly line: Line;
}

function heading(names: string): RegExp {
  return new RegExp(`(?<!\\S)(?:${names.replaceAll(' ', '\\s')})(?!\\S)`, 'i');
}

/** As SPSS, JASP and jamovi head a row of coefficients. The first that occurs is read. */
const COEFFICIENTS: readonly RegExp[] = [
  'Pearson Correlation|Correlation Coefficient|Korrelation nach Pearson|Pearson-Korrelation|Korrelationskoeffizient',
  'Corr(?:elación|élation|elação) de Pearson|Coeficiente de correla(?:ción|ção)|Coefficient de corrélation',
  "Pearson['’]s r",
  "Spearman['’]s rho",
  "Kendall['’]s Tau B",
  'Correlation',
].map(heading);
const OTHER_STATISTIC: RegExp = heading(
  String.raw`Sig(?:\.|nificance|nifikanz) \([^)]*\)|p-value|Sum of Squares and Cross-products|Covariance|df|N(?=\s+\d+(?:\s|$))`,
);
const METHOD: RegExp = /^(?:Spearman['’]s rho|Kendall['’]s tau_b) /;

/** The cells in some text. A footnote's mark may stand apart, and ".a" is a coefficient that could not be computed. */
function cellsIn(text: string, isSpaced: boolean): string[] {
  const plain = text.replace(/ ?\*+|(?<=[\d.])[a-e](?!\S)/g, '').trimEnd();
  return plain.split(isSpaced ? /\s+/ : '\t').slice(1);
}

/** Each variable has its own rows of coefficients, significances and counts. */
function rowsByVariable(lines: readonly Line[], mark: RegExp, isSpaced: boolean): Row[] {
  return lines.flatMap((line) => {
    const [before, after] = line.text.split(mark);
    const cells = after === undefined ? [] : cellsIn(after, isSpaced);
    const name = isSpaced ? before.replaceAll('\t', ' ').replace(METHOD, '') : before.trim().split('\t').at(-1);
    return cells.some(isValue) && !/^\*|^[a-e]\./.test(line.text) ? [{ label: labelOf(name), cells, line }] : [];
  });
}

/** All the coefficients come first, under one heading, as in the output of a regression or a factor analysis. */
function rowsByStatistic(lines: readonly Line[], first: Line, mark: RegExp, isSpaced: boolean): Row[] {
  const rest = lines.slice(lines.indexOf(first));
  const end = rest.findIndex(({ text }) => OTHER_STATISTIC.test(text));
  const block = rest.slice(0, end < 0 ? undefined : end);
  return block.map((line) => {
    const cells = cellsIn(`\t${line.text.replace(mark, '').trim()}`, isSpaced);
    const start = Math.max(1, cells.length - block.length);
    return { label: labelOf(cells.slice(0, start).join(' ')), cells: cells.slice(start), line };
  });
}

/** JASP and jamovi give stars columns of their own. */
function withoutEmptyColumns(rows: readonly Row[]): readonly Row[] {
  const filled = new Set(rows.flatMap(({ cells }) => [...cells.keys()].filter((j) => cells[j] !== '')));
  return rows.map((row) => ({ ...row, cells: row.cells.filter((_, j) => filled.has(j)) }));
}

function widthOf(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** Of several matrices, as for groups or for two coefficients, the rows of one. Each opens with its diagonal. */
function chosenRows(rows: readonly Row[], context: Context): readonly Row[] {
  const isSquare = (part: readonly Row[]): boolean => widthOf(withoutEmptyColumns(part)) === part.length;
  const starts = [...rows.keys()].filter((i) => i === 0 || /^(?:1(?:[.,]0*)?|--|—)$/.test(rows[i].cells[0]));
  const parts = starts.map((start, k) => rows.slice(start, starts[k + 1]));
  if (isSquare(rows) || !parts.every(isSquare)) return rows;
  const names = parts.map(([{ line }]) => `from line ${line.number}`);
  return parts[names.indexOf(chooseMatrix(names, names, context))];
}

function matrixOf(rows: readonly Row[]): Parsed['values'] {
  const [n, width] = [rows.length, widthOf(rows)];
  if (width !== n)
    throw new InputError(
      `These printed correlations have ${countOf(n, 'row')} and ${countOf(width, 'column')}. Keep one whole matrix, of one group and one coefficient, with the same variables down and across.`,
    );
  const values = unknownMatrix(n);
  for (const [i, { cells, line }] of rows.entries()) {
    for (const [j, cell] of cells.entries()) {
      const value = parseNumber(cell, cell.includes(',') ? 'comma' : 'point');
      if (Number.isNaN(value) && cell !== '' && !isMissing(cell))
        throw errorAt(line.number, `${quoted(cell)} is not a number.`);
      if (i === j && Math.abs(value - 1) > 0)
        throw errorAt(line.number, `the diagonal holds ${cell}, so the rows and columns are not the same variables.`);
      values.data[i * n + j] = value;
    }
  }
  return values;
}

/** Correlations that are printed among their significances and counts. */
export function readCoefficients(records: Records, opening: readonly string[], context: Context): Parsed | undefined {
  const isSpaced = records.spacedText !== undefined;
  const hasValues = (text: string, name: RegExp): boolean =>
    /^\s+(?:[^\t]*\t)?\s*(?:[-−]?[\d.,]+|[-—]+)/.test(text.split(name)[1] ?? '');
  if (!opening.some((text) => hasValues(text, OTHER_STATISTIC))) return undefined;
  const mark = COEFFICIENTS.find((name) => opening.some((text) => hasValues(text, name)));
  if (!mark) return undefined;
  const lines = Array.from({ length: records.count }, (_, i) => ({
    text: records.cells(i).join('\t'),
    number: records.line(i),
  }));
  const marked = rowsByVariable(lines, mark, isSpaced);
  if (marked.length === 0) return undefined;
  const rows = marked.length > 1 ? chosenRows(marked, context) : rowsByStatistic(lines, marked[0].line, mark, isSpaced);
  if (marked.length === 1 && !/^1(?:[.,]0*)?$/.test(rows[0]?.cells[0])) return undefined;
  const values = matrixOf(withoutEmptyColumns(rows));

  const used = new Set(rows.map(({ line }) => line));
  const others = lines.filter((line) => !used.has(line) && line.text.trim());
  const statistics = new Set(others.flatMap(({ text }) => OTHER_STATISTIC.exec(text)?.[0].replaceAll('\t', ' ') ?? []));
  const read = quoted(mark.exec(rows[0].line.text)?.[0].replaceAll('\t', ' ') ?? '');
  context.traits.push('printed correlations');
  context.notes.push(
    `The rows of ${read} were read, without their stars. Left out: the rows of ${listed([...statistics].map(quoted))}.`,
  );
  const isHeader = ({ text }: Line): boolean =>
    text
      .replaceAll('\t', ' ')
      .trimEnd()
      .endsWith(rows[rows.length - 1].label);
  noteLines(
    'Skipped as not data',
    others.filter((line) => !OTHER_STATISTIC.test(line.text) && !isHeader(line)),
    context,
  );
  return { values, labels: rows.map(({ label }) => label), kind: 'correlation', isPairwise: true };
}
