import type { ReactNode } from 'react';
import type { FilledPair } from '../../../problems/map/fit.ts';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import { ItemsPanel, PairsPanel } from '../../panels/fit/MisfitPanels.tsx';
import { ShepardPanel } from '../../panels/fit/ShepardPanel.tsx';
import { Panel, Reason } from '../../panels/Panel.tsx';
import type { DetailTab } from '../page.ts';

interface FitOptions {
  readonly labels: readonly string[];
  readonly isOrdinal?: boolean;
  readonly tools?: ReactNode;
  leaveOut?(pair: FilledPair): void;
}

export function notReady(fault: string | undefined): ReactNode {
  return (
    <Panel name="Fit">
      <Reason>{fault ?? 'The fit is measured when the map is ready.'}</Reason>
    </Panel>
  );
}

export const FIT_PARTS = [
  { id: 'shepard', label: 'Shepard', Part: ShepardPanel },
  { id: 'pairs', label: 'Pairs', Part: PairsPanel },
  { id: 'items', label: 'Items', Part: ItemsPanel },
] as const;

export function fitTabs({ fit, fault }: DrawnMap, options: FitOptions): DetailTab[] {
  return FIT_PARTS.map(({ id, label, Part }) => ({
    id,
    label,
    panel: fit ? <Part fit={fit} {...options} /> : notReady(fault),
  }));
}
