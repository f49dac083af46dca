import './verdict.css';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { useView } from '../../../state/project-store.ts';
import { leadOf, useSession } from '../../../state/session.ts';
import { cancelSolve, pauseSolve, resumeSolve, solveNow } from '../../../state/solving.ts';
import { useWarnings } from '../../../state/warnings.ts';
import { Button } from '../../controls/Button.tsx';
import { useFocusRefuge } from '../../controls/use-focus-refuge.ts';
import { SolveProgress } from './SolveProgress.tsx';
import { Standing } from './Standing.tsx';
import { Warnings } from './Warnings.tsx';
import { wordsFor } from './words.ts';

/** Cancel and Solve again are one button, so that it keeps the keyboard's focus from one to the other. */
function SolveButtons({ isBusy, wasCancelled }: { isBusy: boolean; wasCancelled: boolean }): ReactElement {
  const activity = useSession((state) => state.activity);
  const isStopping = activity === 'stopping';
  const mayRestart = activity === 'idle' && wasCancelled;
  return (
    <>
      {isBusy && (
        <Button onClick={activity === 'paused' ? resumeSolve : pauseSolve}>
          {activity === 'paused' ? 'Resume solve' : 'Pause solve'}
        </Button>
      )}
      {(isBusy || isStopping || wasCancelled) && (
        <Button aria-disabled={isStopping} onClick={isBusy ? cancelSolve : mayRestart ? solveNow : undefined}>
          {mayRestart ? 'Solve again' : 'Cancel'}
        </Button>
      )}
    </>
  );
}

/** `children` are the actions on a result. */
export function Verdict({ children }: { children: ReactNode }): ReactElement {
  const session = useSession();
  const { activity, race } = session;
  const { lead: leadId, mode } = useView();
  const { open: warnings } = useWarnings();
  const { status, finding, tone } = useMemo(() => wordsFor(session, leadId, mode), [session, leadId, mode]);
  const lead = race && leadOf(race, leadId);
  // Result waits for its one answer, and lets the other methods finish unseen.
  const watched = mode === 'result' ? lead && [lead] : race?.runs;
  const isBusy = (activity === 'solving' || activity === 'paused') && !watched?.every((run) => run.result);
  const isDoubted = warnings.length > 0;
  const { refuge, onFocus } = useFocusRefuge<HTMLParagraphElement>();
  return (
    <section aria-label="Verdict" onFocus={onFocus}>
      <div className="verdict">
        <div className="verdict-words">
          <p role="status" ref={refuge} tabIndex={-1}>
            <strong className={(tone === 'good' || tone === 'plain') && isDoubted ? 'warn' : tone}>{status}:</strong>{' '}
            {finding}
            {isDoubted && <span className="visually-hidden"> Read the warning below.</span>}
          </p>
          {isBusy ? (
            <SolveProgress runs={watched ?? []} mode={mode} />
          ) : (
            race && lead?.result && <Standing result={lead.result} run={lead} {...{ race, mode, isDoubted }} />
          )}
        </div>
        <div className="verdict-actions">
          <SolveButtons
            isBusy={isBusy}
            wasCancelled={watched?.some((run) => run.result?.status === 'cancelled') ?? false}
          />
          {children}
        </div>
      </div>
      {isDoubted && <Warnings warnings={warnings} />}
    </section>
  );
}
