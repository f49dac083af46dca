import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';

export type ItemPair = readonly [number, number];

/** A label, or "#3" for the third item. */
function itemNamed(name: string, labels: readonly string[]): number {
  const place = labels.indexOf(name.trim());
  const number = Number(/^#(\d+)$/.exec(name.trim())?.[1]);
  return place < 0 && number >= 1 && number <= labels.length ? number - 1 : place;
}

/** Labels may hold commas themselves, so each one is tried in turn. */
function findPair(text: string, labels: readonly string[]): ItemPair | undefined {
  return Array.from(text.matchAll(/,/g), ({ index }): ItemPair => {
    return [itemNamed(text.slice(0, index), labels), itemNamed(text.slice(index + 1), labels)];
  }).find(([i, j]) => i >= 0 && j >= 0 && i !== j);
}

/** The items of "Athens,Rome". */
export function parsePair(text: string, labels: readonly string[]): ItemPair {
  const pair = findPair(text, labels);
  if (pair) return pair;
  const example = `${labels[0]},${labels[1]}`;
  throw new InputError(
    `The pair to leave out, ${quoted(text)}, is not two of the items. Write it as ${quoted(example)}.`,
  );
}

/** By labels, which outlast a change of columns, unless they are ambiguous. */
export function pairText([i, j]: ItemPair, labels: readonly string[]): string {
  const text = `${labels[i]},${labels[j]}`;
  return findPair(text, labels)?.join() === [i, j].join() ? text : `#${i + 1},#${j + 1}`;
}
