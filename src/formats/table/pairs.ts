import { zeros } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { missingTest } from '../core/missing-codes.ts';
import { type DecimalMark, isMissing, parseNumber } from '../text/numbers.ts';
import { labelOf } from './grid.ts';
import { isSkipped, type PairColumns, textsOf } from './pair-columns.ts';
import type { Records } from './records.ts';

export function readPairs(records: Records, columns: PairColumns, decimal: DecimalMark, context: Context): Parsed {
  const { sides, value, start, measure, keepsFirst } = columns;
  const isCode = missingTest(context.options);
  const nameOf = (cells: readonly string[], side: number): string =>
    sides[side].length === 1 ? (cells[sides[side][0]] ?? '') : sides[side].map((j) => cells[j]).join(' ');
  const items = new Map<string, number>();
  const indexOf = (label: string): number => {
    if (!items.has(label)) checkItems(items.set(label, items.size).size);
    return items.get(label) ?? 0;
  };
  // A lower triangle starts with its second item.
  const [opening, next] = [start, Math.min(start + 1, records.count - 1)].map((i) => textsOf(records, i));
  if (nameOf(opening, 1) === nameOf(next, 1)) indexOf(nameOf(opening, 1));

  const [from, to] = [new Int16Array(records.count).fill(-1), new Int16Array(records.count)];
  const numbers = new Float64Array(records.count);
  for (let i = start; i < records.count; i++) {
    const cells = textsOf(records, i);
    if (isSkipped(cells)) continue;
    const text = cells[value];
    const [left, right] = [nameOf(cells, 0), nameOf(cells, 1)];
    if (text === undefined || left === '' || right === '')
      throw errorAt(records.line(i), `a pair needs two labels and a value, but this is ${quoted(cells.join(' '))}.`);
    numbers[i] = parseNumber(text, decimal);
    if (Number.isNaN(numbers[i]) && text !== '' && !isMissing(text) && !isCode?.(text))
      throw errorAt(records.line(i), `${quoted(text)} is not a number.`);
    from[i] = indexOf(left);
    to[i] = indexOf(right);
  }

  const labels = [...items.keys()].map(labelOf);
  const values = zeros(labels.length);
  values.data.fill(Number.NaN);
  let repeats = 0;
  for (let i = start; i < records.count; i++) {
    if (from[i] < 0 || Number.isNaN(numbers[i])) continue;
    const at = from[i] * labels.length + to[i];
    if (keepsFirst && !Number.isNaN(values.data[at])) {
      repeats++;
      continue;
    }
    if (!Number.isNaN(values.data[at]) && values.data[at] !== numbers[i]) {
      const pair = `${labels[from[i]]} and ${labels[to[i]]}`;
      throw errorAt(
        records.line(i),
        `the pair ${pair} is ${numbers[i]} here, and ${values.data[at]} on an earlier line.`,
      );
    }
    values.data[at] = numbers[i];
  }
  if (repeats > 0) context.notes.push(`Each pair's first hit was read. Left out: ${countOf(repeats, 'further hit')}.`);
  context.traits.push(
    `a list of pairs with values in ${measure && /\D/.test(measure) ? quoted(measure) : `column ${value + 1}`}`,
  );
  return { values, labels, isPairwise: true, measure };
}
