import type { CorrelationInput } from '../../../problems/correlation/input.ts';
import {
  parseSelection,
  parseTrust,
  type Selection,
  selectionText,
  without,
} from '../../../problems/correlation/selections.ts';
import type { SolveOptions } from '../../../problems/problem.ts';
import { currentProject, updateSettings } from '../../../state/project-store.ts';
import { InputError } from '../../../words/input-error.ts';
import { countOf } from '../../../words/numbers.ts';

/** The weight of some entries: 1 as usual, and infinite where they are held. */
export interface Rule {
  /** As it is stored. */
  readonly text: string;
  readonly weight: number;
  /** Absent where the data no longer have these items. */
  readonly selection?: Selection;
}

export const TREATMENTS: readonly { label: string; weight: number; help: string }[] = [
  { label: 'Hold', weight: Infinity, help: 'Keep these entries digit for digit' },
  { label: 'Trust more', weight: 5, help: 'Weight 5: these entries move less' },
  { label: 'Trust less', weight: 0.2, help: 'Weight 0.2: these entries move first' },
];

function ruleOf(text: string, isHeld: boolean, input: CorrelationInput | undefined): Rule {
  try {
    if (input && isHeld) return { text, weight: Infinity, selection: parseSelection(text, input) };
    if (input) {
      const { weight, ...selection } = parseTrust(text, input);
      return { text, weight, selection };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { text, weight: isHeld ? Infinity : Number.NaN };
}

/** In the order in which they apply: a later one overrules an earlier. */
export function rulesOf({ hold = [], trust = [] }: SolveOptions, input: CorrelationInput | undefined): Rule[] {
  return [...trust.map((text) => ruleOf(text, false, input)), ...hold.map((text) => ruleOf(text, true, input))];
}

export function storeRules(rules: readonly Rule[]): void {
  const [hold, trust] = [true, false].map((isHeld) => {
    const texts = rules.filter(({ weight }) => (weight === Infinity) === isHeld).map(({ text }) => text);
    return texts.length > 0 ? [...new Set(texts)] : undefined;
  });
  updateSettings({ hold, trust });
}

/** Gives these entries a weight, whatever they had. */
export function treat(chosen: Selection, weight: number, input: CorrelationInput): void {
  const ruleFor = (selection: Selection, own: number): Rule => ({
    text: `${selectionText(selection, input)}${own === Infinity ? '' : `=${own}`}`,
    weight: own,
  });
  const kept = rulesOf(currentProject().settings, input).flatMap((rule) => {
    const pieces = rule.selection && without(rule.selection, chosen);
    return !pieces || pieces[0] === rule.selection ? [rule] : pieces.map((piece) => ruleFor(piece, rule.weight));
  });
  storeRules(weight === 1 ? kept : [...kept, ruleFor(chosen, weight)]);
}

/** The weight that the rules give each entry. */
export function weightsBy(rules: readonly Rule[], n: number): (i: number, j: number) => number {
  const flags = (places: readonly number[] = []): Uint8Array => {
    const isIn = new Uint8Array(n);
    for (const place of places) isIn[place] = 1;
    return isIn;
  };
  const sides = rules.map(({ selection, weight }) => ({
    weight,
    rows: flags(selection?.rows),
    columns: flags(selection?.columns),
  }));
  return (i, j) =>
    sides.findLast(({ rows, columns }) => (rows[i] && columns[j]) || (rows[j] && columns[i]))?.weight ?? 1;
}

function namesOf(places: readonly number[], labels: readonly string[]): string {
  const names = places.map((place) => labels[place]);
  if (places.length <= 3) return names.join(', ');
  if (places.length === labels.length) return 'all items';
  const isRun = places.every((place, k) => place === places[0] + k);
  return isRun ? `${names[0]} to ${names.at(-1)}` : `${names[0]} and ${countOf(names.length - 1, 'other')}`;
}

export function selectionWords({ rows, columns }: Selection, labels: readonly string[]): string {
  const items = [...new Set([...rows, ...columns])];
  if (items.length === 2) return items.map((item) => labels[item]).join(' – ');
  const isBlock = rows.length === items.length && columns.length === items.length;
  return isBlock
    ? `the block of ${namesOf(rows, labels)}`
    : `${namesOf(rows, labels)} with ${namesOf(columns, labels)}`;
}
