import type { Reading, ReadOptions } from '../../../formats/core/reading.ts';
import { rewritten } from '../../../formats/write/rewrite.ts';
import { copyOf, type Matrix } from '../../../linalg/matrix.ts';
import { currentProject, keepForUndo, updateProject } from '../../../state/project-store.ts';

export const MOST_EDITABLE_CELLS: number = 10_000;

/** The latest edit, which the reading may not have caught up with. */
let written: { text: string; options: ReadOptions; values: Matrix } | undefined;

/** Sets a value, and its mirror image, by writing the data again as CSV. Each new edit can be undone. */
export function editCell(reading: Reading, at: number, value: number, isNewEdit: boolean): void {
  const { data, reading: given } = currentProject();
  const earlier = written?.text === data && written.options === given ? written : undefined;
  if (isNewEdit) keepForUndo();
  const values = copyOf(earlier?.values ?? reading.values);
  values.data[at] = value;
  if (!reading.table) values.data[(at % values.cols) * values.cols + Math.floor(at / values.cols)] = value;
  const { text, optionsFor } = rewritten({ ...reading, values }, at);
  const options = earlier?.options ?? optionsFor(given);
  written = { text, options, values };
  updateProject({ data: text, example: undefined, reading: options as Record<string, string> });
}
