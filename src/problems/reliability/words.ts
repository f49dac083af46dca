import { NO_DIAGONAL } from '../../solvers/diagonal-sdp/input.ts';
import { countOf, formatFixed } from '../../words/numbers.ts';
import { listed } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { Figure, Words } from '../problem.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { apaParagraph, bracketed, coefficient } from './apa.ts';
import type { Interval } from './coefficients.ts';
import { figuresOf, type ScaleFigures } from './figures.ts';
import type { FactorFit } from './omega.ts';

export function heywoodWarnings(factor: FactorFit | undefined, labels: readonly string[]): Warning[] {
  if (!factor?.heywood.length) return [];
  const names = listed(factor.heywood.map((i) => labels[i]));
  const text = `The one-factor fit leaves ${names} no error variance (a Heywood case), so ω is in doubt. The items may measure more than one thing, or the people be too few.`;
  return [{ id: 'heywood', text, standsByItsFigure: true }];
}

function figure(name: string, value: number | undefined, interval?: Interval): Figure[] {
  if (value === undefined || Number.isNaN(value)) return [];
  const range = interval ? `  (95% interval ${interval.map((end) => formatFixed(end, 3)).join(' to ')})` : '';
  return [[name, formatFixed(value, 6) + range]];
}

function classical(scale: ScaleFigures): Figure[] {
  return [
    ...figure('lambda2', scale.lambda2),
    ...figure('alpha', scale.alpha, scale.alphaInterval),
    ...figure('std. alpha', scale.standardisedAlpha),
    ...figure('omega', scale.omega),
  ];
}

function scaleRow(scale: ScaleFigures): Figure {
  const { name, items, people, alpha, alphaInterval, omega, glb, corrected } = scale;
  const part = (title: string, value?: number, interval?: Interval): string[] =>
    value === undefined || Number.isNaN(value)
      ? []
      : [`${title} ${coefficient(value, 3)}${interval ? ` ${bracketed(interval, 3)}` : ''}`];
  const sizes = [countOf(items.length, 'item'), ...(people ? [`${people} people`] : [])];
  const figures = [
    part('alpha', alpha, alphaInterval),
    part('omega', omega),
    part('glb', glb),
    part('corrected', corrected?.estimate, corrected?.interval),
  ];
  return [`scale ${name}`, `${sizes.join(', ')}: ${figures.flat().join(', ')}`];
}

export const words: Words<ReliabilityAnswer> = {
  label: 'Test reliability',
  objective: 'Error variance Σθ',
  finding({ status, answer }): string | undefined {
    const alpha = formatFixed(answer.alpha, 3);
    if (status === 'infeasible')
      return Number.isNaN(answer.alpha) ? NO_DIAGONAL : `${NO_DIAGONAL} Cronbach’s α is still ${alpha}.`;
    if (status !== 'solved') return undefined;
    if (answer.theta.length === 1) return 'there is only one item, and one item alone says nothing about reliability.';
    return `the greatest lower bound on reliability is ${formatFixed(answer.glb, 3)}, where Cronbach’s α gives ${alpha}.`;
  },
  figures(result, posed): Figure[] {
    const { status, answer } = result;
    const { whole = figuresOf(result, posed), scales } = answer;
    const paragraph = answer.whole && apaParagraph(scales?.length ? scales : [whole]);
    const isFeasible = status !== 'infeasible';
    const glb: Figure = ['glb', `${status === 'solved' ? '' : 'at most '}${formatFixed(answer.glb, 6)}`];
    return [
      ...(isFeasible ? [glb] : []),
      ...figure('corrected', whole.corrected?.estimate, whole.corrected?.interval),
      ...classical(whole),
      ...(isFeasible ? [['rank', `${answer.rank}`] as const] : []),
      ...(scales ?? []).map(scaleRow),
      ...(paragraph ? [['to report', paragraph.text] as const] : []),
    ];
  },
  hasFiguresIfInfeasible: true,
};
