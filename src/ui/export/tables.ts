import { WRITERS } from '../../formats/write/write.ts';
import { messageOf, notify } from '../../state/notices.ts';
import { runJob } from '../../worker/client.ts';
import type { RequestOf } from '../../worker/jobs.ts';
import { copy } from './clipboard.ts';
import { saveBlob } from './save.ts';

export async function saveTable(name: string, request: RequestOf<'write'>): Promise<void> {
  try {
    saveBlob(await runJob('write', request), `conelab-${name}.${WRITERS[request.format].extension}`);
  } catch (error) {
    notify(`The table could not be written: ${messageOf(error)}`);
  }
}

export function copyTable(request: RequestOf<'write'>): void {
  const text = runJob('write', request).then((blob) => blob.text());
  void copy({ text }, `Copied as ${WRITERS[request.format].name}.`);
}
