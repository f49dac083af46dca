import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Table } from '../../formats/write/table.ts';

/** A table that belongs to what is on screen rather than to the result. */
export interface ShownTable {
  readonly title: string;
  readonly table: Table;
}

/** The export menu offers these first. */
export const useShownTables: UseBoundStore<StoreApi<readonly ShownTable[]>> = create<readonly ShownTable[]>(() => []);

/** A panel offers the very numbers that it draws, for as long as it draws them. Memoise `shown`. */
export function useOffer(shown: ShownTable | undefined): void {
  useEffect(() => {
    if (!shown) return undefined;
    useShownTables.setState((tables) => [...tables, shown], true);
    return () => useShownTables.setState((tables) => tables.filter((other) => other !== shown), true);
  }, [shown]);
}
