import { multiply } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, rowOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { dot, sum } from '../../linalg/vector.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { Parsed } from '../core/context.ts';
import { withMissingCodes } from '../core/missing-codes.ts';
import { SIMILARITY_NAME } from '../meaning/kind.ts';
import { loneMaximum } from '../meaning/outliers.ts';
import { type InUse, type Range, rangeOf } from './in-use.ts';

/** Estimates made pair by pair stray a little beyond ±1, and mending that is the very problem. */
const FAR_CORRELATION: number = 1.25;
/** A paper's table is no larger. */
const MOST_PRINTED: number = 30;
const ITEMS_COMPARED: number = 60;

function pairAt({ values, labels }: InUse, at: number): string {
  return `${quoted(labels[Math.floor(at / values.cols)])} and ${quoted(labels[at % values.cols])}`;
}

function offDiagonalRange({ rows: n, data }: Matrix, isPassedOver?: (x: number) => boolean): Range {
  const rows = Array.from({ length: n - 1 }, (_, i) =>
    rangeOf(data.subarray((i + 1) * n, (i + 1) * (n + 1)), (x) => Number.isNaN(x) || (isPassedOver?.(x) ?? false)),
  );
  return {
    least: Math.min(...rows.map(({ least }) => least)),
    most: Math.max(...rows.map(({ most }) => most)),
    isWhole: rows.every(({ isWhole }) => isWhole),
  };
}

export function farCorrelationWarning(inUse: InUse): Warning[] {
  const { values, options } = inUse;
  const isFar = (x: number, at: number): boolean => Math.abs(x) > FAR_CORRELATION && at % (values.cols + 1) > 0;
  const first = values.data.findIndex(isFar);
  if (first < 0) return [];
  const far = values.data.filter(isFar);
  const others =
    far.length > 2
      ? `, and ${countOf(far.length / 2 - 1, 'other is', 'others are')} far beyond ±1 too`
      : ', far beyond ±1';
  const text = `The correlation of ${pairAt(inUse, first)} is ${far[0]}${others}. A typo or a code would drag all the rest with it.`;
  const codes = [...new Set(far)];
  const mend = {
    label: `Read ${codes.join(', ')} as missing`,
    reading: { missingCodes: withMissingCodes(options, codes) },
  };
  return [{ id: 'far-correlation', text, mend: codes.length <= 3 ? mend : undefined }];
}

/** Papers print each scale's reliability in place of the 1 on the diagonal, with two or three decimals. */
export function reliabilitiesWarning({ values, reading, options }: InUse): Warning[] {
  if (values.rows > MOST_PRINTED || options.diagonal === 'reliabilities' || options.kind === 'covariance') return [];
  const diagonal = diagonalOf(values);
  const isPrinted = values.data.every((x) => !(Math.abs(x) > 1) && !(Math.abs(1000 * x - Math.round(1000 * x)) > 1e-6));
  const below = diagonal.filter((x) => x < 0.985).length;
  if (!isPrinted || below < Math.max(2, diagonal.length / 2) || diagonal.some((x) => x < 0.5)) return [];
  const { least, most } = rangeOf(diagonal);
  const taken = reading.kind === 'covariance' ? 'variances' : 'correlations';
  return [
    {
      id: 'reliabilities',
      text: `The diagonal, from ${least} to ${most}, was read as ${taken}. It could be the reliabilities that papers print in a table of correlations.`,
      mend: { label: 'Set the diagonal to 1', reading: { diagonal: 'reliabilities' } },
    },
  ];
}

/**
 * tr U³ / (tr U²)^(3/2) for the matrix U without its diagonal and the effects of its rows and columns. The large
 * eigenvalues of U are negative for distances and positive for similarities, so this has their sign.
 */
function spectralSkew({ rows, data }: Matrix): number {
  const n = Math.min(rows, ITEMS_COMPARED);
  const corner = tabulate(n, n, (i, j) => (i === j ? 0 : data[i * rows + j]));
  const sums = Array.from({ length: n }, (_, i) => sum(rowOf(corner, i)));
  const common = sum(corner.data) / ((n - 1) * (n - 2));
  const u = tabulate(n, n, (i, j) => (i === j ? 0 : corner.data[i * n + j] - (sums[i] + sums[j]) / (n - 2) + common));
  const squares = dot(u.data, u.data);
  if (!(squares > 1e-12 * dot(corner.data, corner.data))) return 0;
  return dot(multiply(u, u, zeros(n)).data, u.data) / squares ** 1.5;
}

export function similaritiesWarning({ values, options }: InUse, { measure }: Parsed, hadDiagonal: boolean): Warning[] {
  const n = values.rows;
  if (options.kind || n < 3) return [];
  const looksLikeIdentities = (): boolean => {
    const { least, most, isWhole } = offDiagonalRange(values);
    return least >= 60 && most >= (isWhole ? 95 : 80) && most <= 100;
  };
  // Among random matrices the skew has a deviation of about 2.5 / n^1.5.
  const isSkewed = (): boolean => n >= 8 && spectralSkew(values) > Math.max(0.2, 9 / n ** 1.5);
  const signs = [
    [`they are headed ${quoted(measure ?? '')}`, () => SIMILARITY_NAME.test(measure ?? '')],
    ['they look like identities in per cent', () => !hadDiagonal && looksLikeIdentities()],
    ['items with a large value between them are alike in all their others', isSkewed],
  ] as const;
  const sign = signs.find(([, holds]) => holds())?.[0];
  if (!sign) return [];
  const text = `These were read as distances, but may be similarities: ${sign}. The map would then put the most alike farthest apart.`;
  return [
    {
      id: 'similarities',
      text,
      mend: { label: 'Read as similarities', reading: { kind: 'similarities', conversion: 'max-minus' } },
    },
  ];
}

/** A code such as 999 in place of unknown distances, or one distance longer than any detour. */
export function farDistanceWarning(inUse: InUse): Warning[] {
  const { values, reading, options } = inUse;
  const factor = reading.kind === 'distances' ? 2 : 4;
  const code = [99, 999, 9999, 99_999].findLast((x) => values.data.includes(x));
  const isCode =
    code !== undefined && values.rows > 3 && code > (factor + 1) * offDiagonalRange(values, (x) => x === code).most;
  const far = isCode ? code : loneMaximum(values, factor);
  if (Number.isNaN(far)) return [];
  const advice = isCode ? 'It looks like a code for an unknown one.' : 'Check it for a typo.';
  return [
    {
      id: isCode ? 'missing-code' : 'far-distance',
      text: `The distance of ${far} between ${pairAt(inUse, values.data.indexOf(far))} is over twice as long as any other. ${advice}`,
      mend: { label: `Read ${far} as missing`, reading: { missingCodes: withMissingCodes(options, [far]) } },
    },
  ];
}
