import { columnsNamed, parseColumns } from '../../formats/meaning/columns.ts';
import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { CorrelationInput } from './input.ts';

/** The entries between any of `rows` and any of `columns`, with their mirrors. Places count the kept items from 0. */
export interface Selection {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

function placesOf(list: string, { labels, source }: CorrelationInput): number[] {
  if (!source) return parseColumns(list, labels);
  const places = new Map(source.items.map((item, place) => [item, place]));
  return columnsNamed(list, source.reading).flatMap((item) => places.get(item) ?? []);
}

/** "1-3" is all entries among those items, and "1-3/7,8" those between two lists. Items that were left out are passed over. */
export function parseSelection(text: string, input: CorrelationInput): Selection {
  // Labels may hold slashes themselves, as EUR/USD does, so each reading is tried in turn.
  const splits = Array.from(text.matchAll(/\//g), ({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  let fault: unknown;
  for (const sides of [[text, text], ...splits]) {
    try {
      return { rows: placesOf(sides[0], input), columns: placesOf(sides[1], input) };
    } catch (error) {
      fault = error;
    }
  }
  throw fault;
}

/** "1-3/7=0.2" */
export function parseTrust(text: string, input: CorrelationInput): Selection & { weight: number } {
  const [, items, number] = /^(.+)=([^=]*\d[^=]*)$/.exec(text) ?? [];
  const weight = Number(number);
  if (!(weight >= 0 && weight < Infinity)) {
    throw new InputError(`${quoted(text)} is no trust. Write items and a weight that is not negative, as 1-3=5.`);
  }
  return { ...parseSelection(items, input), weight };
}

/** 1 at each entry off the diagonal that a selection covers, in an n×n array. */
export function maskOf(selections: readonly Selection[], n: number): Uint8Array {
  const mask = new Uint8Array(n * n);
  for (const { rows, columns } of selections) {
    for (const i of rows) for (const j of columns) if (i !== j) mask[i * n + j] = mask[j * n + i] = 1;
  }
  return mask;
}
