import { columnsNamed, listOf, parseColumns } from '../../formats/meaning/columns.ts';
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

/** As `parseSelection` reads it. */
export function selectionText({ rows, columns }: Selection, { labels, source }: CorrelationInput): string {
  const sides = [rows, columns].map((places) =>
    listOf(
      places.map((place) => source?.items[place] ?? place),
      source?.reading ?? { labels },
    ),
  );
  return [...new Set(sides)].join('/');
}

export function hasEntries({ rows, columns }: Selection): boolean {
  return rows.some((i) => columns.some((j) => i !== j));
}

/** What is left of a selection without the entries of another, in a few pieces. */
export function without(whole: Selection, { rows, columns }: Selection): Selection[] {
  const cut = (piece: Selection, down: readonly number[], across: readonly number[]): Selection[] => {
    const shared = {
      rows: piece.rows.filter((i) => down.includes(i)),
      columns: piece.columns.filter((j) => across.includes(j)),
    };
    if (!hasEntries(shared)) return [piece];
    return [
      { rows: piece.rows.filter((i) => !down.includes(i)), columns: piece.columns },
      { rows: shared.rows, columns: piece.columns.filter((j) => !across.includes(j)) },
    ];
  };
  let pieces = cut(whole, rows, columns)
    .flatMap((piece) => cut(piece, columns, rows))
    .filter(hasEntries);
  const n = Math.max(...whole.rows, ...whole.columns) + 1;
  // An entry and its mirror are one, so some pieces only repeat others.
  for (const piece of pieces.toReversed()) {
    const others = pieces.filter((other) => other !== piece);
    const isCovered = maskOf(others, n);
    if (piece.rows.every((i) => piece.columns.every((j) => i === j || isCovered[i * n + j]))) pieces = others;
  }
  return pieces;
}

/** 1 at each entry off the diagonal that a selection covers, in an n×n array. */
export function maskOf(selections: readonly Selection[], n: number): Uint8Array {
  const mask = new Uint8Array(n * n);
  for (const { rows, columns } of selections) {
    for (const i of rows) for (const j of columns) if (i !== j) mask[i * n + j] = mask[j * n + i] = 1;
  }
  return mask;
}
