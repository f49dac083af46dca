import type { Reading } from '../../../formats/core/reading.ts';
import { columnsNamed, listOf } from '../../../formats/meaning/columns.ts';
import { InputError } from '../../../words/input-error.ts';

/** The columns that an option lists, counted from 0; `otherwise` if it lists none, or none that exist. */
export function listedColumns(
  list: string | undefined,
  reading: Pick<Reading, 'labels' | 'table'>,
  otherwise: readonly number[],
): Set<number> {
  try {
    return new Set(list ? columnsNamed(list, reading) : otherwise);
  } catch (error) {
    if (error instanceof InputError) return new Set(otherwise);
    throw error;
  }
}

/** The list with one column put in or taken out, as "1,2,5-8"; nothing if that leaves it empty. */
export function toggledList(
  columns: ReadonlySet<number>,
  column: number,
  reading: Pick<Reading, 'labels' | 'table'>,
): string | undefined {
  const next = new Set(columns);
  if (!next.delete(column)) next.add(column);
  return (
    listOf(
      [...next].sort((a, b) => a - b),
      reading,
    ) || undefined
  );
}
