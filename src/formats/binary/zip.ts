import { Inflate } from 'fflate';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { checkBytes } from '../core/limits.ts';
import { crc32, damaged, inflated, unlessDamaged, viewOf } from './damage.ts';

/** As the archive's directory describes a file. */
interface Entry {
  readonly path: string;
  readonly isDeflated: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const WHAT: string = 'The workbook or archive';
const END_MARK: number = 0x06054b50;
const ZIP64_LOCATOR_MARK: number = 0x07064b50;
const ENTRY_MARK: number = 0x02014b50;
/** In place of a size or an offset, which is then in the entry's Zip64 field. */
const SEE_ZIP64: number = 0xffffffff;
const STORED: number = 0;
const DEFLATED: number = 8;

function entriesOf(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  const textAt = (at: number, length: number): string => new TextDecoder().decode(bytes.subarray(at, at + length));
  let end = bytes.length - 22;
  while (long(end) !== END_MARK) end--;
  const zip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR_MARK ? huge(end - 12) : undefined;
  let [count, at] = zip64 === undefined ? [short(end + 10), long(end + 16)] : [huge(zip64 + 32), huge(zip64 + 48)];

  const entries: Entry[] = [];
  for (; long(at) === ENTRY_MARK; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const [path, method] = [textAt(at + 46, short(at + 28)), short(at + 10)];
    if (short(at + 8) & 1) throw new InputError(`${WHAT} is locked with a password.`);
    if (method !== STORED && method !== DEFLATED) throw damaged(WHAT, `${quoted(path)} is packed by an unknown method`);
    let extra = at + 46 + short(at + 28);
    const fields = [long(at + 24), long(at + 20), long(at + 42)];
    if (fields.includes(SEE_ZIP64)) while (short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const [size, packedSize, local] = fields.map((field) =>
      field === SEE_ZIP64 ? huge(extra + 4 + 8 * wide++) : field,
    );
    if (textAt(local + 30, short(local + 26)) !== path)
      throw damaged(WHAT, `the two records of ${quoted(path)} disagree`);
    const start = local + 30 + short(local + 26) + short(local + 28);
    entries.push({
      path,
      isDeflated: method === DEFLATED,
      crc: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
  }
  if (entries.length !== count) throw damaged(WHAT, 'its directory is not whole');
  return entries;
}

function contentsOf({ path, isDeflated, crc, size, packed }: Entry): Uint8Array {
  const demand = (holds: boolean): void => {
    if (!holds) throw damaged(WHAT, `the checksum of ${quoted(path)} is wrong`);
  };
  const contents = isDeflated ? inflated(new Inflate(), packed, (sofar) => demand(sofar <= size)) : packed;
  demand(contents.length === size && crc32(contents) === crc);
  return contents;
}

/** The sizes that the archive declares are checked first, and no file is inflated past its own. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  return unlessDamaged(WHAT, () => {
    const entries = entriesOf(bytes);
    // Entries may overlap, so their packed sizes count too.
    checkBytes(
      entries.reduce((total, { size, packed }) => total + Math.max(size, packed.length), 0),
      'Unpacked, the file',
    );
    return new Map(entries.map((entry) => [entry.path, contentsOf(entry)]));
  });
}
