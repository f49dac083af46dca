import { Inflate } from 'fflate';
import { checkBytes, checkCells } from '../core/limits.ts';
import { adler32, damaged, inflated, joined, viewOf } from './damage.ts';
import { Cursor, WHAT } from './sav-dictionary.ts';

/** The codes of a compressed file. Any other is a whole number, plus the bias. */
const PADDING: number = 0;
const END: number = 252;
const LITERAL: number = 253;
const SPACES: number = 254;
const MISSING: number = 255;

/** The blocks of a .zsav file, which its trailer lists. */
function unpackBlocks(file: Cursor): Cursor {
  const [, trailer] = [file.offset(), file.offset()];
  file.at = trailer + 20;
  let total = 0;
  const blocks = file.several(file.integer(), () => {
    const [, start, size, packedSize] = [file.offset(), file.offset(), file.integer(), file.integer()];
    total += Math.max(size, packedSize);
    checkBytes(total, 'Unpacked, the file');
    const demand = (holds: boolean): void => {
      if (!holds) throw damaged(WHAT, 'the checksum of its cases is wrong');
    };
    const end = start + packedSize - 4;
    const block = inflated(new Inflate(), file.bytes.subarray(start + 2, end), (sofar) => demand(sofar <= size));
    demand(block.length === size && viewOf(file.bytes).getUint32(end) === adler32(block));
    return block;
  });
  return new Cursor(joined(blocks), file.isLittleEndian);
}

/** Eight codes come first, and then the slots that they leave to be given in full. */
function eachCode(file: Cursor, visit: (code: number, literal?: Uint8Array) => void): void {
  while (!file.isDone) {
    for (const code of file.take(8)) {
      if (code === END) return;
      if (code !== PADDING) visit(code, code === LITERAL ? file.take(8) : undefined);
    }
  }
}

function expand(file: Cursor, bias: number): Uint8Array {
  const start = file.at;
  let count = 0;
  eachCode(file, () => checkCells(++count));
  const slots = new Uint8Array(8 * count);
  const view = viewOf(slots);
  let at = 0;
  file.at = start;
  eachCode(file, (code, literal) => {
    if (literal) slots.set(literal, at);
    else if (code === SPACES) slots.fill(32, at, at + 8);
    else view.setFloat64(at, code === MISSING ? Number.NaN : code - bias, file.isLittleEndian);
    at += 8;
  });
  return slots;
}

/** The cases as an uncompressed file holds them: eight bytes a slot. Compression is 0 for none, 1 for codes, 2 for zlib too. */
export function readCases(file: Cursor, compression: number, bias: number): Uint8Array {
  if (compression === 0) return file.bytes.subarray(file.at);
  return expand(compression === 2 ? unpackBlocks(file) : file, bias);
}
