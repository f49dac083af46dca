import './data.css';
import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSession } from '../../../state/session.ts';
import { showSheet, useSheet } from '../../../state/sheet.ts';
import { Segmented } from '../../controls/choices.tsx';
import { FileButton } from '../../controls/FileButton.tsx';
import { openData } from '../open-data.ts';
import { DataBox } from './DataBox.tsx';
import { ExampleControls, ExampleMenu } from './ExampleControls.tsx';
import { History } from './History.tsx';
import { ReadingControls } from './ReadingControls.tsx';

type Form = 'text' | 'cells';

export function DataSection(): ReactElement {
  const form: Form = useSheet() ? 'cells' : 'text';
  const reading = useSession((state) => state.reading);
  // Gaps are ordinary, and a note counts them.
  const doubts = reading?.doubts.filter(({ reason }) => reason !== 'Missing').length ?? 0;
  const forms: { value: Form; label: string }[] = [
    { value: 'text', label: 'Text' },
    { value: 'cells', label: doubts > 0 ? `Cells ⚑ ${doubts}` : 'Cells' },
  ];
  return (
    <div className="side-section data-section">
      <div className="side-row">
        <ExampleMenu />
        <FileButton onFile={openData}>
          <FolderOpen /> Open
        </FileButton>
      </div>
      <div className="side-row">
        <h2>Data</h2>
        <History />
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
