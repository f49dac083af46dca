import { range } from 'd3-array';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useProject } from '../../../state/project-store.ts';

export type Cell = readonly [row: number, column: number];

/** The entries between any of `rows` and any of `columns`, by their places in the solver's input. */
export interface CellSelection {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Where a rectangle began, and where it ends now. */
  readonly corners?: readonly [Cell, Cell];
  /** Set where it was made by picking names. */
  readonly items?: readonly number[];
}

export const useCellSelection: UseBoundStore<StoreApi<CellSelection | undefined>> = create<CellSelection | undefined>(
  () => undefined,
);

export function clearCells(): void {
  useCellSelection.setState(undefined, true);
}

useProject.subscribe(({ edition, project }, old) => {
  if (edition !== old.edition || project.reading !== old.project.reading || project.data !== old.project.data)
    clearCells();
});

export function selectRectangle(from: Cell, to: Cell = from): void {
  const [rows, columns] = [0, 1].map((k) => range(Math.min(from[k], to[k]), Math.max(from[k], to[k]) + 1));
  useCellSelection.setState({ rows, columns, corners: [from, to] }, true);
}

/** One name selects all of that item's entries, and several select the entries among them. */
export function toggleItem(item: number, n: number): void {
  const before = useCellSelection.getState()?.items ?? [];
  const items = before.includes(item)
    ? before.filter((other) => other !== item)
    : [...before, item].sort((a, b) => a - b);
  if (items.length === 0) clearCells();
  else useCellSelection.setState({ rows: items, columns: items.length > 1 ? items : range(n), items }, true);
}
