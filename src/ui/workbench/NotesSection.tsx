import type { ReactElement } from 'react';
import { findExample } from '../../examples/catalogue.ts';
import { useProject } from '../../state/project-store.ts';
import { useSession } from '../../state/session.ts';

/** All that the reader and the methods have to say, in one place. */
function useNotes(): string[] {
  const { reading, posed, race } = useSession();
  const ofRuns =
    race?.runs.flatMap((run) => (run.result?.status === 'infeasible' ? [] : (run.result?.notes ?? []))) ?? [];
  return [...new Set([...(reading?.notes ?? []), ...(posed?.notes ?? []), ...ofRuns])];
}

export function NotesSection(): ReactElement | null {
  const notes = useNotes();
  const example = findExample(useProject((state) => state.project.example?.id));
  const problem = useProject((state) => state.project.problem);
  const name = useProject((state) => state.project.name);
  if (notes.length === 0 && !example && !name) return null;
  return (
    <ul className="side-notes" aria-label="Notes">
      {example && (
        <li>
          <span className="example-notice">{problem === example.problem && example.notice}</span>{' '}
          <cite>{`${example.credit}.`}</cite>
        </li>
      )}
      {name && (
        <li>
          <cite>{name}</cite>
        </li>
      )}
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}
