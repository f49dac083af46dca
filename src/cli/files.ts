import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkBytes } from '../formats/core/limits.ts';
import type { Table } from '../formats/write/table.ts';
import type { Writer } from '../formats/write/write.ts';
import { InputError } from '../words/input-error.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EEXIST: 'a file has that name',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EACCES: 'permission is denied',
};

function fileError(action: string, path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code ? new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? code}.`) : error;
}

/** The bytes of a file, or of standard input for "-". */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== '-') checkBytes((await stat(path)).size);
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += chunk.length;
      checkBytes(size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
  return Buffer.concat(chunks);
}

/** Writes to standard output at the pace of its reader, and stops if that reader leaves. */
export async function print(pieces: Iterable<string>): Promise<void> {
  try {
    for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError('make the folder', folder, error);
  });
}

/** Returns the file's path. */
export async function saveTable(folder: string, table: Table, writer: Writer): Promise<string> {
  const path = join(folder, `${table.id}.${writer.extension}`);
  await writeFile(path, await writer.pieces(table)).catch((error: unknown) => {
    throw fileError('write', path, error);
  });
  return path;
}
