import { quoted } from '../../words/phrases.ts';
import type { Scope } from './scope.ts';
import { Fault, isCell, isFlat, type List, sizeOf, tableOf, type Value, vectorOf } from './values.ts';

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

function numberFrom(cell: Value): number {
  if (typeof cell === 'number') return cell;
  throw new Fault(typeof cell === 'string' ? `${quoted(cell)} is not a number.` : 'a single number is needed here.');
}

/** Keeps the shape and the labels. */
export function mapNumbers(value: Value, change: (x: number, i: number, j: number) => number): Value {
  const changed = (cell: Value, i: number, j: number): number => change(numberFrom(cell), i, j);
  if (isCell(value)) return changed(value, 0, 0);
  if (isFlat(value)) return { ...value, items: value.items.map((cell, j) => changed(cell, 0, j)), isVector: true };
  const table = tableOf(value);
  return { ...table, rows: table.rows.map((row, i) => row.map((cell, j) => changed(cell, i, j))) };
}

/** Whether the sign acts entry by entry on these operands, and is not a product of matrices or a repeat of a list. */
function isEntrywise(sign: string, left: Value, right: Value, { language }: Scope): boolean {
  if (language === 'R' || sign.startsWith('.') || sign === '-') return true;
  const isPlainList = (value: Value): boolean => typeof value === 'object' && 'items' in value && !value.isVector;
  if (sign === '/') return isCell(right);
  if (isPlainList(left) || isPlainList(right)) return false;
  return sign === '+' || (sign === '*' && (isCell(left) || isCell(right)));
}

export function operate(sign: string, left: Value, right: Value, scope: Scope): Value {
  const apply = OPERATIONS[sign === '**' ? '^' : sign.slice(-1)];
  if (sign === '^' && scope.language === 'Python')
    throw new Fault('"^" is no power in Python, and is not carried out.');
  if (isCell(left) && isCell(right)) return apply(numberFrom(left), numberFrom(right));
  if (!isEntrywise(sign, left, right, scope))
    throw new Fault(`this ${quoted(sign)} need not act entry by entry, and is not carried out. Paste its result.`);
  scope.spend(Math.max(sizeOf(left), sizeOf(right)));
  if (isCell(right)) return mapNumbers(left, (x) => apply(x, numberFrom(right)));
  if (isCell(left)) return mapNumbers(right, (x) => apply(numberFrom(left), x));
  const [first, second] = [left, right].map((value) => tableOf(value).rows);
  if (first.length !== second.length || first.some((row, i) => row.length !== second[i].length))
    throw new Fault(`the two sides of ${quoted(sign)} differ in shape.`);
  return mapNumbers(left, (x, i, j) => apply(x, numberFrom(second[i][j])));
}

/** R's a:b, which may count down, or MATLAB's a:b and a:step:b. */
export function range(bounds: readonly Value[], scope: Scope): List {
  if (bounds.length > (scope.language === 'R' ? 2 : 3)) throw new Fault('this range has too many parts.');
  const numbers = bounds.map(numberFrom);
  const [from, to] = [numbers[0], numbers[numbers.length - 1]];
  const step = numbers.length === 3 ? numbers[1] : scope.language === 'R' && to < from ? -1 : 1;
  const length = Math.max(0, Math.floor((to - from) / step + 1e-10) + 1);
  scope.spend(length);
  return vectorOf(Array.from({ length }, (_, k) => from + k * step));
}
