import { type ReactNode, useState } from 'react';
import { Segmented } from '../../controls/choices.tsx';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import { FIT_PARTS, fitTabs } from '../map/fit-tabs.tsx';

/** Result's three tabs as one, since Methods has many others. */
export function FitPanel({ map, labels }: { map: DrawnMap; labels: readonly string[] }): ReactNode {
  const [part, setPart] = useState<string>(FIT_PARTS[0].id);
  const choices = FIT_PARTS.map(({ id, label }) => ({ value: id, label }));
  const tools = <Segmented label="Part of the fit" value={part} choices={choices} onChange={setPart} />;
  return fitTabs(map, { labels, tools }).find(({ id }) => id === part)?.panel;
}
