import './tabs.css';
import { ChevronDown } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactElement, Suspense } from 'react';
import { updateView, useView } from '../../../state/project-store.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Reason } from '../../panels/Panel.tsx';
import type { DetailTab } from '../../problems/page.ts';

/** A drawer has no tab open until one is chosen, and can be closed again, which leaves its room to the picture. */
export function DetailTabs({
  tabs,
  isDrawer = false,
}: {
  tabs: readonly DetailTab[];
  isDrawer?: boolean;
}): ReactElement {
  const { tab } = useView();
  const open = tabs.find(({ id }) => id === tab) ?? (isDrawer ? undefined : tabs[0]);
  const panel = <Suspense fallback={<Reason>Loading…</Reason>}>{open?.panel}</Suspense>;
  if (tabs.length === 1) return <div className="detail-tabs open">{panel}</div>;
  return (
    <Tabs.Root
      className={open ? 'detail-tabs open' : 'detail-tabs'}
      value={open?.id ?? ''}
      activationMode={isDrawer ? 'manual' : 'automatic'}
      onValueChange={(id) => updateView({ tab: id })}
    >
      <div className="tab-bar">
        <Tabs.List aria-label="Details">
          {tabs.map(({ id, label }) => (
            <Tabs.Trigger key={id} value={id}>
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {isDrawer && (
          <IconButton
            label="Show the details"
            aria-expanded={open !== undefined}
            onClick={() => updateView({ tab: open ? undefined : tabs[0].id })}
          >
            <ChevronDown />
          </IconButton>
        )}
      </div>
      {open && (
        <Tabs.Content key={open.id} value={open.id} tabIndex={-1}>
          {panel}
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}
