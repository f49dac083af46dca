import type { ReactElement } from 'react';
import { seek } from '../../state/playhead.ts';
import type { Mode } from '../../state/project.ts';
import { updateView, useView } from '../../state/project-store.ts';
import { showSheet } from '../../state/sheet.ts';
import { Segmented } from '../controls/choices.tsx';

const MODES: readonly { value: Mode; label: string }[] = [
  { value: 'result', label: 'Result' },
  { value: 'methods', label: 'Methods' },
];

function show(mode: Mode): void {
  // Result has no timeline, so it must not be left on a step along the way.
  if (mode === 'result') seek(Infinity);
  showSheet(false);
  updateView({ mode });
}

export function ViewSwitch(): ReactElement {
  return <Segmented label="Workbench view" value={useView().mode} choices={MODES} onChange={show} />;
}
