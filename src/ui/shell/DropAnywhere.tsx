import { type ReactElement, useEffect, useState } from 'react';
import { openData } from '../workbench/open-data.ts';

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes a file dropped, or data pasted outside a field, anywhere on the page. */
export function DropAnywhere(): ReactElement | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const over = (event: DragEvent): void => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setOver(true);
    };
    const drop = (event: DragEvent): void => {
      setOver(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void openData(file);
    };
    const paste = (event: ClipboardEvent): void => {
      if (event.target instanceof Element && event.target.closest('input:not([type=range], [type=checkbox]), textarea'))
        return;
      // A spreadsheet offers a picture of the cells too, so text comes first.
      const data = event.clipboardData?.getData('text/plain') || event.clipboardData?.files[0];
      if (data) void openData(data);
    };
    addEventListener('dragover', over, options);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setOver(false), options);
    addEventListener('drop', drop, options);
    addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);
  return isOver ? <div className="drop-veil">Drop the file to open it. It stays on this machine.</div> : null;
}
