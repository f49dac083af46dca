import { damaged, viewOf } from './damage.ts';

export const WHAT: string = 'The SPSS file';

/** Reads on through bytes, and throws at their end. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly isLittleEndian: boolean;
  at: number = 0;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, isLittleEndian: boolean) {
    this.bytes = bytes;
    this.isLittleEndian = isLittleEndian;
    this.view = viewOf(bytes);
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.pass(length), this.at);
  }

  integer(): number {
    return this.view.getInt32(this.pass(4), this.isLittleEndian);
  }

  offset(): number {
    return Number(this.view.getBigInt64(this.pass(8), this.isLittleEndian));
  }

  real(): number {
    return this.view.getFloat64(this.pass(8), this.isLittleEndian);
  }

  /** So many things, each read in turn. A false count ends at the end of the bytes. */
  several<Thing>(count: number, read: () => Thing): Thing[] {
    const things: Thing[] = [];
    while (things.length < count) things.push(read());
    return things;
  }

  /** Returns where the bytes that it passes begin. */
  private pass(length: number): number {
    if (length < 0 || this.at + length > this.bytes.length) throw damaged(WHAT, 'it is cut short');
    this.at += length;
    return this.at - length;
  }
}

/** Texts stay bytes, since the encoding is named after them. A value is eight bytes, of a number or of text. */
export interface Variable {
  readonly name: Uint8Array;
  /** The first of the eight-byte slots that it takes in a case. */
  readonly slot: number;
  /** In bytes for text, and 0 for a number. */
  readonly width: number;
  readonly format: number;
  /** If `hasRange`, the first two bound a range. */
  readonly missing: readonly Uint8Array[];
  readonly hasRange: boolean;
  labels: readonly (readonly [value: Uint8Array, label: Uint8Array])[];
}

export interface Dictionary {
  readonly variables: readonly Variable[];
  readonly slots: number;
  /** By subtype. */
  readonly extensions: ReadonlyMap<number, Uint8Array>;
}

const VARIABLE: number = 2;
const VALUE_LABELS: number = 3;
const DOCUMENT: number = 6;
const EXTENSION: number = 7;
const END: number = 999;

function readVariable(file: Cursor, slot: number): Variable {
  const [width, hasLabel, missingCount, format] = file.several(5, () => file.integer());
  const name = file.take(8);
  if (hasLabel) file.take(4 * Math.ceil(file.integer() / 4));
  const missing = file.several(Math.abs(missingCount), () => file.take(8));
  return { name, slot, width, format: (format >> 16) & 255, missing, hasRange: missingCount < 0, labels: [] };
}

function readValueLabels(file: Cursor, bySlot: readonly Variable[]): void {
  const labels = file.several(file.integer(), () => {
    const [value, [length]] = [file.take(8), file.take(1)];
    return [value, file.take(8 * Math.ceil((length + 1) / 8) - 1).subarray(0, length)] as const;
  });
  const [, count] = [file.integer(), file.integer()];
  for (const slot of file.several(count, () => file.integer())) bySlot[slot - 1].labels = labels;
}

/** The records between the header and the cases. */
export function readDictionary(file: Cursor): Dictionary {
  const bySlot: Variable[] = [];
  const extensions = new Map<number, Uint8Array>();
  for (let type = file.integer(); type !== END; type = file.integer()) {
    if (type === VARIABLE) bySlot.push(readVariable(file, bySlot.length));
    else if (type === VALUE_LABELS) readValueLabels(file, bySlot);
    else if (type === DOCUMENT) file.take(80 * file.integer());
    else if (type === EXTENSION) extensions.set(file.integer(), file.take(file.integer() * file.integer()));
    else throw damaged(WHAT, `its dictionary has a record of the unknown type ${type}`);
  }
  file.integer();
  // A width of −1 continues the text before it.
  return { variables: bySlot.filter(({ width }) => width >= 0), slots: bySlot.length, extensions };
}
