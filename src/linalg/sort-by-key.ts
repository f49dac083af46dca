const BY_INSERTION_UP_TO: number = 24;
/** As many places to write to as the cache holds. */
const MOST_BUCKETS: number = 2048;

function insertionSort(keys: Float64Array, items: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const item = items[next];
    let at = next;
    for (; at > from && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}

/** Sorts the first `count` finite keys ascending, and their items with them. Equal keys keep their order. */
export type KeySorter = (keys: Float64Array, items: Uint32Array, count: number) => void;

/** It deals the keys into equal ranges, and those again, which takes linear time unless they span many powers of ten. */
export function keySorter(capacity: number): KeySorter {
  const spareKeys = new Float64Array(capacity);
  const spareItems = new Uint32Array(capacity);
  const endsAtDepth: Int32Array[] = [];

  function deal(keys: Float64Array, items: Uint32Array, from: number, to: number, depth: number): void {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = from; at < to; at++) {
      if (keys[at] < least) least = keys[at];
      if (keys[at] > greatest) greatest = keys[at];
    }
    const buckets = Math.min(MOST_BUCKETS, to - from);
    const scale = (buckets - 1) / (greatest - least);
    if (scale === Infinity) return;
    endsAtDepth[depth] ??= new Int32Array(MOST_BUCKETS + 1);
    const ends = endsAtDepth[depth].fill(0, 0, buckets + 1);
    for (let at = from; at < to; at++) ends[(((keys[at] - least) * scale) | 0) + 1]++;
    ends[0] = from;
    for (let bucket = 1; bucket < buckets; bucket++) ends[bucket] += ends[bucket - 1];
    for (let at = from; at < to; at++) {
      const place = ends[((keys[at] - least) * scale) | 0]++;
      spareKeys[place] = keys[at];
      spareItems[place] = items[at];
    }
    for (let at = from; at < to; at++) {
      keys[at] = spareKeys[at];
      items[at] = spareItems[at];
    }
    for (let bucket = 0, start = from; bucket < buckets; start = ends[bucket++]) {
      if (ends[bucket] - start > BY_INSERTION_UP_TO) deal(keys, items, start, ends[bucket], depth + 1);
    }
  }

  return (keys, items, count) => {
    if (count > BY_INSERTION_UP_TO) deal(keys, items, 0, count, 0);
    insertionSort(keys, items, 0, count);
  };
}
