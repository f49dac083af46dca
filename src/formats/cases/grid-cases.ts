import { type Grid, MISSING, NUMBER, WORD } from '../table/grid.ts';
import type { Frame } from '../table/labels.ts';
import type { Cell } from '../table/records.ts';
import type { Cases, Column } from './column.ts';

/** The cells of the columns that hold words. Each row is split once, and a repeated word is kept once. */
function wordColumns(grid: Grid, { rows, width }: Frame): Map<number, string[]> {
  const wordy = new Set<number>();
  for (const i of rows) for (let j = 0; j < width; j++) if (grid.sort(i, j) === WORD) wordy.add(j);
  const columns = new Map([...wordy].map((j): [number, string[]] => [j, []]));
  if (wordy.size === 0) return columns;
  const seen = new Map<string, string>();
  for (const i of rows) {
    const textAt = grid.textsAt(i);
    for (const [j, texts] of columns) {
      const text = textAt(j);
      texts.push(seen.get(text) ?? text);
      if (seen.size < 1000) seen.set(text, text);
    }
  }
  return columns;
}

/** Every column of a frame, those of labels and text too. */
export function casesOfGrid(grid: Grid, frame: Frame): Cases {
  const { rows, width, headings, labelColumn, rowLabels } = frame;
  const numeric = new Set(frame.columns);
  const words = wordColumns(grid, frame);
  const columns = Array.from({ length: width }, (_, j): Column => {
    const texts = j === labelColumn ? rowLabels : words.get(j);
    const isNumeric = numeric.has(j);
    const cell = (i: number): Cell => {
      const sort = grid.sort(rows[i], j);
      // Among words, "None" is an answer.
      const isWord = sort === WORD || (sort === MISSING && !isNumeric && /^none$/i.test(texts?.[i] ?? ''));
      return isWord && texts ? texts[i] : grid.value(rows[i], j);
    };
    const text = (i: number): string =>
      texts?.[i] ?? (grid.sort(rows[i], j) === NUMBER ? String(grid.value(rows[i], j)) : '');
    return { name: headings?.[j] ?? '', isNumeric, namesRows: j === labelColumn, cell, text };
  });
  if (rowLabels && labelColumn === undefined) {
    const text = (i: number): string => rowLabels[i];
    columns.unshift({ name: '', isNumeric: false, namesRows: true, role: 'label', cell: text, text });
  }
  const { records } = grid;
  return { columns, rows: rows.length, line: (i) => records.line(rows[i]) };
}
