import { useMemo } from 'react';
import type { GroupTest } from '../../../problems/map/groups/test-groups.ts';
import { groupTable } from '../../../problems/map/output.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import type { Colouring } from '../embedding/use-colouring.tsx';
import { useOffer } from '../shown-tables.ts';

const ORIGIN: string = 'From permutations of your distances, not of the map.';

export interface TestedGroups {
  readonly test?: GroupTest;
  readonly fault?: string;
}

/** The tests of the groups that colour the map. Nothing if it has none. */
export function useGroups(
  { input }: Race,
  lead: RunRecord,
  { grouping: column }: Colouring,
  isSquared: boolean,
): TestedGroups | undefined {
  const { seed, leaveOut } = lead.options;
  const request = useMemo(
    () => column && { input, isSquared, column, options: { seed, leaveOut } },
    [input, isSquared, column, seed, leaveOut],
  );
  const { value: test, failure } = useJob('groupTest', request);
  useOffer(
    useMemo(
      () =>
        test && {
          title: `Tests of the groups by ${test.by}`,
          table: groupTable(test).build(),
          isForReading: true,
          origin: ORIGIN,
        },
      [test],
    ),
  );
  return column && { test, fault: failure?.message };
}
