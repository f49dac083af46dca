import { rowOf, transposed } from '../../linalg/matrix.ts';
import type { Table } from './table.ts';

/** So many decimals; three digits and a power of ten; or all that it takes to read the number back. */
export type Decimals = number | 'exponent' | undefined;

/** With more decimals than this, or more whole digits than twice this, a power of ten reads better. */
const MOST_DECIMALS: number = 7;
/** Entries this far below the largest are taken for rounding error. */
const NOISE: number = 1e-7;

/**
 * Four digits of the largest number, or three if it is below 1, and at least two of the median one. Numbers that are
 * exact with fewer, such as counts, get no more.
 */
function decimalsToRead(numbers: Float64Array): Decimals {
  const sizes = numbers
    .map(Math.abs)
    .filter((size) => size > 0 && size < Infinity)
    .sort();
  if (sizes.length === 0) return 0;
  const largest = sizes[sizes.length - 1];
  const telling = sizes.filter((size) => size >= NOISE * largest);
  const [top, middle] = [largest, telling[telling.length >> 1]].map((size) => Math.floor(Math.log10(size)));
  const wanted = Math.max(0, (top < 0 ? 2 : 3) - top, 1 - middle);
  if (wanted > MOST_DECIMALS || top > 2 * MOST_DECIMALS) return 'exponent';
  for (let fewer = 0; fewer < wanted; fewer++) {
    if (sizes.every((size) => Number(size.toFixed(fewer)) === size)) return fewer;
  }
  return wanted;
}

type DecimalsAt = (row: number, column: number) => Decimals;

/** Writers ask once a row. */
const chosen: WeakMap<Table, DecimalsAt> = new WeakMap();

function chosenToRead({ values, alikeIn }: Table): DecimalsAt {
  if (alikeIn === 'table') {
    const decimals = decimalsToRead(values.data);
    return () => decimals;
  }
  const quantities = alikeIn === 'row' ? values : transposed(values);
  const each = Array.from({ length: quantities.rows }, (_, k) => decimalsToRead(rowOf(quantities, k)));
  return (row, column) => each[alikeIn === 'row' ? row : column];
}

export function decimalsOf(table: Table): DecimalsAt {
  if (!table.isRoundedToRead) return () => table.decimals;
  const decimalsAt = chosen.get(table) ?? chosenToRead(table);
  chosen.set(table, decimalsAt);
  return decimalsAt;
}

export function rounded(x: number, decimals: Decimals): string {
  if (decimals === undefined) return String(x);
  if (decimals === 'exponent') return x === 0 ? '0' : x.toExponential(2);
  return x.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}
