import { Palette } from 'lucide-react';
import type { ReactElement } from 'react';
import type { View } from '../../../state/project.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox, Segmented, Select } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { SecondTable } from '../SecondTable.tsx';
import { type Colouring, colourBy } from './use-colouring.tsx';

const OUTLINES: readonly { value: View['outline']; label: string }[] = [
  { value: 'ellipses', label: '95% ellipses' },
  { value: 'hulls', label: 'Hulls' },
  { value: 'none', label: 'No outline' },
];

function Unmatched({ where, labels }: { where: string; labels: readonly string[] }): ReactElement | null {
  return labels.length === 0 ? null : (
    <p className="flyout-prose soft">{`Not in the ${where}: ${labels.join(', ')}.`}</p>
  );
}

export function ColourMenu({ colouring }: { colouring: Colouring }): ReactElement {
  const { joined, columns = [], column, grouping, fault } = colouring;
  const { outline, centroids, dimensions } = useView();
  return (
    <Flyout
      label="Colour"
      trigger={
        <Button tone="quiet">
          <Palette /> Colour
        </Button>
      }
    >
      {columns.length > 0 && (
        <Select
          label="Colour by"
          value={column?.name ?? ''}
          choices={[...columns.map(({ name }) => ({ value: name, label: name })), { value: '', label: 'nothing' }]}
          onChange={colourBy}
        />
      )}
      {grouping && dimensions === 2 && (
        <>
          <Segmented
            label="Outline"
            value={outline}
            choices={OUTLINES}
            onChange={(value) => updateView({ outline: value })}
          />
          <Checkbox checked={centroids} onChange={(value) => updateView({ centroids: value })}>
            Mark the centroids
          </Checkbox>
        </>
      )}
      {!joined && (
        <p className={fault ? 'flyout-prose flagged' : 'flyout-prose'}>
          {fault ??
            'Colour and test groups from a second table: a row of headings, and a row for each item with its label.'}
        </p>
      )}
      <SecondTable field="metadata" noun="a table" />
      <Unmatched where="table" labels={joined?.unmatchedItems ?? []} />
      <Unmatched where="data" labels={joined?.unmatchedRows ?? []} />
    </Flyout>
  );
}
