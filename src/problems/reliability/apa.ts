import { oneLine } from '../../formats/text/label-text.ts';
import { latexText } from '../../formats/text/latex-text.ts';
import { htmlText } from '../../formats/write/html-text.ts';
import { countOf, formatFixed, formatNumber } from '../../words/numbers.ts';
import { inWords } from '../../words/phrases.ts';
import type { Interval } from './coefficients.ts';
import type { ScaleFigures } from './figures.ts';

/** One text, for a plain editor, a word processor and LaTeX. */
export interface Written {
  readonly text: string;
  readonly html: string;
  readonly latex: string;
}

/** Stands for the italic N until the text is written out. No label holds it: `oneLine` removes control characters. */
export const N: string = '\u0001';

export function written(marked: string): Written {
  const parts = marked.split(N);
  return {
    text: parts.join('N'),
    html: parts.map(htmlText).join('<i>N</i>'),
    // `latexText` trims, and the spaces beside the N are needed.
    latex: parts.map((part) => part.replace(/\S(?:.*\S)?/, (words) => latexText(words))).join('$N$'),
  };
}

/** APA style drops the zero of a number that cannot exceed 1. */
export function coefficient(value: number, decimals: number = 2): string {
  return formatFixed(value, decimals).replace(/^(−?)0\./, '$1.');
}

export function bracketed(interval: Interval, decimals: number = 2): string {
  return `[${interval.map((end) => coefficient(end, decimals)).join(', ')}]`;
}

function withInterval(value: number, interval: Interval | undefined): string {
  return interval ? `${coefficient(value)}, 95% CI ${bracketed(interval)}` : coefficient(value);
}

function sampleWords({ source, people, rows }: ScaleFigures): string {
  if (people === undefined) return '';
  const count = formatNumber(people);
  if (source === 'pairwise') return `${N} ≥ ${count} of ${formatNumber(rows ?? people)} for each pair of items`;
  return rows && rows > people ? `${N} = ${count} of ${formatNumber(rows)} with complete answers` : `${N} = ${count}`;
}

function glbWords({ glb, corrected, isIndefinite, people }: ScaleFigures): string {
  const sample = isIndefinite
    ? 'The greatest lower bound (glb) is not defined, as the covariances are not positive semidefinite'
    : `The greatest lower bound (glb) was ${coefficient(glb)} in the sample`;
  if (corrected?.estimate === undefined) {
    if (isIndefinite) return `${sample}.`;
    return Number.isNaN(glb) ? '' : `${sample}, a value that is biased upward.`;
  }
  const figure = withInterval(corrected.estimate, corrected.interval);
  const who = corrected.people === people ? '' : ` on the ${formatNumber(corrected.people)} complete cases`;
  const how = `corrected for sampling bias by cross-fitting${who}${corrected.assumesNormal ? ', assuming normal scores' : ''}`;
  if (Number.isNaN(glb)) return `The greatest lower bound (glb), ${how}, was ${figure}.`;
  return `The greatest lower bound (glb), ${how}, was ${figure} (uncorrected, ${coefficient(glb)}).`;
}

export function nameOf({ name }: ScaleFigures): string {
  return oneLine(name ?? 'Total');
}

function keyWords(reversed: readonly string[]): string {
  return reversed.length > 0 ? `${inWords(reversed.map(oneLine))} reverse-scored` : '';
}

function alphaName({ source }: ScaleFigures): string {
  return source === 'correlation' ? 'standardized Cronbach’s α' : 'Cronbach’s α';
}

function oneScale(scale: ScaleFigures): string {
  const { name, items, reversed, alpha, alphaInterval, omega, heywood } = scale;
  const title = nameOf(scale);
  const subject = name === undefined ? 'the scale' : title.includes(' ') ? `the scale “${title}”` : `scale ${title}`;
  const facts = [countOf(items.length, 'item'), keyWords(reversed), sampleWords(scale)].filter(Boolean).join('; ');
  const omegaWords = `${alphaInterval ? ',' : ''} and McDonald’s ω = ${coefficient(omega)}${heywood.length > 0 ? ' (a Heywood case)' : ''}`;
  const classical = `${alphaName(scale)} = ${withInterval(alpha, alphaInterval)}${Number.isNaN(omega) ? '' : omegaWords}`;
  return `The reliability of ${subject} (${facts}) was ${classical}. ${glbWords(scale)}`.trim();
}

/** "from .61 (O) to .81 (N)", over the scales that have the figure. */
function spanOf(
  scales: readonly ScaleFigures[],
  figure: (scale: ScaleFigures) => number | undefined,
): string | undefined {
  const known = scales
    .map((scale) => ({ name: nameOf(scale), value: figure(scale) ?? Number.NaN }))
    .filter(({ value }) => !Number.isNaN(value));
  const ends = known.sort((a, b) => a.value - b.value).map(({ name, value }) => `${coefficient(value)} (${name})`);
  return ends.length > 1 ? `from ${ends[0]} to ${ends.at(-1)}` : undefined;
}

/** Many intervals are unreadable in a sentence, so it gives the ranges and points to the table. */
function severalScales(scales: readonly ScaleFigures[]): string {
  const sizes = [...new Set(scales.flatMap(({ people }) => people ?? []))]
    .sort((a, b) => a - b)
    .map((size) => formatNumber(size));
  const sample = sizes.length > 0 ? `${N} = ${sizes[0]}${sizes.length > 1 ? ` to ${sizes.at(-1)}` : ''}` : '';
  const reversed = [...new Set(scales.flatMap((scale) => scale.reversed))];
  const facts = [sample, keyWords(reversed)].filter(Boolean).join('; ');
  const isCorrected = scales.every(({ corrected }) => corrected?.interval);
  const spans = [
    ['McDonald’s ω', spanOf(scales, ({ omega }) => omega)],
    isCorrected
      ? [
          'the greatest lower bound, corrected for sampling bias,',
          spanOf(scales, ({ corrected }) => corrected?.estimate),
        ]
      : ['the uncorrected greatest lower bound', spanOf(scales, ({ glb }) => glb)],
  ].flatMap(([name, span]) => (span ? `${name} ${span}` : []));
  const ranges = inWords([`${alphaName(scales[0])} ranged ${spanOf(scales, ({ alpha }) => alpha)}`, ...spans]);
  const table = `Table 1 gives each scale’s figures${sizes.length > 0 ? ' with 95% confidence intervals' : ''}.`;
  return `Across the ${scales.length} scales${facts && ` (${facts})`}, ${ranges}. ${table}`;
}

/** The paragraph for a paper, in APA style. Nothing where not even α is defined. */
export function apaParagraph(all: readonly ScaleFigures[]): Written | undefined {
  const scales = all.filter(({ alpha }) => !Number.isNaN(alpha));
  if (scales.length === 0) return undefined;
  return written(scales.length === 1 ? oneScale(scales[0]) : severalScales(scales));
}
