import { tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { matchLabels } from '../text/label-text.ts';
import { occupiedSide } from './triangle.ts';

/** Labels that only count: 1, V1, [,1]. */
function isCounting(labels: readonly string[]): boolean {
  const numbers = labels.map((label) => Number(/^(?:V|X|Var|\[,?|\()?(\d+)(?:,?\]|\)|\.)?$/.exec(label)?.[1]));
  return numbers[0] <= 1 && numbers.every((x, k) => x === numbers[0] + k);
}

/** Puts each cell where its two labels say, in a matrix of all the items named. */
function placeByLabel({ values, labels = [], rowLabels = [] }: Parsed, rowOfColumn: readonly number[]): Parsed {
  const before = rowOfColumn[0] < 0 ? 1 : 0;
  const extra = labels.map((_, j) => j).filter((j) => rowOfColumn[j] < 0);
  const columnOfRow = new Map(rowOfColumn.map((i, j) => [i, j]));
  const columns = [...extra.slice(0, before), ...rowLabels.map((_, i) => columnOfRow.get(i)), ...extra.slice(before)];
  checkItems(columns.length);
  return {
    values: tabulate(columns.length, columns.length, (i, k) => {
      const j = columns[k];
      return j === undefined || i < before || i - before >= values.rows
        ? Number.NaN
        : values.data[(i - before) * values.cols + j];
    }),
    labels: columns.map((j, i) => rowLabels[i - before] ?? labels[j ?? 0]),
    isPairwise: true,
  };
}

function refuseUnmatched({ labels = [], rowLabels = [] }: Parsed, rowOfColumn: readonly number[]): never {
  const matched = new Set(rowOfColumn);
  const lacks = [
    ['row', labels.filter((_, j) => rowOfColumn[j] < 0)],
    ['column', rowLabels.filter((_, i) => !matched.has(i))],
  ] as const;
  const causes = lacks
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `no ${what} for ${listed(names.map(quoted))}`);
  throw new InputError(`The rows and the columns name mostly the same items, but there is ${causes.join(', and ')}.`);
}

/** Where rows and columns name the same items, lines them up: another order, or a triangle that omits its empty ends. */
export function matchRowsAndColumns(parsed: Parsed, { notes, options }: Context): Parsed {
  const { values, labels, rowLabels } = parsed;
  if (!labels || !rowLabels || values.rows > 2 * values.cols) return parsed;
  const [columnsCount, rowsCount] = [isCounting(labels), isCounting(rowLabels)];
  if (columnsCount && !rowsCount && values.rows > 1 && !rowLabels.some((label) => labels.includes(label))) {
    return Math.abs(values.rows - values.cols) <= 1 && (values.rows === values.cols || occupiedSide(values))
      ? { values, rowLabels }
      : parsed;
  }
  const rowOfColumn = matchLabels(labels, rowLabels);
  const matches = rowOfColumn.filter((i) => i >= 0).length;
  const isInPlace = rowOfColumn.every((i, j) => i < 0 || i === j);
  const isSquare = values.rows === values.cols;
  if (isSquare && matches === values.cols) {
    if (!isInPlace) notes.push('The columns were in another order than the rows, and were matched to them by label.');
    if (columnsCount && rowsCount)
      return {
        values,
        labels: labels[0].startsWith('[') ? undefined : labels,
        isPairwise: occupiedSide(values) !== undefined,
      };
    return isInPlace ? { values, labels: rowLabels, isPairwise: true } : placeByLabel(parsed, rowOfColumn);
  }
  const lacksEnds = matches >= Math.max(values.rows, values.cols) - 1 && !(isSquare && isInPlace && values.rows > 1);
  if (lacksEnds && (occupiedSide(values, true) || values.data.length === 1)) return placeByLabel(parsed, rowOfColumn);
  if (
    matches < values.cols / 2 ||
    (columnsCount && rowsCount) ||
    (!isSquare && options.kind === undefined && matches < values.rows / 2)
  ) {
    const isAbbreviated =
      isSquare &&
      labels.every((label, i) => rowLabels[i].toLowerCase().startsWith(label.toLowerCase().replace(/\.$/, '')));
    return isAbbreviated ? { values, labels: rowLabels, isPairwise: true } : parsed;
  }
  if (!isSquare || !isInPlace) refuseUnmatched(parsed, rowOfColumn);
  const pairs = labels.flatMap((label, j) =>
    rowOfColumn[j] < 0 ? [`row ${quoted(rowLabels[j])} is column ${quoted(label)}`] : [],
  );
  notes.push(`Some labels differ and were matched by position: ${listed(pairs)}.`);
  return { values, labels, isPairwise: true };
}
