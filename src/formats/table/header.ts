import { type Body, TITLE_WORDS } from './body.ts';
import { BLANK, type Grid, NUMBER, WORD } from './grid.ts';

export interface Header {
  readonly row: number;
  readonly texts: readonly string[];
  /** A second row that is part of it. */
  readonly level?: number;
}

const CORNER_SIZE: number = 40;
/** A slip in the first cell of a bare matrix, which would otherwise make labels of its first row and column. */
const SPOILT_ZERO: RegExp = /^(?:o|zero|#.*[!?]|.*\b[01]\b.*|-?inf.*)$/i;
export const ID_NAME: RegExp =
  /^(?:id|.*[_ .-]id|(?:subj(?:ect)?|user|case|person|sample|student|participant|respon(?:se|dent))id|subj(?:ect)?|participant|respondent|person|student|case|unnamed: 0|\.\.\.1|row\.?names?)$/i;

export function isSequence(numbers: readonly number[]): boolean {
  return (numbers[0] === 0 || numbers[0] === 1) && numbers.every((x, k) => x === numbers[0] + k);
}

function isYears(numbers: readonly number[]): boolean {
  return numbers.every(
    (x, k) => Number.isInteger(x) && x >= 1900 && x <= 2100 && (k === 0 || x === numbers[k - 1] + 1),
  );
}

export function isDistinct(items: readonly unknown[]): boolean {
  return new Set(items).size === items.length;
}

export function widest(grid: Grid, rows: readonly number[]): number {
  return rows.reduce((most, i) => Math.max(most, grid.filled(i)), 0);
}

/** Whether the rows, from column `from` on, are square and nearly all of their top left corner mirrors itself. */
export function looksSymmetric(grid: Grid, rows: readonly number[], from: number): boolean {
  if (rows.length !== widest(grid, rows) - from) return false;
  let [pairs, equal] = [0, 0];
  for (let i = 1; i < Math.min(rows.length, CORNER_SIZE); i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [grid.value(rows[i], from + j), grid.value(rows[j], from + i)];
      if (Number.isNaN(below + above)) continue;
      pairs++;
      if (Math.abs(below - above) <= 0.01 * Math.abs(below)) equal++;
    }
  }
  const hasZeroDiagonal = rows.length > 2 && rows.every((row, i) => grid.value(row, from + i) === 0);
  return hasZeroDiagonal || (pairs > 0 && equal >= 0.8 * pairs);
}

/** Where spaces separate the cells, a heading of several words has to be put together again. */
function spacedHeadings(grid: Grid, row: number, { rows }: Body, width: number): readonly string[] | undefined {
  const text = (grid.records.spacedText?.(row) ?? '').replace(/^\s*[#%]/, '').trim();
  const words = text.split(/\s+/).join(' ');
  const tokens = grid.texts(row);
  if (rows.length <= width) {
    const labels = rows.map((i) => grid.text(i, 0));
    if (` ${words}`.endsWith(` ${labels.join(' ')}`)) return ['', ...labels];
    const opening = words.slice(0, -labels.slice(0, -1).join(' ').length).trim();
    if (opening && words === [opening, ...labels.slice(0, -1)].join(' ')) return ['', opening, ...labels.slice(0, -1)];
  }
  const isComment = /^[#%]/.test(tokens[0]);
  if (isComment || tokens.filter((token) => TITLE_WORDS.test(token)).length > tokens.length / 4) return undefined;
  const options = [tokens, text.split(/\s{2,}|\t/), words.split(/ (?!\d+(?: |$))/)];
  const fitting = options.find(
    (cells) =>
      Math.abs(cells.length - width) <= 1 &&
      isDistinct(cells) &&
      (cells.length <= width || grid.filled(rows[0]) !== grid.filled(rows[rows.length - 1])),
  );
  // Several columns of text were joined into one label, so their headings make up the corner.
  const labelWords = grid.sort(rows[0], 0) === WORD ? grid.text(rows[0], 0).split(' ').length : 0;
  return fitting ?? (tokens.length === width - 1 + labelWords ? ['', ...tokens.slice(labelWords)] : undefined);
}

/** A header as long as the rows keeps the blank headings at its end. */
function delimitedHeadings(grid: Grid, row: number, { rows }: Body, width: number): readonly string[] {
  const texts = grid.texts(row);
  return texts.length === width - 1 && grid.width(row) === grid.width(rows[0]) && texts[0] !== ''
    ? [...texts, '']
    : texts;
}

/** The row above the data that names its columns. Of several, it is the one that tells most columns apart. */
export function wordHeader(grid: Grid, body: Body): Header | undefined {
  const width = widest(grid, body.rows);
  let best: Header | undefined;
  let mostNames = width > 2 || body.rows.length <= width ? Math.min(1, width - 1) : 0;
  for (const row of body.above.slice(-10)) {
    const isSpaced = grid.records.spacedText !== undefined;
    const texts = isSpaced ? spacedHeadings(grid, row, body, width) : delimitedHeadings(grid, row, body, width);
    if (!texts || texts.length < width - 1 || grid.count(row, WORD) === 0) continue;
    if (isSpaced && grid.texts(row).includes('=')) continue;
    const isComment = !isSpaced && /^[#%]/.test(texts[0]);
    if (isComment && texts.length !== width) continue;
    const names = new Set(texts.filter((text) => text !== '')).size + Number(texts[0] === '') - Number(isComment) / 2;
    if (names > mostNames || (isSpaced && best && names === mostNames)) {
      best = { row, texts: isComment ? [texts[0].replace(/^[#%] ?/, ''), ...texts.slice(1)] : texts };
      mostNames = names;
    }
  }
  return best;
}

/** SurveyMonkey and Qualtrics' older export head their own columns in one row, and the questions in the other. */
export function withBookkeeping(grid: Grid, { above }: Body, { row, texts }: Header): Header {
  const other = above.slice(-10).find((i) => i !== row && /^respon(?:se|dent) ?id$/i.test(grid.text(i, 0)));
  const names = other === undefined ? [] : grid.texts(other);
  return { row, texts: texts.map((text, j) => (/^(?:V\d+|Response)?$/.test(text) && names[j]) || text) };
}

/** pandas writes a row for each level of its columns, such as the field and the ticker. Only together do they name one. */
export function withLevels(grid: Grid, { above }: Body, header: Header): Header {
  const { row, texts } = header;
  if (grid.records.spacedText || isDistinct(texts.slice(1)) || texts.includes('', 1)) return header;
  for (const other of [row - 1, row + 1].filter((i) => above.includes(i))) {
    const [upper, lower] = other < row ? [grid.texts(other), texts] : [texts, grid.texts(other)];
    const joined = upper.map((text, j) => `${text} ${lower[j]}`.trim());
    if (upper.length !== lower.length || grid.texts(other).includes('', 1) || !isDistinct(joined)) continue;
    // The corner names the levels, and a row of its own then names the index.
    const last = above[above.length - 1];
    joined[0] = last > Math.max(row, other) && grid.filled(last) === 1 ? grid.text(last, 0) : texts[0];
    return { row, texts: joined, level: other };
  }
  return header;
}

/** Whether evenly spaced years head all the columns of numbers, after one or more of text, as in the World Bank's tables. */
export function hasYearHeader(grid: Grid, { rows: [first, ...rest], textColumns }: Body): boolean {
  const columns = Array.from({ length: grid.filled(first) }, (_, j) => j).filter((j) => !textColumns.has(j));
  const years = columns.map((j) => grid.value(first, j));
  const step = years[1] - years[0];
  if (!textColumns.has(0) || !(years.length > 2 ? [1, 2, 5, 10] : [1]).includes(Math.abs(step))) return false;
  const holdsYears = (i: number): boolean => columns.every((j) => isYears([grid.value(i, j)]));
  return holdsYears(first) && years.every((x, k) => x === years[0] + k * step) && !rest.some(holdsYears);
}

/** Whether the first row of numbers names the columns, as sample numbers or years do. */
export function hasNumericHeader(grid: Grid, { rows: [first, ...rest], textColumns }: Body): boolean {
  if (rest.length === 0) return false;
  const cells = Array.from({ length: grid.filled(first) }, (_, j) => grid.value(first, j));
  const corner = grid.sort(first, 0);
  const headings = corner === NUMBER ? cells : cells.slice(1);
  if (corner === BLANK && textColumns.has(0)) return true;
  const slips = Math.floor(headings.length / 10);
  if (headings.length < 2 || headings.filter(Number.isNaN).length > slips || !isDistinct(headings)) return false;

  if (isYears(headings) && !rest.every((i) => isYears([grid.value(i, cells.length - 1)]))) return true;

  const width = widest(grid, rest);
  const down = rest.map((i) => grid.value(i, 0));
  const inDown = new Set(down);
  const unmatched = isDistinct(down) ? headings.filter((x) => !inDown.has(x)).length : Infinity;
  const isTriangle = grid.filled(rest[0]) < width;
  const isNumbered = isSequence(headings);
  if (corner === BLANK) {
    // A bare symmetric matrix with a blank diagonal also repeats its first row down its first column.
    const hasBlankDiagonal = rest.every((row, i) => grid.sort(row, i + 1) === BLANK);
    if (isNumbered) return unmatched < Infinity && (rest.length > 2 || !hasBlankDiagonal);
    return rest.length === headings.length && !hasBlankDiagonal && unmatched <= slips + Number(isTriangle);
  }
  if (corner !== NUMBER) {
    if (corner !== WORD || grid.sort(rest[0], 1) === WORD || SPOILT_ZERO.test(grid.text(first, 0))) return false;
    if (unmatched === 0 || ID_NAME.test(grid.text(first, 0)) || looksSymmetric(grid, rest, 1)) return true;
    return isNumbered && (headings.length > 7 || (isTriangle && Math.abs(rest.length - headings.length) <= 1));
  }
  const isRagged = rest.some((i) => grid.filled(i) < width);
  if (isRagged && headings.length === rest.length && headings.every((x, i) => x === down[i])) return true;
  if (headings.length === width - 1) {
    return textColumns.has(0) || unmatched <= Number(isTriangle) || (isNumbered && isSequence(down));
  }
  if (textColumns.has(0) || looksSymmetric(grid, rest, 0)) return textColumns.has(0) || rest.length > 2 || isNumbered;
  if (!isNumbered || headings.length < 3 || headings.length < width) return false;
  // No case has the scores 0, 1, 2, … if the other rows are fractions, or never reach that far.
  const others = rest.slice(0, CORNER_SIZE).flatMap((i) => headings.map((_, j) => grid.value(i, j)));
  const isOutOfReach = headings.length > 3 && others.every((x) => !(x > headings[headings.length - 1] - 2));
  return (
    headings.length > 9 || isOutOfReach || (rest.length > headings.length && others.every((x) => !Number.isInteger(x)))
  );
}
