import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { type SecondField, setSecondTable, takeSecondFile } from '../../state/intake.ts';
import { useProject } from '../../state/project-store.ts';
import { Button } from '../controls/Button.tsx';
import { FileButton } from '../controls/FileButton.tsx';

/** Opens, pastes or removes a table that goes with the data. */
export function SecondTable({ field, noun }: { field: SecondField; noun: string }): ReactElement {
  const isThere = useProject((state) => state.project[field] !== undefined);
  return (
    <div className="side-row">
      <FileButton onFile={(file) => takeSecondFile(field, file)}>
        <FolderOpen /> {`Open ${noun}`}
      </FileButton>
      <input
        className="field"
        size={14}
        aria-label={`Paste ${noun}`}
        placeholder="or paste here"
        onPaste={(event) => {
          event.preventDefault();
          setSecondTable(field, { name: 'pasted table', text: event.clipboardData.getData('text/plain') });
        }}
      />
      {isThere && <Button onClick={() => setSecondTable(field, undefined)}>Remove</Button>}
    </div>
  );
}
