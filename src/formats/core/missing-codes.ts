import { parseNumber } from '../text/numbers.ts';
import type { ReadOptions } from './reading.ts';

function partsOf({ missingCodes = '' }: ReadOptions): string[] {
  return missingCodes
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
}

/** The test of whether a number or a word was said to mean missing, or undefined if none was. */
export function missingTest(options: ReadOptions): ((cell: number | string) => boolean) | undefined {
  const codes = new Set(
    partsOf(options).map((part) => (Number.isNaN(parseNumber(part)) ? part.toLowerCase() : parseNumber(part))),
  );
  return codes.size === 0 ? undefined : (cell) => codes.has(typeof cell === 'string' ? cell.toLowerCase() : cell);
}

/** The option with some more codes. */
export function withMissingCodes(options: ReadOptions, codes: readonly (number | string)[]): string {
  return [...partsOf(options), ...codes].join(',');
}
