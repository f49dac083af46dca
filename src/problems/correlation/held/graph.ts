import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import type { Pair } from '../../../solvers/nearest-in-cone/entries.ts';

/** Some items, and pairs of places among them. */
export interface Group {
  readonly items: readonly number[];
  readonly pairs: readonly Pair[];
}

export function submatrix({ cols, data }: Matrix, items: readonly number[]): Matrix {
  return tabulate(items.length, items.length, (i, j) => data[items[i] * cols + items[j]]);
}

/** The items that these pairs touch, in order. */
export function groupOf(pairs: readonly Pair[]): Group {
  const items = [...new Set(pairs.flat())].sort((a, b) => a - b);
  const places = new Map(items.map((item, place) => [item, place]));
  return { items, pairs: pairs.map(([i, j]) => [places.get(i) as number, places.get(j) as number]) };
}

export function pairsAmong(items: readonly number[]): Pair[] {
  return items.flatMap((i, place) => items.slice(place + 1).map((j): Pair => [i, j]));
}

export function isBlock({ items, pairs }: Group): boolean {
  return 2 * pairs.length === items.length * (items.length - 1);
}

/** The groups that chains of pairs connect. */
export function connectedGroups(pairs: readonly Pair[], n: number): Group[] {
  const parents = Int32Array.from({ length: n }, (_, i) => i);
  const rootOf = (item: number): number => {
    let root = item;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  for (const [i, j] of pairs) parents[rootOf(i)] = rootOf(j);
  const members: Pair[][] = Array.from({ length: n }, () => []);
  for (const pair of pairs) members[rootOf(pair[0])].push(pair);
  return members.filter((own) => own.length > 0).map(groupOf);
}

/** Blocks of places that cannot be enlarged, and that between them cover every pair. */
export function coveringBlocks({ items: { length: n }, pairs }: Group): number[][] {
  const [isJoined, isCovered] = [new Uint8Array(n * n), new Uint8Array(n * n)];
  for (const [i, j] of pairs) isJoined[i * n + j] = isJoined[j * n + i] = 1;
  const blocks: number[][] = [];
  for (const [i, j] of pairs) {
    if (isCovered[i * n + j]) continue;
    const block = [i, j];
    for (let k = 0; k < n; k++) if (block.every((member) => isJoined[k * n + member])) block.push(k);
    for (const first of block) for (const second of block) isCovered[first * n + second] = 1;
    blocks.push(block.sort((a, b) => a - b));
  }
  return blocks;
}
