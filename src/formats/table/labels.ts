import { listed, quoted } from '../../words/phrases.ts';
import type { Context } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import { type Body, noteSkipped } from './body.ts';
import { BLANK, type Grid, NUMBER, WORD } from './grid.ts';
import {
  type Header,
  hasNumericHeader,
  hasYearHeader,
  ID_NAME,
  isDistinct,
  isSequence,
  looksSymmetric,
  widest,
  withBookkeeping,
  withLevels,
  wordHeader,
} from './header.ts';

/** Which cells of a grid are values, and their names. */
export interface Frame {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** How many cells a full row has, labels included. */
  readonly width: number;
  /** Of all of these. */
  readonly headings?: readonly string[];
  readonly labelColumn?: number;
  readonly labels?: readonly string[];
  readonly rowLabels?: readonly string[];
}

const INDEX_NAME: RegExp =
  /^(?:#|no\.?|nr\.?|num(?:ber)?|index|row|obs|item|name|label|sample|code|point|node|iteration)$/i;
const STATISTIC_NAME: RegExp = /^(?:m|mean|sd|s\.d\.|α|alpha|n)$/i;
/** Fewer different whole numbers than this could be scores by chance. */
const FEWEST_IDS: number = 10;

/** Why a first column of numbers is taken for labels, or undefined if it holds values. */
function reasonForNumericLabels(grid: Grid, rows: readonly number[], header: Header | undefined): string | undefined {
  const width = widest(grid, rows);
  const name = header?.texts[0];
  if (width < 2 || (name !== '' && looksSymmetric(grid, rows, 0))) return undefined;
  if (name === '') return 'its heading is blank';
  if (header?.texts.length === width - 1) return 'the header is one cell short';
  if (name && ID_NAME.test(name)) return `it is headed ${quoted(name)}`;
  const down = rows.map((i) => grid.value(i, 0));
  if (!down.every(Number.isInteger) || !isDistinct(down)) return undefined;
  if (name && INDEX_NAME.test(name)) return `it is headed ${quoted(name)}`;
  const isTriangle = rows.length > 2 && rows.every((row, i) => grid.filled(row) === i + 2);
  const repeatsHeader = down.every((x, i) => Number(header?.texts.at(i - down.length)) === x);
  if (isTriangle || repeatsHeader || looksSymmetric(grid, rows, 1)) return 'the other columns form a square';
  if (rows.length < FEWEST_IDS || rows.length === width || width < 3) return undefined;
  if (isSequence(down)) return 'it counts the rows';
  const kindsOfValue = (j: number): number => new Set(rows.map((i) => grid.value(i, j))).size;
  const repeats = Array.from({ length: width - 1 }, (_, j) => j + 1).every((j) => kindsOfValue(j) <= rows.length / 2);
  return repeats ? 'it alone has a different whole number in every row' : undefined;
}

/** The empty row of a triangle, whose label spaces may have split into words. */
export function isBareLabel(grid: Grid, i: number): boolean {
  return grid.records.spacedText !== undefined && grid.count(i, WORD) === grid.width(i);
}

function findHeader(grid: Grid, body: Body, { options }: Context): Header | undefined {
  if (options.labels === 'none' || options.labels === 'column') return undefined;
  const [first] = body.rows;
  const words = wordHeader(grid, body);
  if (words && options.guess !== 'plain') return withLevels(grid, body, withBookkeeping(grid, body, words));
  if (words || body.rows.length < 2) return words;
  const isHeader =
    options.labels || hasNumericHeader(grid, body) || (options.guess !== 'plain' && hasYearHeader(grid, body));
  return isHeader ? { row: first, texts: grid.texts(first) } : undefined;
}

/** The rows of the body without the header, any repeat of it, and the line on which pandas names its index. */
function rowsUnder(grid: Grid, body: Body, header: Header | undefined): number[] {
  if (!header) return [...body.rows];
  const repeatsHeader = (i: number): boolean =>
    grid.count(i, NUMBER) === 0 && grid.texts(i).join() === header.texts.join();
  const rows = body.rows.filter((i) => i !== header.row && !repeatsHeader(i));
  const namesIndex =
    rows.length > 1 && rows.length === header.texts.length && grid.filled(rows[0]) === 1 && grid.filled(rows[1]) > 2;
  return namesIndex ? rows.slice(1) : rows;
}

/** The first column, or failing that a column of text that tells the rows apart. */
function findLabelColumn(
  grid: Grid,
  { rows, textColumns }: Body,
  header: Header | undefined,
  { options, notes }: Context,
): number | undefined {
  if (options.labels === 'none' || options.labels === 'row') return undefined;
  if (textColumns.has(0)) return 0;
  const reason = reasonForNumericLabels(grid, rows, header);
  if (reason && header?.texts[0] !== '' && !options.labels) notes.push(`Column 1 was read as labels, since ${reason}.`);
  if (reason) return 0;
  const named = [...textColumns].find((j) => isDistinct(rows.map((i) => grid.text(i, j))));
  return named ?? (options.labels ? 0 : undefined);
}

/** One heading for each column of the grid, with a blank corner where the header left it out. */
function headingsOf(
  grid: Grid,
  rows: readonly number[],
  { texts }: Header,
  labelColumn: number | undefined,
  filled: number,
): readonly string[] | undefined {
  const startsWithLabel = grid.records.spacedText !== undefined && texts[0] === grid.text(rows[0], 0);
  const hasCorner = texts[0] === '' || (texts.length >= filled && !startsWithLabel);
  if (labelColumn === 0) return hasCorner ? texts : ['', ...texts];
  return texts.length < filled && looksSymmetric(grid, rows, 0) ? undefined : texts;
}

/** The columns of numbers, less identifiers and the summaries beside a paper's correlations. */
function numericColumns(
  grid: Grid,
  { rows, textColumns }: Body,
  names: readonly string[],
  candidates: readonly number[],
): number[] {
  const isNumbered = names.includes('1') && names.includes('2');
  const isTable = rows.length !== candidates.length || !looksSymmetric(grid, rows, candidates[0]);
  const isAside = (j: number): boolean =>
    textColumns.has(j) ||
    (isTable && ID_NAME.test(names[j] ?? '')) ||
    (isNumbered && STATISTIC_NAME.test(names[j] ?? ''));
  const aside = new Set(candidates.filter((j) => j > 0 && isAside(j)));
  const isEmpty = (j: number): boolean => names.length > 0 && !names[j] && rows.every((i) => grid.sort(i, j) === BLANK);
  return candidates.filter((j) => !aside.has(j) && !isEmpty(j));
}

/** Names the columns beside a matrix that are not part of it. */
export function noteAside(
  grid: Grid,
  { rows, columns, width, headings, labelColumn }: Frame,
  { notes }: Context,
): void {
  const kept = new Set([labelColumn, ...columns]);
  const named = Array.from({ length: width }, (_, j) => j)
    .filter((j) => !kept.has(j) && (headings?.[j] || rows.some((i) => grid.sort(i, j) !== BLANK)))
    .map((j) => (headings?.[j] ? quoted(headings[j]) : `column ${j + 1}`));
  if (named.length > 0) notes.push(`Left out as text, identifiers or summaries: ${listed(named)}.`);
}

function reportLabels(hasHeader: boolean, labelColumn: number | undefined, { guesses, traits }: Context): void {
  const places = [...(hasHeader ? ['row 1'] : []), ...(labelColumn === undefined ? [] : [`column ${labelColumn + 1}`])];
  const choices = labelColumn === undefined ? (['none', 'row'] as const) : (['column', 'both'] as const);
  guesses.push(guessOf('labels', choices[Number(hasHeader)]));
  traits.push(places.length > 0 ? `labels in ${places.join(' and ')}` : 'no labels');
}

export function findFrame(grid: Grid, whole: Body, context: Context): Frame {
  const header = findHeader(grid, whole, context);
  if (header?.row === whole.rows[0] && header.texts[0] !== '' && !context.options.labels) {
    context.notes.push('The first row of numbers was read as labels.');
  }
  const rows = rowsUnder(grid, whole, header);
  const body = { ...whole, rows };
  const labelColumn = findLabelColumn(grid, body, header, context);
  const filled = widest(
    grid,
    rows.filter((i) => !isBareLabel(grid, i)),
  );
  const names = header && headingsOf(grid, rows, header, labelColumn, filled);
  const width = Math.max(filled, names?.length ?? 0);
  const candidates = Array.from({ length: width }, (_, j) => j).filter((j) => j !== labelColumn);
  const columns = numericColumns(grid, body, names ?? [], candidates);

  noteSkipped(
    grid,
    [...body.above.filter((i) => !names || (i !== header?.row && i !== header?.level)), ...body.below],
    context,
  );
  reportLabels(names !== undefined, labelColumn, context);
  const labelOfRow = (i: number): string =>
    isBareLabel(grid, i) ? grid.texts(i).join(' ') : grid.text(i, labelColumn ?? 0);
  return {
    rows,
    columns,
    width,
    headings: names,
    labelColumn,
    labels: names && columns.map((j) => names[j] ?? ''),
    rowLabels: labelColumn === undefined ? undefined : rows.map(labelOfRow),
  };
}
