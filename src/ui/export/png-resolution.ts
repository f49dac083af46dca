import { gzipSync } from 'fflate';

const SIGNATURE_BYTES: number = 8;
/** A chunk's length, type and checksum. */
const FRAME_BYTES: number = 12;
const PHYS: number = 0x70485973;
const INCHES_PER_METRE: number = 1 / 0.0254;

/** PNG and gzip share a checksum, which gzip writes 8 bytes from its end. */
function checksumOf(bytes: Uint8Array): number {
  const packed = gzipSync(bytes);
  return new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 8, true);
}

function resolutionChunk(dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(FRAME_BYTES + 9);
  const view = new DataView(chunk.buffer);
  const perMetre = Math.round(dotsPerInch * INCHES_PER_METRE);
  for (const [k, value] of [9, PHYS, perMetre, perMetre].entries()) view.setUint32(4 * k, value);
  view.setUint8(16, 1);
  view.setUint32(17, checksumOf(chunk.subarray(4, 17)));
  return chunk;
}

/** The pieces of a PNG file that states this resolution, in place of any that it stated. */
export function withResolution(png: Uint8Array<ArrayBuffer>, dotsPerInch: number): Uint8Array<ArrayBuffer>[] {
  const view = new DataView(png.buffer, png.byteOffset);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let at = SIGNATURE_BYTES; at < png.length; at += FRAME_BYTES + view.getUint32(at)) {
    if (view.getUint32(at + 4) !== PHYS) chunks.push(png.subarray(at, at + FRAME_BYTES + view.getUint32(at)));
  }
  const [header, ...rest] = chunks;
  return [png.subarray(0, SIGNATURE_BYTES), header, resolutionChunk(dotsPerInch), ...rest];
}
