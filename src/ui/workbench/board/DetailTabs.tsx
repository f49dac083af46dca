import './tabs.css';
import { Tabs } from 'radix-ui';
import { type ReactElement, Suspense } from 'react';
import { updateView, useView } from '../../../state/project-store.ts';
import { Reason } from '../../panels/Panel.tsx';
import type { DetailTab } from '../../problems/page.ts';

export function DetailTabs({ tabs }: { tabs: readonly DetailTab[] }): ReactElement {
  const { tab } = useView();
  const open = tabs.find(({ id }) => id === tab) ?? tabs[0];
  return (
    <Tabs.Root className="detail-tabs" value={open.id} onValueChange={(id) => updateView({ tab: id })}>
      <Tabs.List aria-label="Details">
        {tabs.map(({ id, label }) => (
          <Tabs.Trigger key={id} value={id}>
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content key={open.id} value={open.id} tabIndex={-1}>
        <Suspense fallback={<Reason>Loading…</Reason>}>{open.panel}</Suspense>
      </Tabs.Content>
    </Tabs.Root>
  );
}
