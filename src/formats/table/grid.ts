import { checkCells, MAX_CELLS } from '../core/limits.ts';
import { oneLine } from '../text/label-text.ts';
import { type DecimalMark, isMissing, parseNumber } from '../text/numbers.ts';
import type { Cell, Records } from './records.ts';

/** The sorts of cell, as small numbers so that each takes one byte. */
export const BLANK: number = 0;
export const NUMBER: number = 1;
export const MISSING: number = 2;
export const WORD: number = 3;

function sortOf(cell: Cell, value: number, isCode?: (word: string) => boolean): number {
  if (!Number.isNaN(value)) return NUMBER;
  if (cell === '') return BLANK;
  return isMissing(String(cell)) || isCode?.(String(cell)) ? MISSING : WORD;
}

export function labelOf(cell: Cell | undefined): string {
  return oneLine(String(cell ?? '')).normalize();
}

/** Every cell of some records, sorted and parsed once, in nine bytes a cell. Blank columns on the left are not counted. */
export class Grid {
  readonly records: Records;
  readonly decimal: DecimalMark;
  /** How many blank columns are on the left. */
  readonly margin: number = 0;
  /** Signs that were taken off numbers, such as % and *. */
  readonly suffixes: Set<string> = new Set();
  private readonly starts: Uint32Array;
  private numbers: Float64Array = new Float64Array(1024);
  private sorts: Uint8Array = new Uint8Array(1024);

  /** `isCode` tells the further words that mean missing. */
  constructor(records: Records, decimal: DecimalMark, isCode?: (word: string) => boolean) {
    this.records = records;
    this.decimal = decimal;
    this.starts = new Uint32Array(records.count + 1);
    let margin = Infinity;
    for (let i = 0; i < records.count; i++) {
      const cells = records.cells(i);
      const start = this.starts[i];
      this.starts[i + 1] = start + cells.length;
      this.reserve(start + cells.length, cells.length * (records.count - i - 1));
      for (let j = 0; j < cells.length; j++) {
        const cell = cells[j];
        const value = typeof cell === 'number' ? cell : parseNumber(cell, decimal);
        this.numbers[start + j] = Number.isFinite(value) ? value : Number.NaN;
        this.sorts[start + j] = sortOf(cell, this.numbers[start + j], isCode);
        const last = typeof cell === 'string' && !Number.isNaN(value) ? cell[cell.length - 1] : '';
        if (last === '%' || last === '*') this.suffixes.add(last);
      }
      const isTitle = this.count(i, NUMBER) === 0 && cells.length - this.count(i, BLANK) < 2;
      if (margin > 0 && !isTitle)
        margin = Math.min(
          margin,
          cells.findIndex((cell) => cell !== ''),
        );
    }
    if (margin < Infinity) this.margin = margin;
  }

  /** Makes room for the cells expected too, so that a regular table is allocated once. */
  private reserve(size: number, expected: number): void {
    if (size <= this.numbers.length) return;
    checkCells(size);
    const capacity = Math.min(MAX_CELLS, Math.ceil(Math.max(1.5 * size, size + expected)));
    const [numbers, sorts] = [new Float64Array(capacity), new Uint8Array(capacity)];
    numbers.set(this.numbers);
    sorts.set(this.sorts);
    [this.numbers, this.sorts] = [numbers, sorts];
  }

  /** With any blank cells at its end. */
  width(i: number): number {
    return Math.max(0, this.starts[i + 1] - this.starts[i] - this.margin);
  }

  /** Up to the last cell that is not blank. */
  filled(i: number): number {
    let width = this.width(i);
    while (width > 0 && this.sort(i, width - 1) === BLANK) width--;
    return width;
  }

  sort(i: number, j: number): number {
    const at = this.starts[i] + this.margin + j;
    return at < this.starts[i + 1] ? this.sorts[at] : BLANK;
  }

  /** NaN unless the cell is a number. */
  value(i: number, j: number): number {
    const at = this.starts[i] + this.margin + j;
    return at < this.starts[i + 1] ? this.numbers[at] : Number.NaN;
  }

  count(i: number, sort: number): number {
    let count = 0;
    for (let at = this.starts[i] + this.margin; at < this.starts[i + 1]; at++) if (this.sorts[at] === sort) count++;
    return count;
  }

  /** The filled cells of a row as labels. This splits the row again. */
  texts(i: number): string[] {
    return this.records
      .cells(i)
      .slice(this.margin, this.margin + this.filled(i))
      .map(labelOf);
  }

  text(i: number, j: number): string {
    return this.textsAt(i)(j);
  }

  /** For several cells of a row, which is then split only once. */
  textsAt(i: number): (j: number) => string {
    const cells = this.records.cells(i);
    return (j) => labelOf(cells[this.margin + j]);
  }
}
