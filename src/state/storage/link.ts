import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../words/input-error.ts';
import type { Project } from '../project.ts';
import { fromBase64, fromProjectText, toBase64, toProjectText } from './codec.ts';

/** Longer addresses are cut by mail and chat programs. */
const MAX_PAYLOAD_CHARACTERS: number = 30_000;
const MAX_INFLATED_BYTES: number = 4_000_000;
/** Deflate expands at most about a thousandfold, so the cap is checked at least once a megabyte. */
const CHUNK_BYTES: number = 1024;

/** What follows `#/workbench?p=`, or nothing if the project is too large for a link. */
export function toLinkPayload(project: Project): string | undefined {
  if (project.data.length > MAX_INFLATED_BYTES) return undefined;
  const bytes = strToU8(toProjectText(project));
  if (bytes.length > MAX_INFLATED_BYTES) return undefined;
  const payload = toBase64(gzipSync(bytes, { level: 9, mtime: 0 }));
  if (payload.length > MAX_PAYLOAD_CHARACTERS) return undefined;
  return payload.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function inflate(packed: Uint8Array): Uint8Array {
  const inflated = new Uint8Array(MAX_INFLATED_BYTES);
  let size = 0;
  const stream = new Gunzip((chunk) => {
    if (size + chunk.length > MAX_INFLATED_BYTES) {
      throw new InputError(`This link unpacks to more than the limit of ${MAX_INFLATED_BYTES / 1e6} MB.`);
    }
    inflated.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  return inflated.subarray(0, size);
}

/** fflate does not verify gzip's checksum, and one altered character can change a number unnoticed. */
function checksumHolds(packed: Uint8Array, inflated: Uint8Array): boolean {
  const trailer = gzipSync(inflated, { level: 0 }).slice(-8);
  return packed.slice(-8).every((byte, at) => byte === trailer[at]);
}

export function fromLinkPayload(payload: string): Project {
  let text: string | undefined;
  try {
    const packed = fromBase64(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const inflated = inflate(packed);
    if (checksumHolds(packed, inflated)) text = strFromU8(inflated);
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  if (text === undefined) throw new InputError('This link is damaged: it is cut short or was altered.');
  return fromProjectText(text, 'This link');
}
