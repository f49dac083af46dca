import { Redo2, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { redo, undo, useProject } from '../../../state/project-store.ts';
import { IconButton } from '../../controls/Button.tsx';

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes; on a Mac, with ⌘. */
export function historyStep(
  event: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>,
): typeof undo | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? redo : undo;
  return key === 'y' && event.ctrlKey ? redo : undefined;
}

/** Fields that do not hold the data keep the browser's own undo. */
function onKeyDown(event: KeyboardEvent): void {
  const hasOwnUndo = (event.target as Element).matches?.('input.field, textarea:not(.data-box), [role=dialog] *');
  if (!hasOwnUndo && !event.defaultPrevented && historyStep(event)?.()) event.preventDefault();
}

export function History(): ReactElement {
  const canUndo = useProject((state) => state.replaced.length > 0);
  const canRedo = useProject((state) => state.undone.length > 0);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <IconButton label="Undo" aria-keyshortcuts="Control+Z" disabled={!canUndo} onClick={undo}>
        <Undo2 />
      </IconButton>
      <IconButton label="Redo" aria-keyshortcuts="Control+Shift+Z" disabled={!canRedo} onClick={redo}>
        <Redo2 />
      </IconButton>
    </>
  );
}
