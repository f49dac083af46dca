import { listed } from '../../words/phrases.ts';
import type { Context } from '../core/context.ts';
import type { Cell, Records } from './records.ts';

const SIGN: RegExp = /(?:\b(?:US|[ACR]|HK|NZ))?\p{Sc}/u;
const AMOUNT: RegExp = /^[-−+]?\.?\d[\d.,\s'’]*$/;
const OPENING_ROWS: number = 100;

/** The sign and the number of a cell such as $11.50, -£3, $(4.00) or 11,50 €. Accounts write zero as "$ -". */
function amountOf(cell: Cell): { sign: string; number: string } | undefined {
  const sign = typeof cell === 'string' && cell.length < 40 ? SIGN.exec(cell)?.[0] : undefined;
  const [before, after] = sign ? String(cell).split(sign, 3) : [];
  if (!sign || (/\d/.test(before) && /\d/.test(after)) || String(cell).length > (before + sign + after).length)
    return undefined;
  const number = (before.trim() + after.trim()).replace(/^\((.*)\)$/, '-$1');
  return number === '-' ? { sign, number: '0' } : AMOUNT.test(number) ? { sign, number } : undefined;
}

/** Takes from each column the first currency sign that it has twice. An amount in another currency stays a word. */
export function withoutCurrency(records: Records, { options, notes }: Context): Records {
  const [seen, signs] = [new Set<string>(), new Map<number, string>()];
  for (let i = 0; i < Math.min(records.count, OPENING_ROWS) && options.guess !== 'plain'; i++) {
    const cells = records.cells(i);
    if (!SIGN.test(cells.join())) continue;
    for (const [j, cell] of cells.entries()) {
      const sign = amountOf(cell)?.sign;
      if (sign && !signs.has(j) && seen.size === seen.add(sign + j).size) signs.set(j, sign);
    }
  }
  // Amounts that stand only in the header and the first column are labels.
  if (signs.size === Number(signs.has(0))) return records;
  notes.push(`Amounts were read without their currency sign (${listed([...new Set(signs.values())])}).`);
  const bare = (cell: Cell, j: number): Cell => {
    const amount = signs.has(j) ? amountOf(cell) : undefined;
    return amount && amount.sign === signs.get(j) ? amount.number : cell;
  };
  return { ...records, cells: (i) => records.cells(i).map(bare) };
}
