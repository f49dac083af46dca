import type { Status } from '../../../optimize/iterate.ts';
import { findingOf } from '../../../problems/finding.ts';
import type { Mode } from '../../../state/project.ts';
import { leadOf, openQuestions, type Session } from '../../../state/session.ts';
import { countOf } from '../../../words/numbers.ts';
import { STATUS_WORDS } from '../../panels/status-words.ts';
import { PAGES } from '../../problems/registry.ts';

interface Words {
  readonly status: string;
  readonly finding: string;
  readonly tone?: 'good' | 'plain' | 'warn' | 'bad';
}

/** An answer that has settled without a proof is ordinary, and keeps amber for doubts. */
const TONES: Partial<Record<Status, Words['tone']>> = {
  solved: 'good',
  'local-minimum': 'plain',
  feasible: 'plain',
  infeasible: 'bad',
};

export function wordsFor({ activity, failure, race, posed }: Session, leadId: string | undefined, mode: Mode): Words {
  if (failure?.cause === 'crash') return { status: 'Crashed', finding: failure.message, tone: 'bad' };
  if (failure && openQuestions(failure).length > 0)
    return { status: 'Unclear', finding: failure.message, tone: 'warn' };
  if (failure) return { status: 'Refused', finding: failure.message, tone: 'bad' };
  const result = race && leadOf(race, leadId).result;
  if (race && result) {
    const headline = mode === 'result' ? PAGES[race.problem].headline?.(result, race) : undefined;
    return {
      // Outside optimisation, “feasible” says nothing of an answer.
      status: mode === 'result' && result.status === 'feasible' ? 'Computed' : STATUS_WORDS[result.status],
      finding: headline ?? findingOf(result, race),
      tone: TONES[result.status] ?? 'warn',
    };
  }
  const items = countOf(posed?.input.labels.length ?? 0, 'item');
  return {
    idle: { status: 'Ready', finding: 'paste a matrix, drop a file or choose an example.' },
    reading: { status: 'Reading', finding: 'the data is being read.' },
    waiting: { status: 'Waiting', finding: 'this may take a while, so it starts when you say.' },
    solving: { status: 'Solving', finding: `${items}.` },
    paused: { status: 'Paused', finding: 'the solve goes on when you resume it.' },
    stopping: { status: 'Stopping', finding: 'the current step is being finished.' },
  }[activity];
}
