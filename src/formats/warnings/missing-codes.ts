import { countOf } from '../../words/numbers.ts';
import type { Warning } from '../../words/warning.ts';
import { withMissingCodes } from '../core/missing-codes.ts';
import { type InUse, namesOf, type Range, rangeOf } from './in-use.ts';

const CODES: ReadonlySet<number> = new Set([
  -9999, -999, -99.99, -99, -98, -97, -88, -77, -9, -8, -7, -1, 8, 9, 77, 88, 97, 98, 99, 777, 888, 998, 999, 9999,
]);

const isCode = (x: number): boolean => (x >= 8 || x <= -1) && CODES.has(x);

/** Whether 8 or 9 stands clear of a short scale. Counts thin out towards their top, where a scale ends abruptly. */
function isBeyondScale(code: number, scales: readonly Float64Array[]): boolean {
  const tally = new Float64Array(12);
  for (const column of scales) for (const x of column) if (x >= 0 && x < 12) tally[x]++;
  const top = tally.subarray(0, 8).findLastIndex((count) => count > 0);
  const total = tally.reduce((sum, count) => sum + count, 0);
  if (tally[10] + tally[11] > 0 || top < 0) return false;
  if (tally[8] > 0) return top <= 5;
  return code === 9 && (top <= 6 || tally[7] >= Math.max(3, total / 20));
}

/** For each column, the values in it that are more likely codes for a missing value than measurements. */
export function suspectedCodes(columns: readonly Float64Array[], isOfScores: boolean): number[][] {
  const present = columns.map((column) => [...new Set(column.filter(isCode))]);
  if (present.every((codes) => codes.length === 0)) return present;
  const ranges = columns.map((column) => rangeOf(column, isCode));
  const isShort = ({ least, most, isWhole }: Range): boolean => isWhole && least >= 0 && most <= 11;
  const scales = columns.filter((_, j) => isShort(ranges[j]));
  const beyond = new Set([8, 9].filter((code) => isBeyondScale(code, scales)));
  const hasNegatives = ranges.some(({ least }) => least < 0);
  const startsAtOne = ranges.every((range) => !isShort(range) || range.least >= 1);
  return present.map((codes, j) => {
    const { least, most, isWhole } = ranges[j];
    const size = Math.max(most, -least);
    return codes.filter((code) => {
      if (least > most || (!isOfScores && code > -99)) return false;
      if (code === 8 || code === 9) return isShort(ranges[j]) && beyond.has(code);
      if (code === -1) return isShort(ranges[j]) && startsAtOne && !hasNegatives;
      if (code < 0) return (isWhole && !hasNegatives && code < -6) || (code <= -77 && -code > 2 * size);
      return code > 3 * size && (isShort(ranges[j]) || code > 99 || (code === 99 && isWhole));
    });
  });
}

export function missingCodeWarning(
  inUse: InUse,
  columns: readonly Float64Array[],
  suspects: readonly number[][],
): Warning[] {
  const codes = [...new Set(suspects.flat())].sort((a, b) => a - b);
  if (codes.length === 0) return [];
  const places = [...suspects.keys()].filter((j) => suspects[j].length > 0);
  const count = places.reduce((total, j) => total + columns[j].filter((x) => suspects[j].includes(x)).length, 0);
  const honest = [...columns.keys()].filter((j) =>
    codes.some((code) => !suspects[j].includes(code) && columns[j].includes(code)),
  );
  const [named, isOne] = [codes.join(' and '), codes.length === 1];
  const text = `${named} ${isOne ? 'lies' : 'lie'} outside the other values of ${namesOf(inUse, places)}, like ${isOne ? 'a code' : 'codes'} for a missing one, yet ${isOne ? 'counts' : 'count'} in full (${countOf(count, 'cell')}).`;
  const caution =
    honest.length > 0 ? ` Reading ${named} as missing would also blank it in ${namesOf(inUse, honest)}.` : '';
  const mend = { label: `Read ${named} as missing`, reading: { missingCodes: withMissingCodes(inUse.options, codes) } };
  return [{ id: 'missing-code', text: text + caution, mend }];
}
