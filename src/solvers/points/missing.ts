import { copyOf, type Matrix } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { listed } from '../../words/phrases.ts';

const NAMED_GROUPS: number = 6;

interface Neighbours {
  readonly items: Int32Array;
  readonly lengths: Float64Array;
}

export function countMissingPairs({ rows: n, data }: Matrix): number {
  let count = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) if (Number.isNaN(data[i * n + j]) && Number.isNaN(data[j * n + i])) count++;
  }
  return count;
}

/** The sets of items that known pairs join, largest first, among those that are not `excluded`. */
export function connectedGroups({ rows: n, data }: Matrix, excluded: readonly number[] = []): number[][] {
  const isSeen = new Uint8Array(n);
  for (const i of excluded) isSeen[i] = 1;
  const groups: number[][] = [];
  for (let first = 0; first < n; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const group = [first];
    for (const i of group) {
      if (group.length === n) break;
      for (let j = 0; j < n; j++) {
        if (isSeen[j] || Number.isNaN(data[i * n + j])) continue;
        isSeen[j] = 1;
        group.push(j);
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups.sort((a, b) => b.length - a.length);
}

export function checkConnected(known: Matrix, labels: readonly string[]): void {
  const groups = connectedGroups(known);
  if (groups.length === 1) return;
  const named = groups.slice(0, NAMED_GROUPS).map((group) => `{${listed(group.map((i) => labels[i]))}}`);
  throw new InputError(
    `The known distances do not connect all items: they fall into ${groups.length} groups, ${named.join('; ')}${groups.length > named.length ? '; …' : ''}. ` +
      'Give a distance between the groups, or fit each on its own.',
  );
}

/** For each item, how many of its distances are known, its own included. */
export function knownCounts({ rows: n, data }: Matrix): Int32Array {
  const counts = new Int32Array(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) if (!Number.isNaN(data[i * n + j])) counts[i]++;
  return counts;
}

function neighboursOf({ rows: n, data }: Matrix, i: number): Neighbours {
  const known: number[] = [];
  for (let j = 0; j < n; j++) if (j !== i && !Number.isNaN(data[i * n + j])) known.push(j);
  const items = Int32Array.from(known);
  return { items, lengths: Float64Array.from(items, (j) => Math.sqrt(data[i * n + j])) };
}

/** Lowers `reach[j]` for the `unknown` items j until no neighbour offers a shorter way. */
function relax(graph: readonly Neighbours[], unknown: readonly number[], reach: Float64Array): void {
  const SETTLED = 1;
  const QUEUED = 2;
  const state = new Uint8Array(reach.length);
  for (const j of unknown) state[j] = QUEUED;
  const queue = [...unknown];
  for (const j of queue) {
    state[j] = SETTLED;
    const { items, lengths } = graph[j];
    let shortest = reach[j];
    for (let k = 0; k < items.length; k++) {
      const length = reach[items[k]] + lengths[k];
      if (length < shortest) shortest = length;
    }
    if (shortest === reach[j]) continue;
    reach[j] = shortest;
    for (let k = 0; k < items.length; k++) {
      if (state[items[k]] !== SETTLED || shortest + lengths[k] >= reach[items[k]]) continue;
      state[items[k]] = QUEUED;
      queue.push(items[k]);
    }
  }
}

/**
 * Fills each missing squared distance from the shortest path through known pairs, which must join all items.
 * A known pair is taken at its length even where a detour is shorter, so the work shrinks with the number missing.
 */
export function fillByShortestPaths(squared: Matrix): Matrix {
  const n = squared.rows;
  const graph = Array.from({ length: n }, (_, i) => neighboursOf(squared, i));
  const filled = copyOf(squared);
  const reach = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    // Pairs with earlier items are filled already, and serve as known.
    const unknown: number[] = [];
    for (let j = 0; j < n; j++) {
      const value = filled.data[i * n + j];
      if (Number.isNaN(value)) unknown.push(j);
      reach[j] = Number.isNaN(value) ? Infinity : Math.sqrt(value);
    }
    relax(graph, unknown, reach);
    for (const j of unknown) {
      filled.data[i * n + j] = reach[j] ** 2;
      filled.data[j * n + i] = reach[j] ** 2;
    }
  }
  return filled;
}
