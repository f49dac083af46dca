import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { copy } from './clipboard.ts';

/** Text to take away. It is shown too, for copying by hand where the clipboard is refused. */
export function CopyField({ label, text }: { label: string; text: string }): ReactElement {
  const name = label.toLowerCase();
  return (
    <div className="copy-field">
      <Button onClick={() => copy({ text }, `The ${name} is copied.`)}>
        <Copy /> {`Copy ${name}`}
      </Button>
      <input className="field" aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
    </div>
  );
}
