import { range } from 'd3-array';
import { useRef, useState } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { columnsNamed, listOf } from '../../../formats/meaning/columns.ts';
import { suggestScales } from '../../../problems/reliability/scales.ts';
import { setReadingOption, useProject } from '../../../state/project-store.ts';
import { InputError } from '../../../words/input-error.ts';

/** The columns that an option lists, counted from 0; `otherwise` if it lists none, or none that exist. */
export function listedColumns(list: string | undefined, reading: Reading, otherwise: readonly number[]): Set<number> {
  try {
    return new Set(list ? columnsNamed(list, reading) : otherwise);
  } catch (error) {
    if (error instanceof InputError) return new Set(otherwise);
    throw error;
  }
}

function switched(columns: ReadonlySet<number>, some: readonly number[], isOn: boolean): number[] {
  const next = new Set(columns);
  for (const column of some) next[isOn ? 'add' : 'delete'](column);
  return [...next].sort((a, b) => a - b);
}

export interface ItemChoices {
  readonly used: ReadonlySet<number>;
  readonly reversed: ReadonlySet<number>;
  /** Fewer than two are ticked, so the last choice of two or more is still the one solved. */
  readonly isDraft: boolean;
  use(columns: readonly number[]): void;
  /** With Shift, all from the last click in the same column to this one. */
  tick(box: 'used' | 'reversed', column: number, isOn: boolean, isShifted: boolean): void;
  /** Reverses these, or turns them back. */
  turn(columns: readonly number[]): void;
}

export function useItemChoices(reading: Reading): ItemChoices {
  const options = useProject((state) => state.project.reading);
  const [draft, setDraft] = useState<{ columns: readonly number[]; over?: string }>();
  const anchors = useRef<{ used?: number; reversed?: number }>({});
  const all = range(reading.labels.length);
  const isDraft = draft !== undefined && draft.over === options.columns;
  if (draft && !isDraft) setDraft(undefined);
  const used = isDraft ? new Set(draft.columns) : listedColumns(options.columns, reading, all);
  const reversed = listedColumns(options.reversed, reading, []);

  const use = (columns: readonly number[]): void => {
    setDraft(columns.length < 2 ? { columns, over: options.columns } : undefined);
    if (columns.length < 2) return;
    // In a questionnaire no list stands for scale by scale, so one total of all the columns needs its list.
    const needsList = columns.length < all.length || suggestScales(reading.labels).length > 1;
    setReadingOption('columns', needsList ? listOf(columns, reading) : undefined);
  };
  const reverse = (columns: readonly number[]): void =>
    setReadingOption('reversed', listOf(columns, reading) || undefined);
  return {
    used,
    reversed,
    isDraft,
    use,
    tick(box, column, isOn, isShifted): void {
      const from = isShifted ? (anchors.current[box] ?? column) : column;
      const span = range(Math.min(from, column), Math.max(from, column) + 1);
      anchors.current[box] = column;
      if (box === 'used') use(switched(used, span, isOn));
      else
        reverse(
          switched(
            reversed,
            span.filter((each) => used.has(each)),
            isOn,
          ),
        );
    },
    turn: (columns) => reverse(all.filter((column) => reversed.has(column) !== columns.includes(column))),
  };
}
