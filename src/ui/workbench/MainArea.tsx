import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { useView } from '../../state/project-store.ts';
import { leadOf, useSession } from '../../state/session.ts';
import { useSheet } from '../../state/sheet.ts';
import type { Solve } from '../problems/page.ts';
import { PAGES } from '../problems/registry.ts';
import { Board } from './board/Board.tsx';
import { DataSheet } from './data/DataSheet.tsx';
import { Interlude } from './Interlude.tsx';

function useSolve(): Solve | undefined {
  const race = useSession((state) => state.race);
  const { mode, lead: leadId } = useView();
  return useMemo(() => {
    // The laboratory's plots have no axes until some run has a step.
    if (!race || (mode === 'methods' && !race.runs.some(({ result, frames }) => result || frames.length > 0)))
      return undefined;
    const lead = leadOf(race, leadId);
    return { mode, lead, race: mode === 'result' ? { ...race, runs: [lead] } : race, answer: lead.result?.answer };
  }, [race, leadId, mode]);
}

/** With no feasible point there are no runs to show: only the cause, and the ways out. */
function Infeasible(solve: Solve): ReactElement {
  const { Remedies } = PAGES[solve.race.problem];
  return (
    <div className="page-message">
      {solve.lead.result?.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {Remedies && <Remedies {...solve} />}
    </div>
  );
}

/** What stands under the verdict: the cells if they are open, or else the board, or the reason that there is none. */
export function MainArea(): ReactElement {
  const solve = useSolve();
  const reading = useSession((state) => state.reading);
  const isSheetOpen = useSheet();
  // The board is much to mount, so it comes in slices, after the task that brought the first frame.
  const isMounted = useDeferredValue(solve !== undefined);
  if (isSheetOpen && reading)
    return (
      <div className="sheet">
        <DataSheet reading={reading} commit="typing" />
      </div>
    );
  if (!solve || !isMounted) return <Interlude />;
  return solve.lead.result?.status === 'infeasible' && !PAGES[solve.race.problem].keepsBoard?.(solve) ? (
    <Infeasible {...solve} />
  ) : (
    <Board key={solve.race.problem} {...solve} />
  );
}
