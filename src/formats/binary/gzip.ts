import { Gunzip } from 'fflate';
import { crc32, damaged, inflated, unlessDamaged, viewOf } from './damage.ts';

/** A file may be several members, as bgzip writes. Each ends in its own checksum and size. */
export function gunzip(bytes: Uint8Array, what: string, check: (size: number) => void): Uint8Array {
  return unlessDamaged(what, () => {
    const ends: { packed: number; plain: number }[] = [];
    let plain = 0;
    const stream = new Gunzip();
    stream.onmember = (packed) => ends.push({ packed, plain });
    const whole = inflated(stream, bytes, (size) => {
      plain = size;
      check(size);
    });
    const view = viewOf(bytes);
    let from = 0;
    for (const end of [...ends, { packed: bytes.length, plain }]) {
      const member = whole.subarray(from, end.plain);
      if (
        view.getUint32(end.packed - 8, true) !== crc32(member) ||
        view.getUint32(end.packed - 4, true) !== member.length
      )
        throw damaged(what, 'it is cut short or was altered, for its checksum is wrong');
      from = end.plain;
    }
    return whole;
  });
}
