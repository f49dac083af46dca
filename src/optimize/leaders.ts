/** Keeps the few candidates with the highest positive scores out of very many. */
export interface Leaders<Item> {
  /** Highest score first. */
  readonly items: readonly Item[];
  /** The score that a candidate must beat, so that the others need never be built. */
  readonly bar: number;
  add(score: number, item: Item): void;
}

export function leaders<Item>(count: number): Leaders<Item> {
  const items: Item[] = [];
  const scores: number[] = [];
  const kept = {
    items,
    bar: count > 0 ? 0 : Infinity,
    add(score: number, item: Item): void {
      const place = scores.findLastIndex((other) => other >= score) + 1;
      scores.splice(place, 0, score);
      items.splice(place, 0, item);
      scores.splice(count);
      items.splice(count);
      kept.bar = scores[count - 1] ?? kept.bar;
    },
  };
  return kept;
}
