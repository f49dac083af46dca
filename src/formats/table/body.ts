import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { isDateText } from '../cases/dates.ts';
import type { Context } from '../core/context.ts';
import { answeredTest } from './answered.ts';
import { BLANK, type Grid, MISSING, NUMBER, WORD } from './grid.ts';

/** The rows of a grid that hold the data, and what is around them. */
export interface Body {
  readonly rows: readonly number[];
  /** The rows above the data, among which the header may be. */
  readonly above: readonly number[];
  readonly below: readonly number[];
  /** The columns that hold text, not numbers. */
  readonly textColumns: ReadonlySet<number>;
}

type RowTest = (i: number) => boolean;

const LONGEST_PREAMBLE: number = 30;
/** A spreadsheet's error, such as #DIV/0! or #NAME?, is a spoilt cell of data. */
const COMMENT: RegExp = /^(?:#(?![\p{Lu}\d/]+[!?]$)|%|\/\/)/u;
const CAPTION: RegExp = /[:=](?: |$)|^(?:table|tab\.|figure|fig\.|notes?|source|n)(?:\b|\d)|^\*/i;
export const TITLE_WORDS: RegExp =
  /\b(?:in|of|for|the|between|among|matrix|table|distances?|covariances?|correlations?)\b|:/i;
const SUMMARY: RegExp = /^(?:(?:grand )?totals?|sum(?:me)?|means?|m|average|avg|median|sd|s\.d\.|std\.?|stdev):?$/i;

function findTextColumns(grid: Grid, rows: readonly number[], isAnswered: RowTest): Set<number> {
  const [words, numbers]: number[][] = [[], []];
  for (const i of rows) {
    if (grid.count(i, NUMBER) === 0 && !isAnswered(i)) continue;
    for (let j = 0, width = grid.width(i); j < width; j++) {
      const sort = grid.sort(i, j);
      words[j] = (words[j] ?? 0) + Number(sort === WORD);
      numbers[j] = (numbers[j] ?? 0) + Number(sort === NUMBER);
    }
  }
  const isText = (j: number): boolean =>
    j === 0 ? words[j] > numbers[j] : words[j] > 4 * numbers[j] && words[j] > Math.min(1, rows.length - 2);
  return new Set([...words.keys()].filter(isText));
}

/** Such as "Variable, M, SD, 1, 2, 3" above the correlations in a paper. */
function countsUp(grid: Grid, i: number): boolean {
  const numbers = Array.from({ length: grid.width(i) }, (_, j) => grid.value(i, j)).filter((x) => !Number.isNaN(x));
  return numbers.length > 1 && numbers.every((x, k) => x === k + 1);
}

function isData(grid: Grid, i: number, textColumns: ReadonlySet<number>): boolean {
  const numbers = grid.count(i, NUMBER);
  if (numbers === 0) return false;
  let strays = 0;
  for (let j = 1; j < grid.width(i); j++) if (grid.sort(i, j) === WORD && !textColumns.has(j)) strays++;
  if (strays === 0 || grid.sort(i, 0) === NUMBER) return numbers >= strays;
  const next = Math.min(i + 1, grid.records.count - 1);
  const namesNextRow =
    grid.sort(i, 0) === BLANK && grid.sort(next, 1) !== BLANK && grid.text(i, 1) === grid.text(next, 0);
  return !namesNextRow && !countsUp(grid, i) && (grid.records.spacedText ? numbers > strays : numbers >= strays);
}

/** A title or footnote that holds a number, such as "Table 1" or "Source: 2020", next to a row of data. */
function isCaption(grid: Grid, i: number, neighbour: number, hasLabels: boolean): boolean {
  const numbers = grid.count(i, NUMBER);
  if (grid.sort(i, 0) !== WORD || numbers > 2) return false;
  const label = grid.text(i, 0);
  if (label.length < 2 || !CAPTION.test(label)) {
    return numbers === 1 && grid.width(neighbour) - grid.width(i) > (hasLabels ? 2 : 0);
  }
  // The first row of a labelled triangle is also one cell shorter than the next.
  const shortfall = grid.filled(neighbour) - grid.filled(i);
  return !hasLabels || shortfall > 1 || (shortfall === 1 && numbers === 1 && /[:=]$|^table$/i.test(label));
}

/** A first line such as "3" or "3 3" that gives the size of what follows. */
function isSizeLine(grid: Grid, [first, second]: readonly number[], following: number): boolean {
  if (following < 2 || grid.value(first, 0) !== following) return false;
  if (grid.filled(first) === 1)
    return grid.filled(second) > 2 || (grid.filled(second) === 1 && grid.value(second, 0) <= 1 && following > 2);
  return grid.filled(first) === 2 && grid.filled(second) > 2 && grid.value(first, 1) === grid.filled(second);
}

/** A row without numbers that is still an item: all missing, or the empty end of the triangle whose tip is `edge`. */
function isEmptyItem(grid: Grid, i: number, edge: number, headings: ReadonlySet<string>): boolean {
  const hasLabels = grid.sort(edge, 0) === WORD;
  if (grid.count(i, NUMBER) > 0 || (hasLabels && grid.sort(i, 0) === BLANK)) return false;
  const texts = grid.texts(i);
  const isNamed = grid.sort(i, 0) === WORD;
  const isTip = grid.count(edge, NUMBER) === 1;
  const hasMoreWords = texts.some((text, j) => j > 0 && grid.sort(i, j) === WORD && !/^x$/i.test(text));
  // Under the header "name, x" of a single column, the rows do not widen as those of a triangle do.
  const beyond = 2 * edge - i;
  const isColumn = beyond >= 0 && beyond < grid.records.count && grid.count(beyond, NUMBER) === 1;
  if (!hasMoreWords && (grid.count(i, MISSING) > 0 || (texts.length > 1 && isNamed && isTip && !isColumn))) return true;
  if (!isNamed || (hasMoreWords && !grid.records.spacedText)) return false;

  const label = texts.join(' ');
  if (headings.has(label)) return true;
  const isAdjacent = Math.abs(grid.records.line(i) - grid.records.line(edge)) === 1;
  const isHeading = texts.includes(grid.text(edge, 0)) || TITLE_WORDS.test(label);
  const tip = grid.value(edge, grid.filled(edge) - 1);
  const isDiagonal = tip === 0 || (tip === 1 && (headings.size > 0 || hasUnitEdge(grid, edge)));
  return isAdjacent && hasLabels && isTip && grid.count(edge, MISSING) === 0 && !isHeading && !isDiagonal;
}

/** Whether the rows on either side also end in 1, as those of a triangle of correlations do. */
function hasUnitEdge(grid: Grid, tip: number): boolean {
  const isUnit = (i: number, j: number): boolean => i >= 0 && i < grid.records.count && grid.value(i, j) === 1;
  return isUnit(tip + 1, 2) || isUnit(tip - 1, 1);
}

/** A last row of totals or means. Where its label could be an item's, it must not be among the headings. */
function isSummaryRow(grid: Grid, i: number, headings: ReadonlySet<string>, rows: number): boolean {
  const labelAt = (row: number): string =>
    row >= 0 && row < grid.records.count && grid.sort(row, 0) === WORD ? grid.text(row, 0) : '';
  const label = labelAt(i);
  if (!SUMMARY.test(label) || rows < 3) return false;
  if (label.length > 2) return !headings.has(label) || rows > grid.filled(i);
  const isAmongSummaries = [i - 1, i + 1].map(labelAt).some((other) => other !== label && SUMMARY.test(other));
  return (headings.has('1') || isAmongSummaries) && !headings.has(label);
}

/** Items may be named #1, #2 and so on, in a table whose other rows have labels too. */
function withoutComments(grid: Grid, rows: readonly number[]): number[] {
  const isMarked = (i: number): boolean => grid.sort(i, 0) === WORD && COMMENT.test(grid.text(i, 0));
  const plain = rows.filter((i) => !isMarked(i));
  if (plain.length === rows.length) return plain;
  const showsLabels = (i: number, k: number): boolean =>
    k === 0 ? grid.sort(i, 0) === BLANK : grid.sort(i, 0) === WORD && grid.count(i, NUMBER) > 1;
  const hasLabels = plain.some(showsLabels) || !plain.some((i) => grid.sort(i, 0) === NUMBER);
  const isItem = (i: number): boolean =>
    /^#\w/.test(grid.text(i, 0)) && grid.count(i, NUMBER) > 0 && grid.count(i, WORD) === 1;
  return hasLabels ? rows.filter((i) => !isMarked(i) || isItem(i)) : plain;
}

/** How many of the leading rows are export details, such as "Rows, 64", above a wider header. */
function preambleLength(grid: Grid, rows: readonly number[], isAnswered: RowTest): number {
  const isHeader = (i: number, k: number): boolean =>
    grid.count(i, NUMBER) === 0 &&
    grid.count(i, WORD) > 2 &&
    !isAnswered(i) &&
    rows.slice(0, k).every((above) => grid.sort(above, 0) === WORD && grid.filled(above) < grid.filled(i));
  return Math.max(0, rows.slice(0, Math.min(LONGEST_PREAMBLE, rows.length - 1)).findLastIndex(isHeader));
}

/** The stretch of rows from the first row of numbers to the last, less captions at either end. */
function numericSpan(
  grid: Grid,
  rows: readonly number[],
  textColumns: ReadonlySet<number>,
  isAnswered: RowTest,
): [from: number, to: number] {
  const holdsData = (i: number): boolean => isData(grid, i, textColumns) || isAnswered(i);
  const isAside = (k: number, inwards: number): boolean =>
    !holdsData(rows[k]) || (isCaption(grid, rows[k], rows[k + inwards], textColumns.has(0)) && !isAnswered(rows[k]));
  let [from, to] = [rows.findIndex(holdsData), rows.findLastIndex(holdsData) + 1];
  if (from < 0) return [0, 0];
  from += preambleLength(grid, rows.slice(from, to), isAnswered);
  while (to - from > 1 && isAside(from, 1)) from++;
  while (to - from > 1 && isAside(to - 1, -1)) to--;
  if (isSizeLine(grid, rows.slice(from, from + 2), to - from - 1)) from++;

  // A last row that is as wide as the data but mostly words is a fault in it, not a footnote.
  const width = grid.records.spacedText ? 0 : grid.filled(rows[to - 1]);
  while (to < rows.length && width > 2 && grid.filled(rows[to]) === width && grid.count(rows[to], NUMBER) > 0) to++;
  return [from, to];
}

/** How many rows of words or one-digit codes, such as FRED-MD's "Transform:", stand between a header and dated measurements. */
function codeRowCount(grid: Grid, header: number | undefined, rows: readonly number[]): number {
  if (header === undefined || grid.sort(rows[0], 0) !== WORD || grid.filled(header) < grid.filled(rows[0])) return 0;
  const isDated = (i: number): boolean => isDateText(grid.text(i, 0));
  const holdsCodes = (i: number): boolean => grid.texts(i).every((text, j) => j === 0 || /^\d?$/.test(text));
  const count = rows.slice(0, 10).findIndex(isDated);
  if (count < 1 || !rows.slice(0, count).every((i) => holdsCodes(i) || grid.count(i, NUMBER) === 0)) return 0;
  const series = rows.slice(count, 50);
  return series.length > 1 && series.every(isDated) && series.filter(holdsCodes).length < series.length / 2 ? count : 0;
}

export function findBody(grid: Grid, mayGuess: boolean = false): Body {
  const filled = Array.from({ length: grid.records.count }, (_, i) => i).filter((i) => grid.filled(i) > 0);
  if (filled.length === 0) throw new InputError('The input is empty.');
  const candidates = withoutComments(grid, filled);
  const isAnswered = answeredTest(grid, mayGuess ? candidates : []);
  const textColumns = findTextColumns(grid, candidates, isAnswered);
  let [from, to] = numericSpan(grid, candidates, textColumns, isAnswered);
  if (from === to)
    throw new InputError(
      `The input has no rows of numbers: it starts with ${quoted(grid.texts(filled[0]).join(' '))}.`,
    );

  const headingsBefore = (end: number): Set<string> => {
    const rows = candidates.slice(Math.max(0, end - 3), end).filter((i) => grid.width(i) - grid.count(i, BLANK) > 1);
    return new Set(rows.flatMap((i) => grid.texts(i)));
  };
  const headings = headingsBefore(from + Number(countsUp(grid, candidates[from])));
  while (isSummaryRow(grid, candidates[to - 1], headings, to - from)) to--;
  const [top, bottom] = [candidates[from], candidates[to - 1]];
  if (from > 0 && isEmptyItem(grid, candidates[from - 1], top, headingsBefore(from - 1))) from--;
  if (to < candidates.length && isEmptyItem(grid, candidates[to], bottom, headings)) to++;
  if (mayGuess) from += codeRowCount(grid, candidates[from - 1], candidates.slice(from, to));

  const rows = candidates.slice(from, to);
  const [first, last] = [rows[0], rows[rows.length - 1]];
  return { rows, above: filled.filter((i) => i < first), below: filled.filter((i) => i > last), textColumns };
}

export function noteSkipped(grid: Grid, rows: readonly number[], context: Context): void {
  const lines = rows.map(
    (i, k) => `line ${grid.records.line(i)} (${k < 5 ? quoted(grid.texts(i).join(' ').trim()) : ''})`,
  );
  if (lines.length > 0) context.notes.push(`Skipped as not data: ${listed(lines)}.`);
}
