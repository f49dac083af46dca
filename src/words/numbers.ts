const SUPERSCRIPTS: string = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const withMinus = (text: string): string => text.replace('-', '−');

/** Making a format costs far more than using one. */
const formats: Intl.NumberFormat[] = [];

function formatFor(digits: number): Intl.NumberFormat {
  formats[digits] ??= new Intl.NumberFormat('en', { maximumSignificantDigits: digits });
  return formats[digits];
}

/** 10⁻⁸ for −8. */
export function powerOfTen(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]).join('');
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

/** A number as a book sets it: so many significant digits, a true minus, and a power of ten at the extremes. */
export function formatNumber(value: number, digits: number = 4): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  if (value === 0) return '0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e8) {
    const wholeDigits = Math.floor(Math.log10(size)) + 1;
    return withMinus(formatFor(Math.max(digits, wholeDigits)).format(value));
  }
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${withMinus(String(Number(mantissa)))} × ${powerOfTen(Number(exponent))}`;
}

/** A fixed number of decimals, so that a changing value does not jitter; never "−0.00". */
export function formatFixed(value: number, decimals: number = 2): string {
  if (!Number.isFinite(value)) return formatNumber(value);
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : withMinus(text);
}

export function formatPercent(share: number, digits: number = 3): string {
  return `${formatNumber(100 * share, digits)}%`;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${formatNumber(1000 * seconds, 2)} ms` : `${formatNumber(seconds, 3)} s`;
}

/** "1 step", "2 steps". */
export function countOf(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}
