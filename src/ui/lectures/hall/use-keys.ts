import { useEffect, useEffectEvent } from 'react';

export interface Shortcut {
  /** Values of `KeyboardEvent.key`, letters in lower case. */
  readonly keys: readonly string[];
  readonly does: string;
  run(): void;
}

/** Whether the focused control has its own use for the key. A clicker's page keys always reach the lecture. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || key.startsWith('Page')) return false;
  if (target.closest('select, textarea, [role="dialog"], input:not([type="range"], [type="checkbox"])')) return true;
  if (key === ' ') return target.matches('button, [type="checkbox"]');
  return target.matches('[type="range"]') && /^(Arrow|Home|End)/.test(key);
}

/** A button that was clicked gives up the focus, or the next Space would press it again instead of stepping on. */
function releaseButton({ detail, target }: MouseEvent): void {
  const isByPointer = detail > 0;
  if (isByPointer && target instanceof Element && !target.closest('[role="dialog"]')) target.closest('button')?.blur();
}

export function useKeys(shortcuts: readonly Shortcut[]): void {
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = shortcuts.find(({ keys }) => keys.includes(key));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run();
  });
  useEffect(() => {
    // On the document, so that it comes before the keys of the workbench's timeline.
    document.addEventListener('keydown', onKey);
    addEventListener('click', releaseButton);
    return () => {
      document.removeEventListener('keydown', onKey);
      removeEventListener('click', releaseButton);
    };
  }, []);
}
