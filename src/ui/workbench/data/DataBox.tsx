import { type ClipboardEvent, type ReactElement, useMemo } from 'react';
import type { ReadOptions } from '../../../formats/core/reading.ts';
import { decodeText } from '../../../formats/read.ts';
import { BOX_CHARACTERS, takeText } from '../../../state/intake.ts';
import type { Project } from '../../../state/project.ts';
import { editText, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { looksLikeProject } from '../../../state/storage/codec.ts';
import { formatNumber } from '../../../words/numbers.ts';

const INVITATION: string =
  'Paste a matrix or a table of scores, or drop a file.\n\n      a   b   c\n  a   0   3   4\n  b   3   0   5\n  c   4   5   0';

/** Nothing for a workbook, or for text too long to edit. */
function editableText(data: Project['data'], options: ReadOptions): string | undefined {
  if (data.length > BOX_CHARACTERS) return undefined;
  if (typeof data === 'string') return data;
  try {
    return decodeText(data, options);
  } catch {
    // The reader reports the same fault, with its cause.
    return undefined;
  }
}

/** Long text is taken before the browser lays it out, which would freeze the page. */
function takeLongPaste(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain');
  if (text.length <= BOX_CHARACTERS && !looksLikeProject(text)) return;
  event.preventDefault();
  takeText(text);
}

export function DataBox(): ReactElement {
  const data = useProject((state) => state.project.data);
  const name = useProject((state) => state.project.name);
  const options = useProject((state) => state.project.reading);
  const isRefused = useSession((state) => state.failure?.cause === 'refusal');
  const text = useMemo(() => editableText(data, options), [data, options]);
  const size = data.length < 1e6 ? `${Math.ceil(data.length / 1000)} kB` : `${formatNumber(data.length / 1e6, 3)} MB`;
  const held = `${name ?? 'Your text'} (${size}) is loaded. See it under Cells, or paste here to replace it.`;
  return (
    <textarea
      className="field data-box"
      aria-label="Data"
      aria-invalid={isRefused}
      wrap={text ? 'off' : 'soft'}
      spellCheck={false}
      autoCapitalize="off"
      value={text ?? ''}
      placeholder={text === undefined ? held : INVITATION}
      onPaste={takeLongPaste}
      onChange={({ target }) => editText(target.value)}
    />
  );
}
