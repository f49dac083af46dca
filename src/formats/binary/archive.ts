import { Gunzip, type Unzipped, unzipSync } from 'fflate';
import { InputError } from '../../words/input-error.ts';
import { checkBytes } from '../core/limits.ts';

/** Small enough that one piece cannot inflate far past the limit. */
const PIECE_BYTES: number = 16_384;

/** Turns a library's complaint about damaged bytes into a refusal. */
export function unlessDamaged<Value>(what: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The ${what} cannot be opened: it is damaged, or locked with a password.`);
  }
}

/** The sizes that the archive declares are checked first, and no file is inflated past its own. */
export function unzip(bytes: Uint8Array): Unzipped {
  let total = 0;
  return unlessDamaged('workbook or archive', () => {
    unzipSync(bytes, {
      filter: ({ originalSize }) => {
        total += originalSize;
        checkBytes(total, 'Unpacked, the file');
        return false;
      },
    });
    return unzipSync(bytes);
  });
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let total = 0;
  const stream = new Gunzip((piece) => {
    total += piece.length;
    checkBytes(total, 'Unpacked, the file');
    pieces.push(piece);
  });
  unlessDamaged('gzip file', () => {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      stream.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    }
  });
  const whole = new Uint8Array(total);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
