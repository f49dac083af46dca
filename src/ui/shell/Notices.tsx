import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useNotices } from '../../state/notices.ts';
import { Button, IconButton } from '../controls/Button.tsx';

/** The text is then one keystroke from being copied. */
function selectAll(box: HTMLTextAreaElement | null): void {
  box?.focus();
  box?.select();
}

export function Notices(): ReactElement {
  return (
    <aside className="notices" aria-live="polite" aria-label="Messages">
      {useNotices().map(({ tone, text, action, copyable }) => (
        <div key={text} className={`notice ${tone}`}>
          <div>
            <p>{text}</p>
            {copyable !== undefined && (
              <textarea
                key={copyable}
                ref={selectAll}
                className="field"
                aria-label="Text to copy"
                readOnly
                rows={4}
                wrap="off"
                value={copyable}
              />
            )}
          </div>
          {action && (
            <Button
              onClick={() => {
                dismiss(text);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton label="Dismiss" onClick={() => dismiss(text)}>
            <X />
          </IconButton>
        </div>
      ))}
    </aside>
  );
}
