import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkBytes } from '../core/limits.ts';
import { gunzip } from './gzip.ts';
import { readSav } from './sav.ts';
import { chooseSheet } from './sheets.ts';
import { unzip } from './zip.ts';

export type Container = 'zip' | 'gzip' | 'xls' | 'sav';

function fileToRead(files: ReadonlyMap<string, Uint8Array>, context: Context): string {
  const sizeOf = (path: string): number => files.get(path)?.length ?? 0;
  const paths = [...files.keys()].filter((path) => sizeOf(path) > 0 && !/^__MACOSX|(?:^|\/)\./.test(path));
  if (files.has('[Content_Types].xml'))
    throw new InputError('This is a Word or PowerPoint document. Open it, copy the table, and paste it here.');
  if (files.has('Index/Document.iwa')) throw new InputError('This is a Numbers document. Export it to Excel or CSV.');
  if (paths.some((path) => /^outputViewer\d+.*\.xml$/.test(path)))
    throw new InputError('This is an SPSS output file. Open it, copy the table, and paste it here.');
  if (paths.length === 0) throw new InputError('This archive is empty.');
  const isArtefact = paths.some((path) => /^[^/]+\/metadata\.yaml$/.test(path));
  const data = paths.filter((path) => isArtefact && /^[^/]+\/data\//.test(path));
  const candidates = data.length > 0 ? data : paths;
  const largest = candidates.reduce((best, path) => (sizeOf(path) > sizeOf(best) ? path : best));
  if (data.length > 0)
    context.notes.push(`Of the QIIME 2 artefact, only ${quoted(largest.replace(/^[^/]+\//, ''))} was read.`);
  return data.length > 0 ? largest : chooseSheet(paths, largest, context, 'File');
}

/** What a workbook or an SPSS file holds, or the bytes of the file inside an archive such as .gz, .npz or .qza. */
export async function unpack(container: Container, bytes: Uint8Array, context: Context): Promise<Parsed | Uint8Array> {
  if (container === 'gzip') return gunzip(bytes, 'The gzip file', (size) => checkBytes(size, 'Unpacked, the file'));
  if (container === 'sav') return readSav(bytes, context);
  const files = container === 'zip' ? unzip(bytes) : undefined;
  if (files && ![...files.keys()].some((path) => /^(?:xl\/workbook\.|content\.xml$)/.test(path)))
    return files.get(fileToRead(files, context)) as Uint8Array;
  const { readWorkbook } = await import('./workbook.ts');
  return readWorkbook(files ?? bytes, context);
}
