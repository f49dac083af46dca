import type { Context } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import type { Records } from '../table/records.ts';
import { consoleRecords } from './console.ts';
import { type Lines, linesOf } from './lines.ts';
import { isValue } from './numbers.ts';
import { guessSeparator } from './separator.ts';
import { type Separator, separatorNamed, split, splitAtSpaces } from './split.ts';

const SAMPLE_LINES: number = 200;
const EXCEL_SEPARATOR_LINE: RegExp = /^"?sep=(.)"?[,;\t]*$/im;

/** Tabs that only line the columns up leave rows of unequal length that hold equally many cells. */
function isAlignedWithTabs(lines: Lines): boolean {
  const rows = Array.from({ length: Math.min(lines.count, SAMPLE_LINES) - 1 }, (_, i) =>
    split(lines.text(i + 1).trimEnd(), 'tab'),
  );
  const filled = rows.map((cells) => cells.filter((cell) => cell !== '').length);
  const hasBlankDiagonal = [1, 2].some((shift) => rows.slice(0, -1).every((cells, i) => cells[i + shift] === ''));
  const hasGapsOnlyAfterLabels = rows.every((cells, i) => !cells.slice(cells.length - filled[i] + 1).includes(''));
  const isEven = rows.length > 1 && filled.every((count) => count === filled[0] && count > 2);
  const isPadded = rows.some((cells) => cells.length > filled[0]);
  // Columns that nobody filled in still have their headings.
  const headings = split(lines.text(0), 'tab').filter((cell) => cell !== '').length;
  return (
    isEven &&
    headings <= filled[0] &&
    isPadded &&
    !hasBlankDiagonal &&
    (hasGapsOnlyAfterLabels || rows.every((cells) => cells.length > filled[0] + 1))
  );
}

function spacedRecords(lines: Lines): Records {
  const spacedText = (i: number): string => lines.text(i).replace(/(?<=\d)(?:\s{1,20}[#%] .*|;\s*)$/, '');
  return { count: lines.count, line: lines.number, spacedText, cells: (i) => splitAtSpaces(spacedText(i)) };
}

/** Rows typed on one line, as in "0 3 4; 3 0 5; 4 5 0". */
function rowsOfOneLine(lines: Lines): Lines {
  const rows = lines.count === 1 ? lines.text(0).split(';') : [];
  const isMatrix = rows.length > 1 && /\d[ ,]+[-\d.]/.test(rows[0]) && rows[0].trim().split(/[ ,]+/).every(isValue);
  return isMatrix ? { count: rows.length, text: (i) => rows[i], number: () => lines.number(0) } : lines;
}

export function delimitedRecords(text: string, context: Context): Records {
  const declared = EXCEL_SEPARATOR_LINE.exec(text.slice(0, 20));
  const lines = rowsOfOneLine(linesOf(declared ? text.replace(declared[0], '') : text));
  const separator: Separator =
    context.options.separator ?? separatorNamed(declared?.[1] ?? '') ?? guessSeparator(lines);
  context.guesses.push(guessOf('separator', separator));
  if (separator === 'spaces') return consoleRecords(lines, context) ?? spacedRecords(lines);

  const isAligned = separator === 'tab' && isAlignedWithTabs(lines);
  const cells = (i: number): string[] => split(lines.text(i), separator);
  return {
    count: lines.count,
    line: lines.number,
    cells: isAligned ? (i) => cells(i).filter((cell) => cell !== '') : cells,
    // Editors strip trailing tabs, and Markdown lets a row end early.
    mayEndEarly: !isAligned && (separator === 'tab' || separator === 'bar'),
    decimal: separator === 'comma' && !text.includes('"') ? 'point' : undefined,
    likelyDecimal: separator === 'semicolon' ? 'comma' : undefined,
  };
}
