import type { Context } from '../core/context.ts';
import { blanked } from '../text/lines.ts';

/** Where the counts and p-values begin that R's corr.test() and rcorr() print under the correlations. */
const TAIL: RegExp = /^(?:Sample Size *\n[\s\S]*?^Probability values|n(?:= \d+)? *\n[\s\S]*?^P *$)/m;
const HEAD: RegExp = /^\s*(?:Call:[\s\S]{0,500}?)?Correlation matrix *$/m;

export function withoutPValues(text: string, { notes }: Context): string {
  const tail = /^(?:Probability values|P *$)/m.test(text) ? TAIL.exec(text) : undefined;
  if (!tail || tail.index === 0) return text;
  notes.push('The sample sizes and p-values under the correlations were left out.');
  return text.slice(0, tail.index).replace(HEAD, blanked);
}
