import { zipSync } from 'fflate';
import { InputError } from '../../words/input-error.ts';
import type { Context } from '../core/context.ts';
import type { Records } from '../table/records.ts';
import { gunzip, unlessDamaged, unzip } from './archive.ts';
import { chooseSheet } from './sheets.ts';

export type Container = 'zip' | 'gzip' | 'xls';

async function readWorkbook(bytes: Uint8Array, context: Context): Promise<Records> {
  const { workbookRecords } = await import('./workbook.ts');
  return workbookRecords(bytes, context);
}

/** The cells of a workbook, or the bytes of the file inside an archive such as .gz, .npz or QIIME 2's .qza. */
export async function unpack(container: Container, bytes: Uint8Array, context: Context): Promise<Records | Uint8Array> {
  if (container === 'gzip') return gunzip(bytes);
  if (container === 'xls') return readWorkbook(bytes, context);
  const files = unzip(bytes);
  if (Object.keys(files).some((path) => /^(?:xl\/workbook\.|content\.xml$)/.test(path))) {
    // Packed again without compression, so that the workbook library inflates nothing unchecked.
    return readWorkbook(
      unlessDamaged('workbook', () => zipSync(files, { level: 0 })),
      context,
    );
  }
  const paths = Object.keys(files).filter((path) => files[path].length > 0 && !/^__MACOSX|(?:^|\/)\./.test(path));
  const artefact = paths.find((path) => /^[^/]+\/data\/distance-matrix\.tsv$/.test(path));
  if (artefact) return files[artefact];
  if (paths.length === 0 || '[Content_Types].xml' in files)
    throw new InputError('This file holds no workbook and no table.');
  const largest = paths.reduce((best, path) => (files[path].length > files[best].length ? path : best));
  return files[chooseSheet(paths, largest, context)];
}
