import { type Matrix, tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import type { Kind, Reading } from '../core/reading.ts';

/** Scores and points have a row a case; the other kinds are symmetric matrices. */
export function isTable(kind: Kind): boolean {
  return kind === 'scores' || kind === 'points';
}

/** The first and last column, counted from 1, of a number, a label, or a range of either. A number is never a label. */
function rangeOf(part: string, labels: readonly string[]): [number, number] {
  const numbers = /^(\d+)(?:\s*[-–:]\s*(\d+))?$/.exec(part);
  if (numbers) return [Number(numbers[1]), Number(numbers[2] ?? numbers[1])];
  // Labels may hold hyphens themselves, so each place is tried in turn.
  const splits = Array.from(part.matchAll(/[-–:]/g), ({ index }) => [part.slice(0, index), part.slice(index + 1)]);
  for (const ends of [[part, part], ...splits]) {
    const [from, to] = ends.map((end) => labels.indexOf(end.trim()) + 1);
    if (from > 0 && to > 0) return [from, to];
  }
  const alike = labels.find((label) => label.toLowerCase() === part.toLowerCase());
  const advice = alike ? `Is it "${alike}"?` : 'Write columns as 1,2,5-8.';
  throw new InputError(`"${part}" is not a column's number or label, or a range of them. ${advice}`);
}

/** The columns that a list such as "1,2,5-8" or "A1-A5" names, counted from 0, in the order given. */
export function parseColumns(list: string, labels: readonly string[]): number[] {
  const columns = new Set<number>();
  for (const part of list.split(',').map((text) => text.trim())) {
    const [from, to] = rangeOf(part, labels);
    if (from > to) throw new InputError(`The range of columns ${part} runs backwards.`);
    if (from < 1 || to > labels.length) {
      throw new InputError(
        `There is no column ${from < 1 ? from : to}: the columns are numbered 1 to ${labels.length}.`,
      );
    }
    for (let column = from; column <= to; column++) {
      if (columns.has(column - 1)) throw new InputError(`Column ${column} is named twice.`);
      columns.add(column - 1);
    }
  }
  return [...columns];
}

export interface Selection {
  readonly values: Matrix;
  readonly labels: readonly string[];
  readonly rowLabels: readonly string[];
  /** The columns of the reading that were kept. */
  readonly items: number[];
}

/** Keeps the listed columns, and in a symmetric matrix the same rows. */
export function selectColumns({ kind, values, labels, rowLabels }: Reading, list: string | undefined): Selection {
  if (!list) return { values, labels, rowLabels, items: labels.map((_, j) => j) };
  const items = parseColumns(list, labels);
  const rows = isTable(kind) ? rowLabels.map((_, i) => i) : items;
  return {
    values: tabulate(rows.length, items.length, (i, j) => values.data[rows[i] * values.cols + items[j]]),
    labels: items.map((j) => labels[j]),
    rowLabels: rows.map((i) => rowLabels[i]),
    items,
  };
}
