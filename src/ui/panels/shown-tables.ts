import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Table } from '../../formats/write/table.ts';

/** A table that belongs to what is on screen rather than to the result. */
export interface ShownTable {
  readonly title: string;
  readonly table: Table;
  /** People read it, so it is rounded unless they say otherwise. */
  readonly isForReading?: boolean;
  /** A sentence on where its numbers come from, unless they are the followed method's answer. */
  readonly origin?: string;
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
