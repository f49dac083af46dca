import { FolderOpen } from 'lucide-react';
import { type ClipboardEvent, type ReactElement, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { openData } from '../workbench/open-data.ts';

function takePaste(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain');
  if (!text) return;
  event.preventDefault();
  void openData(text);
}

/** The address's fragment is the route, so a link within the page scrolls by hand. */
function scrollTo(id: string): void {
  document.getElementById(id)?.focus({ preventScroll: true });
  document.getElementById(id)?.scrollIntoView();
}

/** A paste into the empty box opens the workbench at once. Typed text waits until it is finished. */
export function WaysIn(): ReactElement {
  const [typed, setTyped] = useState('');
  const isTyping = typed.trim() !== '';
  return (
    <div className="opening-ways">
      <textarea
        className="field"
        aria-label="Data"
        rows={isTyping ? 4 : 2}
        spellCheck={false}
        placeholder="Paste distances, correlations or test scores here. They stay on this machine."
        value={typed}
        onPaste={isTyping ? undefined : takePaste}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div className="opening-buttons">
        {isTyping ? (
          <Button tone="primary" onClick={() => openData(typed)}>
            Solve
          </Button>
        ) : (
          <FileButton onFile={openData}>
            <FolderOpen /> Open a file
          </FileButton>
        )}
        <Button onClick={() => scrollTo('examples')}>Examples</Button>
        <Button onClick={() => scrollTo('lectures')}>Lectures</Button>
      </div>
    </div>
  );
}
