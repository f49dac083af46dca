import type { Reading } from '../core/reading.ts';
import type { TableColumn } from '../core/table-shape.ts';

export type SheetColumn = Pick<TableColumn, 'name' | 'place' | 'texts'> & { readonly source?: TableColumn };

/** A reading laid out as its file was: a table with all of its columns, and the way round that it came. */
export interface Sheet {
  /** What a cell's row is called. */
  readonly rowNames: readonly string[];
  readonly columns: readonly SheetColumn[];
  /** Where the value in a row of a column is in the reading's values. */
  indexOf(row: number, place: number): number;
}

export function sheetOf({ values, labels, rowLabels, table }: Reading): Sheet {
  const isTurned = table?.samples === 'columns';
  return {
    rowNames: isTurned ? labels : rowLabels,
    columns: table?.columns.map((source) => ({ ...source, source })) ?? labels.map((name, place) => ({ name, place })),
    indexOf: (row, place) => (isTurned ? place * values.cols + row : row * values.cols + place),
  };
}
