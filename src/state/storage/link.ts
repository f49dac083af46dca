import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { unlessDamaged } from '../../formats/binary/damage.ts';
import { gunzip } from '../../formats/binary/gzip.ts';
import { InputError } from '../../words/input-error.ts';
import type { Project } from '../project.ts';
import { fromBase64, fromProjectText, toBase64, toProjectText } from './codec.ts';

/** Longer addresses are cut by mail and chat programs. */
const MAX_PAYLOAD_CHARACTERS: number = 30_000;
const MAX_INFLATED_BYTES: number = 4_000_000;

/** What follows `#/workbench?p=`, or nothing if the project is too large for a link. */
export function toLinkPayload(project: Project): string | undefined {
  return project.data.length > MAX_INFLATED_BYTES ? undefined : packedText(toProjectText(project));
}

/** Text as a part of an address, or nothing if it is too long for one. */
export function packedText(text: string): string | undefined {
  const bytes = strToU8(text);
  if (bytes.length > MAX_INFLATED_BYTES) return undefined;
  const payload = toBase64(gzipSync(bytes, { level: 9, mtime: 0 }));
  if (payload.length > MAX_PAYLOAD_CHARACTERS) return undefined;
  return payload.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function checkSize(size: number): void {
  if (size > MAX_INFLATED_BYTES)
    throw new InputError(`This link unpacks to more than the limit of ${MAX_INFLATED_BYTES / 1e6} MB.`);
}

export function unpackedText(payload: string): string {
  const packed = unlessDamaged('This link', () => fromBase64(payload.replaceAll('-', '+').replaceAll('_', '/')));
  return strFromU8(gunzip(packed, 'This link', checkSize));
}

export function fromLinkPayload(payload: string): Project {
  return fromProjectText(unpackedText(payload), 'This link');
}
