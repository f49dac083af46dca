import { groupsOf } from '../cases/column.ts';
import { isOnScale } from '../cases/scales.ts';
import { type Grid, WORD } from './grid.ts';

const SAMPLE_ROWS: number = 100;

/**
 * The test of whether a row holds answers in words, which make it data though it has no number. Such words are on
 * a usual scale, or recur in other rows and other columns.
 */
export function answeredTest(grid: Grid, rows: readonly number[]): (i: number) => boolean {
  const sample = grid.records.spacedText ? [] : rows.slice(0, SAMPLE_ROWS).filter((i) => grid.count(i, WORD) > 1);
  const [first = [], ...rest] = sample.map((i) =>
    grid.texts(i).map((text, j) => (grid.sort(i, j) === WORD ? text : '')),
  );
  // The first row may be the header, and be repeated on each page.
  const cells = rest
    .filter((row) => row.join() !== first.join())
    .flatMap((row, i) => row.flatMap((word, j) => (word ? [{ word, i, j }] : [])));
  const shared = new Set<string>();
  for (const [word, places] of groupsOf(cells, (cell) => cell.word)) {
    const recurs = places.some(({ i }) => i !== places[0].i) && places.some(({ j }) => j !== places[0].j);
    if (recurs || isOnScale(word)) shared.add(word);
  }
  const columns = groupsOf(cells, ({ word, j }) => (shared.has(word) ? j : undefined));
  const worded = [...columns].filter(([, answers]) => answers.length > 1).map(([j]) => j);
  if (worded.length < (first.length < 5 ? 1 : 2) || worded.every((j) => j === 0)) return () => false;
  const isHeader = new Set(first).size === first.length && !worded.some((j) => isOnScale(first[j] ?? ''));
  return (i) => {
    if (i === sample[0] && isHeader) return false;
    const textAt = grid.textsAt(i);
    return worded.some((j) => grid.sort(i, j) === WORD && (shared.has(textAt(j)) || isOnScale(textAt(j))));
  };
}
