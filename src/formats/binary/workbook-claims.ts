import { InputError } from '../../words/input-error.ts';
import { checkCells, FREE_CELLS } from '../core/limits.ts';
import { viewOf } from './damage.ts';

/** Rows or columns, counted from 0, with both ends included. */
export type Span = readonly [first: number, last: number];

export interface Hidden {
  readonly rows: Span[];
  readonly columns: Span[];
}

const XLS_LINK: number = 0x1b8;
const XLS_LINK_TIP: number = 0x800;
const XLSB_LINK: number = 0x1ee;
const XLSB_COLUMNS: number = 0x3c;

/** The workbook library makes every cell that a repeat, a link or a column style covers. This counts them first. */
export class Claims {
  private implied: number = 0;
  private spanned: number = 0;

  private add(cells: number): void {
    this.implied += Math.max(cells || 0, 0);
    if (this.implied > FREE_CELLS)
      throw new InputError(
        `The workbook's repeats and links cover more than the limit of ${FREE_CELLS.toLocaleString('en')} cells. Save the table as CSV.`,
      );
  }

  /** A sheet of an .xlsx file. */
  xlsx(xml: string): void {
    for (const [, tag, attributes] of xml.matchAll(/<(?:\w+:)?(hyperlink|col)\s([^<>]*)/g)) {
      const [first, last = first] = attribute(attributes, 'ref').split(':').map(addressOf);
      this.add(
        tag === 'col'
          ? Number(attribute(attributes, 'max')) - Number(attribute(attributes, 'min'))
          : (last[0] - first[0] + 1) * Math.max(1, last[1] - first[1] + 1),
      );
    }
    // A row is as long as its last cell is far out, however few it has.
    let width = 0;
    for (const [, letters] of `${xml}</row>`.matchAll(/<\/(?:\w+:)?row>|\sr=["']([A-Z]+)/g)) {
      if (!letters) this.spanned += width;
      width = letters ? Math.max(width, columnOf(letters)) : 0;
    }
    checkCells(this.spanned);
  }

  /** The content of an .ods file. The library does not say what is hidden there, so this does, sheet by sheet. */
  ods(xml: string): Hidden[] {
    const sheets: Hidden[] = [];
    let [rows, columns, height] = [0, 0, 1];
    for (const { 1: tag, 2: attributes, 0: whole, index } of xml.matchAll(
      /<(?:\w+:)?(table(?:-row|-column|-cell)?|s)(?=[\s/>])([^<>]*)>/g,
    )) {
      const repeats = Number.parseInt(attribute(attributes, '(?:number-\\w+-repeated|c)'), 10) || 1;
      const isHidden = /^(?:collapse|filter)$/.test(attribute(attributes, 'visibility'));
      const isFilled =
        attributes.includes('value') || !(attributes.endsWith('/') || xml.startsWith('</', index + whole.length));
      if (tag === 'table') {
        sheets.push({ rows: [], columns: [] });
        rows = columns = 0;
      } else if (tag === 'table-row') {
        if (isHidden) sheets.at(-1)?.rows.push([rows, rows + repeats - 1]);
        [rows, height] = [rows + repeats, repeats];
      } else if (tag === 'table-column') {
        if (isHidden) sheets.at(-1)?.columns.push([columns, columns + repeats - 1]);
        columns += repeats;
      } else if (tag === 's') this.add(repeats);
      else if (isFilled) this.add(height * repeats - 1);
    }
    return sheets;
  }

  /** The records of an .xls workbook: a link's range is two rows and two columns. */
  xls(stream: Uint8Array): void {
    const view = viewOf(stream);
    const short = (at: number): number => view.getUint16(at, true);
    for (let at = 0; at + 14 <= stream.length; at += 4 + short(at + 2)) {
      const range = { [XLS_LINK]: at + 4, [XLS_LINK_TIP]: at + 6 }[short(at)];
      if (range) this.add((short(range + 2) - short(range) + 1) * (short(range + 6) - short(range + 4) + 1));
    }
  }

  /** The records of a sheet of an .xlsb file, whose types and lengths take seven bits a byte. */
  xlsb(stream: Uint8Array): void {
    const view = viewOf(stream);
    let at = 0;
    const varying = (): number => (stream[at] & 128 ? (stream[at++] & 127) + 128 * varying() : stream[at++]);
    const extent = (from: number): number => view.getUint32(from + 4, true) - view.getUint32(from, true) + 1;
    while (at < stream.length) {
      const [type, length] = [varying(), varying()];
      if (type === XLSB_LINK) this.add(extent(at) * Math.max(1, extent(at + 8)));
      if (type === XLSB_COLUMNS) this.add(extent(at));
      at += length;
    }
  }
}

function attribute(attributes: string, name: string): string {
  return new RegExp(`(?:^|[\\s:])${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1] ?? '';
}

function columnOf(letters: string): number {
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return column;
}

/** The row and the column of an address such as AB12. */
function addressOf(address: string): [number, number] {
  return [Number(address.replace(/\D/g, '')), columnOf(address.replace(/[^A-Z]/g, ''))];
}
