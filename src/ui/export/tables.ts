import { WRITERS, type WriteFormat } from '../../formats/write/write.ts';
import { messageOf, notify } from '../../state/notices.ts';
import { runJob } from '../../worker/client.ts';
import type { TableRequest } from '../../worker/jobs/write.ts';
import { copy } from './clipboard.ts';
import { saveBlob } from './save.ts';

export async function saveTable(name: string, request: TableRequest & { format: WriteFormat }): Promise<void> {
  try {
    saveBlob(await runJob('write', request), `conelab-${name}.${WRITERS[request.format].extension}`);
  } catch (error) {
    notify(`The table could not be written: ${messageOf(error)}`);
  }
}

async function textOf(request: TableRequest, format: WriteFormat): Promise<string> {
  return (await runJob('write', { ...request, format })).text();
}

export function copyCode(request: TableRequest, format: WriteFormat): void {
  void copy({ text: textOf(request, format) }, `Copied as ${WRITERS[format].name}.`);
}

/** For a spreadsheet or a word processor, each of which takes the form that suits it. */
export function copyTable(request: TableRequest): void {
  const html = textOf(request, 'html');
  // Where the formatted table is refused, the reason is given rather than the plain text.
  const text = html.then(() => textOf(request, 'tsv'));
  void copy({ text, html }, 'Copied. Paste it into a spreadsheet or a document.');
}
