import './verdict.css';
import type { ReactElement, ReactNode } from 'react';
import type { Status } from '../../../optimize/iterate.ts';
import { findingOf } from '../../../problems/finding.ts';
import { useView } from '../../../state/project-store.ts';
import { leadOf, openQuestions, type Session, useSession } from '../../../state/session.ts';
import { cancelSolve, pauseSolve, resumeSolve, solveNow } from '../../../state/solving.ts';
import { countOf } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { STATUS_WORDS } from '../../panels/status-words.ts';
import { KeyNumbers } from './KeyNumbers.tsx';
import { SolveProgress } from './SolveProgress.tsx';

interface Words {
  readonly status: string;
  readonly finding: string;
  readonly tone?: 'good' | 'warn' | 'bad';
}

const toneOf = (status: Status): Words['tone'] =>
  status === 'solved' ? 'good' : status === 'infeasible' ? 'bad' : 'warn';

function wordsFor({ activity, failure, race, posed }: Session, leadId: string | undefined): Words {
  if (failure?.cause === 'crash') return { status: 'Crashed', finding: failure.message, tone: 'bad' };
  if (failure && openQuestions(failure).length > 0)
    return { status: 'Unclear', finding: failure.message, tone: 'warn' };
  if (failure) return { status: 'Refused', finding: failure.message, tone: 'bad' };
  const lead = race && leadOf(race, leadId);
  if (race && lead?.result)
    return {
      status: STATUS_WORDS[lead.result.status],
      finding: findingOf(lead.result, race),
      tone: toneOf(lead.result.status),
    };
  const items = countOf(posed?.input.labels.length ?? 0, 'item');
  return {
    idle: { status: 'Ready', finding: 'the box is empty. Paste a matrix, drop a file or choose an example.' },
    reading: { status: 'Reading', finding: 'the data is being read.' },
    waiting: { status: 'Waiting', finding: 'this may take a while, so it starts when you say.' },
    solving: { status: 'Solving', finding: `${items}.` },
    paused: { status: 'Paused', finding: 'the solve goes on when you resume it.' },
    stopping: { status: 'Stopping', finding: 'the current step is being finished.' },
  }[activity];
}

/** `children` are the actions on a result. */
export function Verdict({ children }: { children: ReactNode }): ReactElement {
  const session = useSession();
  const { activity, race } = session;
  const leadId = useView().lead;
  const { status, finding, tone } = wordsFor(session, leadId);
  const lead = race && leadOf(race, leadId);
  const isRunning = activity === 'solving' || activity === 'paused';
  const isBusy = isRunning && !race?.runs.every((run) => run.result);
  const wasCancelled = activity === 'idle' && race?.runs.some((run) => run.result?.status === 'cancelled');
  return (
    <div className="verdict">
      <div className="verdict-words">
        <p role="status">
          <strong className={tone}>{status}:</strong> {finding}
        </p>
        {isBusy ? (
          <SolveProgress runs={race?.runs ?? []} />
        ) : (
          race &&
          lead?.result &&
          lead.result.status !== 'infeasible' && <KeyNumbers result={lead.result} run={lead} race={race} />
        )}
      </div>
      <div className="verdict-actions">
        {isBusy && (
          <>
            <Button onClick={activity === 'paused' ? resumeSolve : pauseSolve}>
              {activity === 'paused' ? 'Resume solve' : 'Pause solve'}
            </Button>
            <Button onClick={cancelSolve}>Cancel</Button>
          </>
        )}
        {wasCancelled && <Button onClick={solveNow}>Solve again</Button>}
        {children}
      </div>
    </div>
  );
}
