import { type ReactElement, useState } from 'react';
import { Segmented } from '../../controls/choices.tsx';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import { ItemsPanel, PairsPanel } from '../../panels/fit/MisfitPanels.tsx';
import { ShepardPanel } from '../../panels/fit/ShepardPanel.tsx';
import { Panel, Reason } from '../../panels/Panel.tsx';

type Part = 'shepard' | 'items' | 'pairs';

const PARTS: readonly { value: Part; label: string }[] = [
  { value: 'shepard', label: 'Shepard' },
  { value: 'items', label: 'Items' },
  { value: 'pairs', label: 'Worst pairs' },
];

export function FitPanel({ map: { fit, fault }, labels }: { map: DrawnMap; labels: readonly string[] }): ReactElement {
  const [part, setPart] = useState<Part>('shepard');
  const tools = <Segmented label="Part of the fit" value={part} choices={PARTS} onChange={setPart} />;
  if (!fit) {
    return (
      <Panel name="Fit">
        <Reason>{fault ?? 'The fit is measured when the map is ready.'}</Reason>
      </Panel>
    );
  }
  const Part = { shepard: ShepardPanel, items: ItemsPanel, pairs: PairsPanel }[part];
  return <Part {...{ fit, labels, tools }} />;
}
