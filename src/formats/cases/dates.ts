import { type Column, cellsOf, isKnown } from './column.ts';

const TIME_NAME: RegExp =
  /^(?:date|datum|fecha|data|datetime|time ?stamp|time|year|yr|jahr|año|année|period|quarter|month|week|day|yyyy(?:mm(?:dd)?)?|ym|.*[_ .](?:date|year)|(?:data|cal)(?:date|dt))$/i;
const YEAR_NAME: RegExp = /^(?:year|yr|jahr|año|année|yyyy)$/i;
const PART_OF_YEAR: RegExp = /^(?:quarter|qtr|month|week|day)$/i;
const MONTHS: string = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
const YEAR_FIRST: RegExp = /^(\d{4})(?:[-/.m:]| ?-?q)(\d\d?)(?:[-/.](\d\d?))?(?:$|[ t])/i;
const YEAR_LAST: RegExp = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)\b/;
const NAMED_MONTH: RegExp = new RegExp(
  `^(?:(\\d\\d?)[- ])?(${MONTHS})[a-z]*\\.?[- ](?:(\\d\\d?),? )?(\\d{4}|\\d\\d)\\b`,
  'i',
);

function fullYear(digits: string): number {
  return digits.length > 2 ? Number(digits) : Number(digits) + (Number(digits) < 60 ? 2000 : 1900);
}

/** A number that puts dates in order, or NaN for a text that is none. */
function orderOf(text: string, isDayFirst: boolean): number {
  const of = (year: string, month: string | number, day: string = '1'): number =>
    Number(month) > 12 ? Number.NaN : 1e4 * fullYear(year) + 100 * Number(month) + Number(day);
  const iso = YEAR_FIRST.exec(text);
  if (iso) return of(iso[1], iso[2], iso[3]);
  const local = YEAR_LAST.exec(text);
  if (local) return isDayFirst ? of(local[3], local[2], local[1]) : of(local[3], local[1], local[2]);
  const named = NAMED_MONTH.exec(text);
  return named ? of(named[4], MONTHS.indexOf(named[2].toLowerCase()) / 4 + 1, named[1] ?? named[3]) : Number.NaN;
}

export function isDateText(text: string): boolean {
  return orderOf(text, true) > 0 || orderOf(text, false) > 0 || text.endsWith('(a date)');
}

/** 1 if the numbers never fall, −1 if they never rise, and otherwise 0. */
function directionOf(numbers: readonly number[]): number {
  const runs = (sign: number): boolean => numbers.every((x, i) => i === 0 || sign * (x - numbers[i - 1]) >= 0);
  return numbers[0] === numbers.at(-1) ? 0 : ([1, -1].find(runs) ?? 0);
}

const isYear = (x: number): boolean => x >= 1700 && x < 2200;
const isMonth = (x: number): boolean => isYear(x / 100) && Number.isInteger(x) && x % 100 >= 1 && x % 100 <= 12;
const isDay = (x: number): boolean => isMonth(Math.floor(x / 100)) && x % 100 >= 1 && x % 100 <= 31;

/** Whether a column holds dates: written as such, or as numbers such as 2024, 202401 and 20240131. */
export function holdsTimes(column: Column, rows: number, isFirst: boolean, names: readonly string[]): boolean {
  const isNamed = TIME_NAME.test(column.name);
  if (column.isNumeric && !isFirst && !isNamed && !PART_OF_YEAR.test(column.name)) return false;
  const cells = cellsOf(column, rows).filter(isKnown);
  if (cells.length === 0) return false;
  if (cells.some((cell) => typeof cell === 'string'))
    return cells.slice(0, 50).every((cell) => isDateText(String(cell)));
  const numbers = cells as number[];
  const isOrdered = directionOf(numbers) !== 0 && new Set(numbers).size === rows;
  const isCalendar = numbers.every(isMonth) || numbers.every(isDay);
  if (PART_OF_YEAR.test(column.name) && names.some((name) => YEAR_NAME.test(name))) return true;
  if (isNamed)
    return isCalendar || numbers.every(isYear) || (isOrdered && (isFirst || /date|stamp/i.test(column.name)));
  const countsYears = numbers.every((x, i) => isYear(x) && Number.isInteger(x) && Math.abs(x - numbers[0]) === i);
  return isFirst && rows > 3 && isOrdered && (isCalendar || countsYears);
}

/** Whether the latest row comes first. */
export function runsBackwards(column: Column, rows: number): boolean {
  const cells = cellsOf(column, rows);
  const directions = [true, false].map((isDayFirst) =>
    directionOf(cells.map((cell) => (typeof cell === 'number' ? cell : orderOf(cell, isDayFirst)))),
  );
  return directions.includes(-1) && !directions.includes(1);
}
