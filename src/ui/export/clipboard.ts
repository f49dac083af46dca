import { messageOf, notify } from '../../state/notices.ts';

/** Either form may still be on its way. */
export interface Clipping {
  readonly text: string | Promise<string>;
  /** What a word processor pastes in place of the text. */
  readonly html?: string | Promise<string>;
}

function itemOf({ text, html }: Clipping): ClipboardItem {
  const blobOf = async (type: string, content: string | Promise<string>): Promise<Blob> =>
    new Blob([await content], { type });
  const rich = html === undefined ? undefined : { 'text/html': blobOf('text/html', html) };
  return new ClipboardItem({ 'text/plain': blobOf('text/plain', text), ...rich });
}

/**
 * Where there is no clipboard, as on plain HTTP, the text is offered for copying by hand.
 * Call it within the click: Safari lets the text arrive later, but not the request.
 */
export async function copy(clipping: Clipping, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.write([itemOf(clipping)]);
    notify(confirmation, 'info');
  } catch {
    await Promise.resolve(clipping.text).then(
      (copyable) =>
        notify('This browser keeps its clipboard closed. Copy the text from here.', 'warning', { copyable }),
      (error: unknown) => notify(`Nothing was copied: ${messageOf(error)}`),
    );
  }
}
