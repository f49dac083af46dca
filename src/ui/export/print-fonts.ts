import './print-fonts.css';
import { unzlibSync } from 'fflate';
import { faceOf, fontData, fontRules } from './fonts.ts';

export type Typeface = 'serif' | 'sans';

export const PRINT_FAMILIES: Readonly<Record<Typeface, string>> = { serif: 'Source Serif 4', sans: 'Source Sans 3' };

export interface PrintFace {
  /** As a PDF lists it. */
  readonly name: string;
  readonly family: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  trueType(): Promise<Uint8Array>;
}

/** WOFF is TrueType with each table deflated. */
function unpackWoff(woff: Uint8Array): Uint8Array {
  const from = new DataView(woff.buffer, woff.byteOffset, woff.byteLength);
  const count = from.getUint16(12);
  const font = new Uint8Array(from.getUint32(16));
  const to = new DataView(font.buffer);
  to.setUint32(0, from.getUint32(4));
  to.setUint16(4, count);
  let end = 12 + 16 * count;
  for (let k = 0; k < count; k++) {
    const [tag, start, packed, length, checksum] = [0, 4, 8, 12, 16].map((at) => from.getUint32(44 + 20 * k + at));
    for (const [field, value] of [tag, checksum, end, length].entries()) to.setUint32(12 + 16 * k + 4 * field, value);
    const table = woff.subarray(start, start + packed);
    font.set(packed < length ? unzlibSync(table) : table, end);
    end += 4 * Math.ceil(length / 4);
  }
  return font;
}

export function printFaces(): PrintFace[] {
  return fontRules().flatMap((rule) => {
    const { family, slant } = faceOf(rule);
    if (!Object.values(PRINT_FAMILIES).includes(family)) return [];
    const [isBold, isItalic] = [rule.style.getPropertyValue('font-weight') === '600', slant === 'italic'];
    const trueType = async (): Promise<Uint8Array> => {
      const data = await fontData(rule);
      if (!data) throw new Error(`The font ${family} could not be loaded.`);
      return unpackWoff(Uint8Array.from(atob(data.slice(data.indexOf(',') + 1)), (byte) => byte.charCodeAt(0)));
    };
    const name = `${family.replaceAll(' ', '')}-${isBold ? 'Semibold' : isItalic ? 'It' : 'Regular'}`;
    return [{ name, family, isBold, isItalic, trueType }];
  });
}
