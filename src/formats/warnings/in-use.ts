import { rowOf, transposed } from '../../linalg/matrix.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Mend } from '../../words/warning.ts';
import { briefName } from '../cases/column.ts';
import type { Reading, ReadOptions } from '../core/reading.ts';
import { listOf, roleChange, type Selection } from '../meaning/columns.ts';

/** The columns in use, which are all that a warning speaks of. */
export interface InUse extends Selection {
  readonly reading: Pick<Reading, 'kind' | 'labels' | 'table' | 'holdsCounts'>;
  readonly options: ReadOptions;
}

/** The known values of each column. */
export function columnsOf({ values }: Pick<Selection, 'values'>): Float64Array[] {
  const columns = transposed(values);
  return Array.from({ length: values.cols }, (_, j) => {
    const column = rowOf(columns, j);
    return column.some(Number.isNaN) ? column.filter((x) => !Number.isNaN(x)) : column;
  });
}

export interface Range {
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
}

export function rangeOf(values: Float64Array, isPassedOver?: (x: number) => boolean): Range {
  let [least, most, isWhole] = [Infinity, -Infinity, true];
  for (const x of values) {
    if (isPassedOver?.(x)) continue;
    if (x < least) least = x;
    if (x > most) most = x;
    isWhole &&= Number.isInteger(x);
  }
  return { least, most, isWhole };
}

export function namesOf({ labels }: Pick<Selection, 'labels'>, places: readonly number[]): string {
  return listed(places.map((j) => quoted(briefName(labels[j]))));
}

/** Short enough for a button. */
export function fewNamesOf({ labels }: Pick<Selection, 'labels'>, places: readonly number[]): string {
  const names = places
    .map((j) => briefName(labels[j]))
    .map((name) => (name.includes(' ') ? quoted(name) : name))
    .join(', ');
  return names.length <= 32 ? names : places.length === 1 ? 'it' : `these ${places.length}`;
}

/** Takes some of the columns in use out of the values. As groups, they can still colour a map. */
export function leaveOut(inUse: InUse, places: readonly number[], role: 'group' | 'unused'): Mend {
  const { reading, options, items } = inUse;
  const label = `Leave out ${fewNamesOf(inUse, places)}`;
  const gone = places.map((j) => items[j]);
  if (reading.table?.samples !== 'rows') {
    return {
      label,
      reading: {
        columns: listOf(
          items.filter((item) => !gone.includes(item)),
          reading,
        ),
      },
    };
  }
  const columns = reading.table.columns.filter(({ place }) => place !== undefined && gone.includes(place));
  return { label, reading: roleChange(reading, options, columns, role) };
}
