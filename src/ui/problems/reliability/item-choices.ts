import { parseColumns } from '../../../formats/meaning/columns.ts';
import { InputError } from '../../../words/input-error.ts';

/** The columns that an option lists, counted from 0; `otherwise` if it lists none, or none that exist. */
export function listedColumns(
  list: string | undefined,
  labels: readonly string[],
  otherwise: readonly number[],
): Set<number> {
  try {
    return new Set(list ? parseColumns(list, labels) : otherwise);
  } catch (error) {
    if (error instanceof InputError) return new Set(otherwise);
    throw error;
  }
}

/** The list with one column put in or taken out, as "1,2,5-8"; nothing if that leaves it empty. */
export function toggledList(columns: ReadonlySet<number>, column: number): string | undefined {
  const next = new Set(columns);
  if (!next.delete(column)) next.add(column);
  const runs: [number, number][] = [];
  for (const kept of [...next].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === kept) last[1]++;
    else runs.push([kept + 1, kept + 1]);
  }
  return runs.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)).join(',') || undefined;
}
