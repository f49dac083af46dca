import { type CellObject, read, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../words/input-error.ts';
import type { Context } from '../core/context.ts';
import { checkCells } from '../core/limits.ts';
import type { Cell, Records } from '../table/records.ts';
import { unlessDamaged } from './archive.ts';
import { chooseSheet } from './sheets.ts';

/** A date is given as it is shown: it is often a number that the spreadsheet mistook, and must not pass for another. */
function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.v === undefined) return '';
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
    cells: (i) => Array.from(rows[i][1], cellOf),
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

export function workbookRecords(bytes: Uint8Array, context: Context): Records {
  const options = { dense: true, cellDates: true, cellFormula: false, cellHTML: false };
  const { SheetNames: names, Sheets: sheets, Workbook: book } = unlessDamaged('workbook', () => read(bytes, options));
  if (names.length === 0) throw new InputError('The workbook is empty.');
  const shown = names.filter((_, k) => !book?.Sheets?.[k]?.Hidden);
  const likeliest = shown.find((name) => isMostlyNumbers(recordsOfSheet(sheets[name]))) ?? shown[0] ?? names[0];
  return recordsOfSheet(sheets[chooseSheet(names, likeliest, context)]);
}
