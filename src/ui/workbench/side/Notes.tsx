import type { ReactElement } from 'react';
import { findExample } from '../../../examples/catalogue.ts';
import { useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { setAccepted, useWarnings } from '../../../state/warnings.ts';

/** Where the data came from. */
export function Source(): ReactElement | null {
  const example = findExample(useProject((state) => state.project.example?.id));
  const problem = useProject((state) => state.project.problem);
  const name = useProject((state) => state.project.name);
  if (!example && !name) return null;
  return (
    <p className="side-notes">
      {example && problem === example.problem && <span className="example-notice">{`${example.notice} `}</span>}
      <cite>{[example && `${example.credit}.`, name].filter(Boolean).join(' ')}</cite>
    </p>
  );
}

/** What the reader and the methods did, and the warnings that were accepted. */
export function Notes(): ReactElement | null {
  const { reading, posed, race } = useSession();
  const { accepted } = useWarnings();
  const ofRuns =
    race?.runs.flatMap((run) => (run.result?.status === 'infeasible' ? [] : (run.result?.notes ?? []))) ?? [];
  const notes = [...new Set([...(reading?.notes ?? []), ...(posed?.notes ?? []), ...ofRuns])];
  if (notes.length + accepted.length === 0) return null;
  return (
    <ul className="side-section side-notes notes-section" aria-label="Notes">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
      {accepted.map((warning) => (
        <li key={warning.id}>
          {`Accepted: ${warning.text} `}
          <button type="button" className="text-button link" onClick={() => setAccepted(warning, false)}>
            Warn again
          </button>
        </li>
      ))}
    </ul>
  );
}
