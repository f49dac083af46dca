import { useMemo } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { listOf } from '../../../formats/meaning/columns.ts';
import { type Scale, suggestScales } from '../../../problems/reliability/scales.ts';
import { currentProject, setReadingOption, updateProject, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { listedColumns } from './item-choices.ts';

/** The project's own scales, or until it has any, those that the names suggest. */
export function useScales(): Scale[] {
  const reading = useSession((state) => state.reading);
  const stored = useProject((state) => state.project.scales);
  return useMemo(() => {
    if (!reading) return [];
    if (stored.length === 0) return suggestScales(reading.labels);
    return stored.map(({ name, columns }) => ({ name, items: [...listedColumns(columns, reading, [])] }));
  }, [reading, stored]);
}

/** The scale of exactly these columns. */
export function scaleOf(scales: readonly Scale[], columns: Iterable<number>): Scale | undefined {
  const used = new Set(columns);
  return scales.find(({ items }) => items.length === used.size && items.every((item) => used.has(item)));
}

export function storeScales(scales: readonly Scale[], reading: Reading): void {
  updateProject({ scales: scales.map(({ name, items }) => ({ name, columns: listOf(items, reading) })) });
}

/** No scale stands for all of them. The suggestions are stored from now on, so the project keeps its meaning. */
export function chooseScale(scale: Scale | undefined, scales: readonly Scale[], reading: Reading): void {
  if (currentProject().scales.length === 0) storeScales(scales, reading);
  setReadingOption('columns', scale && listOf(scale.items, reading));
}
