import type { ValueOf } from '../core/options.ts';

type Encoding = ValueOf<'encoding'>;

export interface Decoded {
  readonly text: string;
  /** Set when the bytes are not Unicode, so that the code page is a guess. */
  readonly codePage?: Encoding;
}

const SAMPLE_BYTES: number = 4096;

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Some versions of Node read windows-1252 as Latin-1 unless the decoder streams.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}

function utf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    text += String.fromCodePoint(Math.min(view.getUint32(at, isLittleEndian), 0x10ffff));
  }
  return text;
}

/** By its byte-order mark, or by the zero that every digit has in its other byte. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAny(bytes: Uint8Array, given: Encoding | undefined): Decoded {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0])) return { text: utf32(bytes, true) };
  if (startsWith(bytes, [0, 0, 0xfe, 0xff])) return { text: utf32(bytes, false) };
  if (given) return { text: decodeAs(given, bytes), codePage: given };
  const order = utf16Order(bytes);
  if (order) return { text: decodeAs(order, bytes) };
  const text = decodeAs('utf-8', bytes);
  if (!text.includes('\ufffd')) return { text };
  // A few stray bytes in a file that is otherwise UTF-8 should not spoil its other letters.
  const letters = (text.match(/\P{ASCII}/gu) ?? []).slice(0, SAMPLE_BYTES);
  const isMostlyUtf8 = letters.filter((letter) => letter === '\ufffd').length < letters.length / 4;
  const codePage = isMostlyUtf8 || startsWith(bytes, [0xef, 0xbb, 0xbf]) ? 'utf-8' : 'windows-1252';
  return { text: decodeAs(codePage, bytes), codePage };
}

/** Undefined when the bytes are not text. */
export function decode(bytes: Uint8Array, encoding?: Encoding): Decoded | undefined {
  const decoded = decodeAny(bytes, encoding);
  const sample = decoded.text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
  return controls > 4 + sample.length / 20 || sample.startsWith('%PDF') ? undefined : decoded;
}
