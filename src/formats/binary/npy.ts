import { tabulate } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkCells, checkItems } from '../core/limits.ts';
import { readTable } from '../table/read-table.ts';
import { viewOf } from './damage.ts';

type Getter = (view: DataView, at: number, isLittleEndian: boolean) => number;

export const NPY_SIGNATURE: readonly number[] = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59];

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

const GETTERS: Readonly<Record<string, Getter>> = {
  f8: (view, at, order) => view.getFloat64(at, order),
  f4: (view, at, order) => view.getFloat32(at, order),
  f2: (view, at, order) => halfFloat(view.getUint16(at, order)),
  i8: (view, at, order) => Number(view.getBigInt64(at, order)),
  i4: (view, at, order) => view.getInt32(at, order),
  i2: (view, at, order) => view.getInt16(at, order),
  i1: (view, at) => view.getInt8(at),
  u8: (view, at, order) => Number(view.getBigUint64(at, order)),
  u4: (view, at, order) => view.getUint32(at, order),
  u2: (view, at, order) => view.getUint16(at, order),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

export function readNpy(bytes: Uint8Array, context: Context): Parsed {
  if (bytes.length < 12) throw new InputError('The .npy file is cut short.');
  const view = viewOf(bytes);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 10_000)));
  const [, order, type = ''] = /'descr':\s*'([<>|=]?)(\w\d)'/.exec(header) ?? [];
  const get = GETTERS[type];
  if (!get) throw new InputError('The .npy file does not hold plain real numbers. Save it with dtype=float.');
  const shape = /'shape':\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g)?.map(Number) ?? [];
  if (shape.length < 1 || shape.length > 2 || shape.includes(0)) {
    throw new InputError(`The .npy array has the shape (${shape.join(', ')}), and a matrix is needed.`);
  }
  const [rows, cols] = shape.length === 2 ? shape : [1, shape[0]];
  if (shape.length === 2) checkItems(Math.min(rows, cols));
  checkCells(rows * cols);
  const size = Number(type[1]);
  if (start + rows * cols * size > bytes.length)
    throw new InputError(`The .npy file ends before its ${rows} × ${cols} numbers do.`);

  const rest = bytes.length - start - rows * cols * size;
  if (rest > 0) context.notes.push(`Left out: ${countOf(rest, 'byte')} after the first array.`);

  const isByColumns = /'fortran_order':\s*True/.test(header);
  const values = tabulate(rows, cols, (i, j) => {
    const x = get(view, start + size * (isByColumns ? j * rows + i : i * cols + j), order !== '>');
    if (Math.abs(x) === Infinity)
      throw new InputError(`Row ${i + 1}, column ${j + 1} is infinite.`, { row: i + 1, column: j + 1 });
    return x;
  });
  context.traits.push('NumPy array');
  if (shape.length === 2) return { values };
  const vector = Array.from(values.data);
  return readTable({ count: 1, cells: () => vector, line: () => 1, decimal: 'point' }, context);
}
