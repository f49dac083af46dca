import './data.css';
import { FolderOpen, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { takeFile } from '../../../state/intake.ts';
import { undoReplacement, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { showSheet, useSheet } from '../../../state/sheet.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Segmented } from '../../controls/choices.tsx';
import { FileButton } from '../../controls/FileButton.tsx';
import { DataBox } from './DataBox.tsx';
import { ExampleControls, ExampleMenu } from './ExampleControls.tsx';
import { ReadingControls } from './ReadingControls.tsx';

type Form = 'text' | 'cells';

export function DataSection(): ReactElement {
  const form: Form = useSheet() ? 'cells' : 'text';
  const reading = useSession((state) => state.reading);
  const canUndo = useProject((state) => state.replaced.length > 0);
  const doubts = reading?.doubts.length ?? 0;
  const forms: { value: Form; label: string }[] = [
    { value: 'text', label: 'Text' },
    { value: 'cells', label: doubts > 0 ? `Cells ⚑ ${doubts}` : 'Cells' },
  ];
  return (
    <div className="side-section data-section">
      <div className="side-row">
        <ExampleMenu />
        <FileButton onFile={takeFile}>
          <FolderOpen /> Open
        </FileButton>
      </div>
      <div className="side-row">
        <h2>Data</h2>
        <IconButton label="Undo the last replacement" disabled={!canUndo} onClick={undoReplacement}>
          <Undo2 />
        </IconButton>
        <Segmented
          label="Show as"
          value={reading ? form : 'text'}
          choices={reading ? forms : forms.slice(0, 1)}
          onChange={(next) => showSheet(next === 'cells')}
        />
      </div>
      <DataBox />
      <ExampleControls />
      <ReadingControls />
    </div>
  );
}
