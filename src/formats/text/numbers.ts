import type { ValueOf } from '../core/options.ts';

export type DecimalMark = ValueOf<'decimal'>;

const LONGEST_NUMBER: number = 80;
const MISSING: RegExp =
  /^(?:[-–—−]{1,3}|\.|\?|\*+|#?n[/.]?a\.?|<na>|n\/c|n\.?d\.|(?:np\.|numpy\.|math\.|[-+])?nan|na_real_|null|none|missing(?:\[\])?|indeterminate)$/i;
const PLAIN: RegExp = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const GROUPED: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^[-+]?[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:[\s'’]\d{3})+)(?:\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?$/,
};
const SUPERSCRIPTS: string = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Undoes typography and the notations of spreadsheets, Fortran and Mathematica. */
function respelt(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−–‒‐‑⁻]/g, '-')
    .replace(/^(?:'|="(?=.*"$))|"$/g, '')
    .replace(/^- /, '-')
    .replace(/`[\d.]*/, '')
    .replace(/ ?[*†‡ᵃᵇᶜ]+$/, '')
    .replace(/ ?[×x*·] ?10(?:\^|(?=-?[⁰¹²³⁴-⁹]))|\*\^|(?<=[\d.])d(?=[-+]\d)/i, 'e')
    .replace(/(?<=e-?)[⁰¹²³⁴-⁹]+$/, (power) => Array.from(power, (digit) => SUPERSCRIPTS.indexOf(digit)).join(''));
}

function unusualNumber(given: string, decimal: DecimalMark): number {
  if (/^(?:true|false)$/i.test(given)) return Number(given.length === 4);
  if (given.length > LONGEST_NUMBER || !/[\d０-９]/.test(given)) return Number.NaN;
  let text = respelt(given);
  const fraction = /^(-?\d+)\/([1-9]\d*)$/.exec(text);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const isPercent = text.endsWith('%');
  if (isPercent) text = text.slice(0, -1).trimEnd();
  if (GROUPED[decimal].test(text)) text = text.replace(decimal === 'point' ? /[,\s'’]/g : /[.\s'’]/g, '');
  else if (decimal === 'comma' && text.includes('.')) return Number.NaN;
  if (decimal === 'comma') text = text.replace(',', '.');
  const value = PLAIN.test(text) ? Number(isPercent ? `${text}e-2` : text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** The finite number that a trimmed cell spells, or NaN. */
export function parseNumber(text: string, decimal: DecimalMark = 'point'): number {
  if (text === '') return Number.NaN;
  // Number() alone would take 0x1f, 0b1 and 0o7.
  const hasRadix = text.charCodeAt(0) === 48 && text.charCodeAt(1) > 64;
  if (!hasRadix && (decimal === 'point' || !text.includes('.'))) {
    const value = Number(decimal === 'point' ? text : text.replace(',', '.'));
    if (Number.isFinite(value)) return value;
  }
  return unusualNumber(text, decimal);
}

/** Under either decimal mark. */
export function isNumeric(text: string): boolean {
  return !Number.isNaN(parseNumber(text)) || !Number.isNaN(parseNumber(text, 'comma'));
}

/** A number, or a sign that one is missing. */
export function isValue(text: string): boolean {
  return isNumeric(text) || isMissing(text);
}
