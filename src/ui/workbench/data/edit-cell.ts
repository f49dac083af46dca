import type { Reading } from '../../../formats/core/reading.ts';
import { isTable } from '../../../formats/meaning/columns.ts';
import { writeTable } from '../../../formats/write/write.ts';
import { copyOf, type Matrix } from '../../../linalg/matrix.ts';
import { currentProject, keepForUndo, updateProject } from '../../../state/project-store.ts';

export const MOST_EDITABLE_CELLS: number = 10_000;

/** The options that are about the values, not about how the text was laid out. */
const LASTING_OPTIONS: readonly string[] = ['columns', 'reversed', 'missing', 'conversion', 'metric', 'asymmetry'];

/** The latest edit, which the reading may not have caught up with. */
let written: { text: string; values: Matrix } | undefined;

/** Sets a cell, and its mirror image, by writing the data again as CSV. Each new edit can be undone. */
export function editCell(
  { kind, values, labels, rowLabels }: Reading,
  row: number,
  column: number,
  value: number,
  isNewEdit: boolean,
): void {
  const project = currentProject();
  const earlier = written?.text === project.data ? written.values : undefined;
  if (isNewEdit) keepForUndo();
  const edited = copyOf(earlier ?? values);
  edited.data[row * values.cols + column] = value;
  if (!isTable(kind)) edited.data[column * values.cols + row] = value;
  written = { text: writeTable({ id: 'data', labels, rowLabels, values: edited }, 'csv'), values: edited };
  const lasting = Object.entries(project.reading).filter(([option]) => LASTING_OPTIONS.includes(option));
  updateProject({
    data: written.text,
    example: undefined,
    reading: { ...Object.fromEntries(lasting), kind, labels: 'both' },
  });
}
