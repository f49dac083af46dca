import { type Matrix, rowOf } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { formatNumber } from '../../words/numbers.ts';
import { decimalsOf, rounded } from './decimals.ts';

/** A labelled matrix, ready to be written. NaN is a missing value. */
export interface Table {
  /** Names the file and the variable in code, such as "coordinates". */
  readonly id: string;
  /** Of the columns. */
  readonly labels: readonly string[];
  readonly rowLabels: readonly string[];
  readonly values: Matrix;
  /** The heading of the row labels. */
  readonly corner?: string;
  /** Numbers are rounded to so many decimals; without it they read back exactly. */
  readonly decimals?: number;
  /** In place of `decimals`: as many as a reader needs, which differs from one quantity to the next. */
  readonly isRoundedToRead?: boolean;
  /** Where the numbers of one quantity stand. In a column unless given. */
  readonly alikeIn?: 'row' | 'table';
  /** Further columns of text. Code and LaTeX leave them out. */
  readonly remarks?: Readonly<Record<string, readonly string[]>>;
}

/** How a language spells the numbers that have no digits. */
export interface Spelling {
  readonly missing: string;
  readonly infinity: string;
}

export function numbersOfRow(table: Table, i: number, { missing, infinity }: Spelling): string[] {
  const decimalsAt = decimalsOf(table);
  return Array.from(rowOf(table.values, i), (x, j) => {
    if (Number.isFinite(x)) return rounded(x, decimalsAt(i, j));
    return Number.isNaN(x) ? missing : `${x < 0 ? '-' : ''}${infinity}`;
  });
}

/** The headings, with the corner first. */
export function headingsOf({ corner = '', labels, remarks = {} }: Table): string[] {
  return [corner, ...labels, ...Object.keys(remarks)];
}

export function remarksOfRow({ remarks = {} }: Table, i: number): string[] {
  return Object.values(remarks).map((texts) => texts[i]);
}

/** For formats that are built whole in memory. */
export function checkSize({ values: { rows, cols } }: Table, most: number, format: string): void {
  if (rows * cols <= most) return;
  throw new InputError(
    `This table has ${formatNumber(rows * cols)} numbers, and ${format} takes at most ${formatNumber(most)}. Save it as CSV.`,
  );
}

export function hasOneSetOfLabels({ labels, rowLabels }: Table): boolean {
  return labels.length === rowLabels.length && labels.every((label, i) => label === rowLabels[i]);
}
