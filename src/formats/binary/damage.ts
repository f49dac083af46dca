import type { FlateStreamHandler } from 'fflate';
import { InputError } from '../../words/input-error.ts';

/** Small enough that one piece cannot inflate far past a limit. */
const PIECE_BYTES: number = 4096;
const CRC_TABLE: Int32Array = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function damaged(what: string, cause: string): InputError {
  return new InputError(`${what} is damaged: ${cause}.`);
}

/** Turns a library's complaint about bad bytes, or a read past their end, into a refusal. */
export function unlessDamaged<Value>(
  what: string,
  read: () => Value,
  cause: string = 'it is cut short or was altered',
): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(what, cause);
  }
}

/** The checksum of gzip and zip, which fflate does not verify. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The checksum of zlib. */
export function adler32(bytes: Uint8Array): number {
  let [sum, sumOfSums] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    sum = (sum + bytes[at]) % 65521;
    sumOfSums = (sumOfSums + sum) % 65521;
  }
  return sumOfSums * 65536 + sum;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** One of fflate's streams. */
interface Inflater {
  ondata: FlateStreamHandler;
  push(piece: Uint8Array, isLast: boolean): void;
}

/** `check` hears the size so far, and throws when that is too much. */
export function inflated(stream: Inflater, bytes: Uint8Array, check: (size: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (piece) => {
    size += piece.length;
    check(size);
    pieces.push(piece);
  };
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    stream.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  return joined(pieces);
}
