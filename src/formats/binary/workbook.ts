import { type CellObject, CFB, read, utils, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError } from '../../words/input-error.ts';
import { listed } from '../../words/phrases.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkCells } from '../core/limits.ts';
import { readCells } from '../printed/read-cells.ts';
import type { Cell, Records } from '../table/records.ts';
import { unlessDamaged } from './damage.ts';
import { chooseSheet } from './sheets.ts';
import { Claims, type Hidden, type Span } from './workbook-claims.ts';

/** The files of a zipped workbook, or the bytes of an .xls file. */
type Source = ReadonlyMap<string, Uint8Array> | Uint8Array;

/** A date is given as it is shown: it is often a number that the spreadsheet mistook, and must not pass for another. */
function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.v === undefined || cell.t === 'z') return '';
  if (cell.t === 'd') return `${cell.w ?? ''} (a date)`;
  if (cell.t === 'e') return cell.w ?? '#ERROR';
  return typeof cell.v === 'number' ? cell.v : String(cell.v).trim();
}

/** Only the rows that exist, whatever range the sheet claims. */
function recordsOfSheet(sheet: WorkSheet | undefined): Records {
  const rows = Object.entries<(CellObject | undefined)[]>(sheet?.['!data'] ?? []).filter(([, row]) => row);
  checkCells(rows.reduce((cells, [, row]) => cells + row.length, 0));
  return {
    count: rows.length,
    // A cell that only has a style does not lengthen its row.
    cells: (i) =>
      Array.from(rows[i][1].slice(0, rows[i][1].findLastIndex((cell) => cell && cell.t !== 'z') + 1), cellOf),
    line: (i) => Number(rows[i][0]) + 1,
    mayEndEarly: true,
  };
}

function isMostlyNumbers(records: Records): boolean {
  const cells = Array.from({ length: Math.min(records.count, 50) }, (_, i) => records.cells(i))
    .flat()
    .filter((cell) => cell !== '');
  return cells.filter((cell) => typeof cell === 'number').length >= Math.max(3, cells.length / 4);
}

/** Refuses a workbook that claims too much. For an .ods file, it returns what each sheet hides. */
function checkClaims(source: Source): Hidden[] | undefined {
  const claims = new Claims();
  if (source instanceof Uint8Array) {
    const container = CFB.read(source, { type: 'buffer' });
    for (const name of ['/Workbook', '/Book']) claims.xls(Uint8Array.from(CFB.find(container, name)?.content ?? []));
    return undefined;
  }
  let hidden: Hidden[] | undefined;
  for (const [path, bytes] of source) {
    if (path === 'content.xml') hidden = claims.ods(new TextDecoder().decode(bytes));
    else if (/sheets\/[^/]*\.bin$/.test(path)) claims.xlsb(bytes);
    else if (path.endsWith('.xml')) claims.xlsx(new TextDecoder().decode(bytes));
  }
  return hidden;
}

function open(source: Source): { book: WorkBook; hidden?: Hidden[] } {
  const hidden = checkClaims(source);
  // Packed again without compression, so that the library inflates nothing unchecked.
  const bytes = source instanceof Uint8Array ? source : zipSync(Object.fromEntries(source), { level: 0 });
  // The library tells what is hidden only along with the styles.
  return {
    book: read(bytes, { dense: true, cellDates: true, cellFormula: false, cellHTML: false, cellStyles: !hidden }),
    hidden,
  };
}

function hiddenIn(sheet: WorkSheet | undefined): Hidden {
  const spans = (lines: readonly { hidden?: boolean }[] = []): Span[] =>
    Object.entries(lines).flatMap(([k, line]) => (line?.hidden ? [[Number(k), Number(k)] as const] : []));
  return { rows: spans(sheet?.['!rows']), columns: spans(sheet?.['!cols']) };
}

/** Those that are empty change nothing. */
function noteHidden(records: Records, hidden: Hidden, { notes }: Context): void {
  if (hidden.rows.length + hidden.columns.length === 0) return;
  const [rows, columns] = [new Set<number>(), new Set<number>()];
  for (let i = 0; i < records.count; i++) {
    for (const [j, cell] of records.cells(i).entries()) {
      if (cell === '') continue;
      rows.add(records.line(i) - 1);
      columns.add(j);
    }
  }
  const among = (filled: Set<number>, spans: readonly Span[]): number[] =>
    [...filled].filter((k) => spans.some(([first, last]) => first <= k && k <= last)).sort((a, b) => a - b);
  const names = {
    rows: among(rows, hidden.rows).map(utils.encode_row),
    columns: among(columns, hidden.columns).map(utils.encode_col),
  };
  for (const [side, list] of Object.entries(names))
    if (list.length > 0) notes.push(`The sheet has hidden ${side}, which were read like the others: ${listed(list)}.`);
}

export function readWorkbook(source: Source, context: Context): Parsed {
  const { book, hidden } = unlessDamaged(
    'The workbook',
    () => open(source),
    'it is cut short, altered, or locked with a password',
  );
  const { SheetNames: names, Sheets: sheets } = book;
  if (names.length === 0) throw new InputError('The workbook is empty.');
  const shown = names.filter((_, k) => !book.Workbook?.Sheets?.[k]?.Hidden);
  const likeliest = shown.find((name) => isMostlyNumbers(recordsOfSheet(sheets[name]))) ?? shown[0] ?? names[0];
  const name = chooseSheet(names, likeliest, context);
  const records = recordsOfSheet(sheets[name]);
  noteHidden(records, hidden?.[names.indexOf(name)] ?? hiddenIn(sheets[name]), context);
  return readCells(records, context);
}
