import type { Lines } from './lines.ts';
import { isNumeric, isValue } from './numbers.ts';
import { type Separator, split } from './split.ts';

const SAMPLE_LINES: number = 60;
const SAMPLE_CHARACTERS: number = 2000;
/** Tabs and semicolons come first, since a comma between them is a decimal mark. */
const CANDIDATES: readonly Separator[] = ['tab', 'semicolon', 'bar', 'comma'];

function sampleOf(lines: Lines): string[] {
  const stride = Math.max(1, Math.floor(lines.count / SAMPLE_LINES));
  const sample: string[] = [];
  for (let i = 0; i < lines.count; i += stride) sample.push(lines.text(i).slice(0, SAMPLE_CHARACTERS));
  const uncommented = sample.filter((line) => !/^\s*(?:#|%|\/\/)/.test(line));
  // The commas in R's labels [1,] and [,1] separate nothing.
  return (uncommented.length > 0 ? uncommented : sample).map((line) => line.replace(/\[(?:\d+,|,\d+)\]/g, 'label'));
}

/** A cell such as "5 2", which shows that something else separates the numbers. */
function isRunOfNumbers(cell: string, separator: Separator): boolean {
  if (separator !== 'comma' && isNumeric(cell)) return false;
  // Between tabs, bars join the parts of one cell, as in a lineage of identifiers.
  const parts = cell.split(separator === 'tab' ? /[ ;]+/ : /[ \t;|]+/);
  return parts.length > 1 && parts.every(isValue) && (separator !== 'comma' || !/^[1-9]\d{0,2} \d{3}\.\d+$/.test(cell));
}

function separates(sample: readonly string[], separator: Separator): boolean {
  const rows = sample.map((line) => split(line, separator));
  const divided = rows.filter((cells) => cells.length > 1 && cells.some((cell) => cell !== ''));
  const cells = divided.flat();
  const numbers = cells.filter(isNumeric).length;
  const runs = cells.filter((cell) => isRunOfNumbers(cell, separator)).length;
  if (runs > (separator === 'tab' ? 0 : numbers / 5)) return false;
  // Bars also join the parts of a sequence's name, as in "sp|P12345|ABC 0 0.4".
  const endsInRun = (row: string[]): boolean => /[\s,][-\d.]+(?:, ?|\s+)[-\d.]+$/.test(row[row.length - 1]);
  if (separator === 'bar' && numbers <= divided.length && divided.filter(endsInRun).length > divided.length / 2)
    return false;
  // Titles need not hold the separator, but lines of numbers must.
  const undivided = rows.filter((row) => row.length === 1 && split(row[0], 'spaces').filter(isNumeric).length > 1);
  if (separator === 'tab' && undivided.some(([line]) => split(line, 'spaces').slice(1).every(isValue))) return false;
  const withNumbers = divided.filter((row) => row.some(isNumeric)).length;
  if (withNumbers > 0) return withNumbers >= undivided.length;
  return divided.length > rows.length / 2 && undivided.length < divided.length / 2;
}

export function guessSeparator(lines: Lines): Separator {
  const sample = sampleOf(lines);
  return CANDIDATES.find((separator) => separates(sample, separator)) ?? 'spaces';
}
