import type { ReactElement } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { setReadingOption } from '../../../state/project-store.ts';
import { Segmented } from '../../controls/choices.tsx';
import type { Commit } from './Cell.tsx';
import { CellGrid } from './CellGrid.tsx';
import { CodingEditor } from './CodingEditor.tsx';

const SIDES: readonly { value: string; label: string }[] = [
  { value: 'rows', label: 'Rows' },
  { value: 'columns', label: 'Columns' },
];

/** The cells, and for a table of cases what settles their meaning: which way it lies, and the coding of its words. */
export function DataSheet({ reading, commit }: { reading: Reading; commit: Commit }): ReactElement {
  const { table, kind } = reading;
  const label = kind === 'points' ? 'Map the' : 'The cases are the';
  return (
    <div className="data-sheet">
      {table && (
        <div className="sheet-bar">
          <p className="soft">Values are solved for, a label or a time names each row, and groups colour a map.</p>
          <div className="labelled">
            <span>{label}</span>
            <Segmented
              label={label}
              value={table.samples}
              choices={SIDES}
              onChange={(side) => setReadingOption('samples', side)}
            />
          </div>
        </div>
      )}
      <div className="sheet-body">
        <CellGrid reading={reading} commit={commit} />
        {table && table.codings.length > 0 && <CodingEditor codings={table.codings} />}
      </div>
    </div>
  );
}
