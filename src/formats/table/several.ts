import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { isOnScale } from '../cases/scales.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';
import type { Guess } from '../core/reading.ts';
import { type Grid, NUMBER, WORD } from './grid.ts';
import type { Records } from './records.ts';
import { isMatrix, type Panel, panelsOf } from './side-by-side.ts';

interface Part {
  /** With its title and header. */
  readonly rows: number[];
  readonly title?: string;
  readonly panel?: Panel;
}

/** A run of rows with numbers, and the rows without any that stand above it. */
interface Block {
  readonly heads: number[];
  readonly body: number[];
  readonly followsGap: boolean;
}

function blocksOf(grid: Grid, filled: readonly number[]): Block[] {
  const blocks: Block[] = [];
  let heads: number[] = [];
  let followsGap = false;
  for (const [k, i] of filled.entries()) {
    followsGap ||= k > 0 && grid.records.line(i) > grid.records.line(filled[k - 1]) + 1;
    const isTitle =
      grid.sort(i, 0) === WORD && grid.filled(i) <= 3 && /^(?:table|wave|group|year|time)$/i.test(grid.text(i, 0));
    if ((grid.count(i, NUMBER) === 0 && grid.count(i, WORD) > 0) || (isTitle && (followsGap || k === 0))) heads.push(i);
    else if (heads.length > 0 || followsGap || k === 0) {
      blocks.push({ heads, body: [i], followsGap });
      [heads, followsGap] = [[], false];
    } else blocks[blocks.length - 1].body.push(i);
  }
  for (const i of heads) blocks.at(-1)?.body.push(i);
  return blocks;
}

/** A header names most of the numbers below it. A person who answered only in words does not. */
function isHeaderOf(grid: Grid, i: number, below: number): boolean {
  const numeric = Array.from({ length: grid.filled(below) }, (_, j) => j).filter((j) => grid.sort(below, j) === NUMBER);
  const named = numeric.filter((j) => grid.sort(i, j) === WORD);
  return grid.count(i, WORD) > 1 && named.length >= Math.max(1, numeric.length - 1) && !grid.texts(i).some(isOnScale);
}

/** Whether a block is another table, and not the same one going on after an empty row or on a new page. */
function startsTable(grid: Grid, block: Block, previous: Block, first: Block): boolean {
  const { heads, body, followsGap } = block;
  if (isMatrix(grid, body) && isMatrix(grid, previous.body)) return true;
  const header = heads.findLast((i) => isHeaderOf(grid, i, body[0]));
  if (header === undefined || first.heads.length === 0) return false;
  const hasTitle = heads.some((i) => i < header && grid.count(i, WORD) < grid.count(header, WORD));
  if (!followsGap && !hasTitle) return false;
  const names = grid.texts(header).join();
  const repeatsRows = grid.sort(body[0], 0) === WORD && grid.text(body[0], 0) === grid.text(previous.body[0], 0);
  return hasTitle || repeatsRows || !first.heads.some((i) => grid.texts(i).join() === names);
}

function stackedParts(grid: Grid, filled: readonly number[]): Part[] {
  // A line or two with numbers above the first table are its preamble.
  const blocks = blocksOf(grid, filled);
  const start = blocks.findIndex(
    ({ body }) => body.filter((i) => grid.count(i, NUMBER) > grid.count(i, WORD) - 1).length > 1,
  );
  if (start < 0 || blocks.length - start < 2) return [];
  const parts: { rows: number[][]; title?: string }[] = [];
  let first = blocks[start];
  for (const [k, block] of blocks.entries()) {
    const { heads, body } = block;
    if (k === 0 || (k > start && startsTable(grid, block, blocks[k - 1], first))) {
      const title =
        heads.length > 1 || (heads.length === 1 && grid.filled(heads[0]) === 1)
          ? grid.texts(heads.at(-2) ?? heads[0])
          : [];
      parts.push({ rows: [], title: title.join(' ').trim() });
      if (k > 0) first = block;
    }
    parts[parts.length - 1].rows.push(heads, body);
  }
  return parts.map(({ rows, title }) => ({ rows: rows.flat(), title }));
}

/** mothur lists the same samples again for each cutoff, which it puts in the first column. */
function cutoffParts(grid: Grid, [header, ...rows]: readonly number[]): Part[] | undefined {
  if (!/^label,group,num/i.test(grid.texts(header).slice(0, 3).join())) return undefined;
  const cutoffs = rows.map((i) => grid.text(i, 0));
  return [...new Set(cutoffs)].map((title) => ({
    title,
    rows: [header, ...rows.filter((_, k) => cutoffs[k] === title)],
  }));
}

/** Where a file holds several tables, the cells of the one that was asked for, or of the first. */
export function chosenTable(grid: Grid, { options, guesses, warnings, traits }: Context): Records | undefined {
  const { records } = grid;
  const filled = Array.from({ length: records.count }, (_, i) => i).filter((i) => grid.filled(i) > 0);
  if (filled.length === 0 || (options.guess === 'plain' && !options.table)) return undefined;
  const stacked = cutoffParts(grid, filled) ?? stackedParts(grid, filled);
  const parts: Part[] = stacked.length > 1 ? stacked : panelsOf(grid, filled).map((panel) => ({ rows: filled, panel }));
  const { table = '1' } = options;
  if (parts.length < 2 && table === '1') return undefined;
  const placeOf = ({ rows, title, panel }: Part): string =>
    title ? quoted(title) : panel ? `from column ${panel.column}` : `from line ${records.line(rows[0])}`;
  const choices = parts.map((part, k) => ({ value: String(k + 1), label: `${k + 1}: ${placeOf(part)}` }));
  const guess = (value: string): Guess => ({ option: 'table', label: 'Table', value, choices });
  const part = parts[Number(table) - 1];
  if (!part) {
    const message = `There is no table ${quoted(table)}: the input holds ${countOf(parts.length || 1, 'table')}.`;
    throw new AmbiguousInput(message, parts.length > 1 ? [guess('')] : []);
  }
  guesses.push(guess(table));
  traits.push(`table ${table} of ${parts.length}`);
  if (!options.table) {
    warnings.push({
      id: 'several-tables',
      text: `The input holds ${parts.length} tables, and only the first was read. The second is ${parts[1].title ? '' : 'the one '}${placeOf(parts[1])}.`,
      mend: { label: 'Read the second', reading: { table: '2' } },
    });
  }
  const { rows } = part;
  const { spacedText } = records;
  return {
    ...records,
    count: rows.length,
    cells: (i) => (part.panel?.records ?? records).cells(rows[i]),
    line: (i) => records.line(rows[i]),
    spacedText: spacedText && ((i) => spacedText(rows[i])),
  };
}
