/** Keeps the few candidates with the highest positive scores out of very many. */
export interface Leaders<Item> {
  /** Highest score first. */
  readonly items: readonly Item[];
  /** Whether a candidate with this score would be kept, so that the others need never be built. */
  admits(score: number): boolean;
  add(score: number, item: Item): void;
}

export function leaders<Item>(count: number): Leaders<Item> {
  const items: Item[] = [];
  const scores: number[] = [];
  let least = count > 0 ? 0 : Infinity;
  return {
    items,
    admits: (score) => score > least,
    add: (score, item) => {
      const place = scores.findLastIndex((other) => other >= score) + 1;
      scores.splice(place, 0, score);
      items.splice(place, 0, item);
      scores.splice(count);
      items.splice(count);
      least = scores[count - 1] ?? least;
    },
  };
}
