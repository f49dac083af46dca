import { groups, mean, sum } from 'd3-array';
import { apart, type Point } from '../../optimize/plane-points.ts';
import { holds } from './area.ts';
import type { Occupancy } from './occupancy.ts';
import { COMPASS, type Label, type PlacedLabel, placeLabels } from './place-labels.ts';
import type { PlotText } from './typeset.ts';

/** The points of a map or a scatter, to be named. */
export interface Items {
  /** In pixels. */
  readonly spots: readonly Point[];
  readonly names: readonly string[];
  /** Each item's group, if they have any. */
  readonly groups?: readonly unknown[];
  /** Named first, and in bold. */
  readonly lit: readonly number[];
  /** Otherwise only lit items are named. */
  readonly namesAll: boolean;
  readonly radius: number;
}

export type ItemLabel = PlacedLabel<Label & { readonly item: number }>;

/** More would hide the shape. Zooming in brings out the others. */
const MOST_LABELS: number = 70;
/** Measuring a label is the slow part, so in a crowd only so many are tried. */
const MOST_TRIES: number = 200;
/** So many lit items are named even over other points. */
const MOST_INSISTENT: number = 3;

/** Points with most neighbours have fewest places to choose from, so they choose first. */
function crowdedFirst(items: readonly number[], spots: readonly Point[], reach: number): number[] {
  const crowds = new Map(items.map((i) => [i, sum(items, (j) => Math.exp(-apart(spots[i], spots[j]) / reach))]));
  return items.toSorted((a, b) => (crowds.get(b) ?? 0) - (crowds.get(a) ?? 0));
}

/** In a crowd there is room only at the edge. */
function outermostFirst(items: readonly number[], spots: readonly Point[]): number[] {
  const [x = 0, y = 0] = [0, 1].map((axis) => mean(items, (item) => spots[item][axis]));
  const away = spots.map(([a, b]) => (a - x) ** 2 + (b - y) ** 2);
  return items.toSorted((a, b) => away[b] - away[a]);
}

/**
 * Takes the points' room, and names as many as fit. Groups take turns, and the first of each is named come what may.
 * `sides` remembers each label's side, so that it does not jump as its point moves.
 */
export function placeItemLabels(
  items: Items,
  taken: Occupancy,
  text: PlotText,
  sides: Map<number, number>,
): ItemLabel[] {
  const { spots, names, radius } = items;
  for (const spot of spots) taken.takeDot(spot, radius);
  const lit = new Set(items.lit.filter((item) => item < spots.length));
  const seen = items.namesAll
    ? [...spots.keys()].filter((item) => !lit.has(item) && holds(taken.area, spots[item]))
    : [];
  const isSparse = seen.length <= MOST_LABELS;
  const order = isSparse ? crowdedFirst(seen, spots, 2 * text.size) : outermostFirst(seen, spots);
  const queues = groups(order, (item) => items.groups?.[item]).map(([, queue]) => queue);

  const labelOf = (item: number, isOptional: boolean): ItemLabel['label'] => ({
    item,
    text: text.fitted(names[item], (lit.has(item) ? 22 : 11) * text.size),
    weight: lit.has(item) ? 600 : undefined,
    anchors: [spots[item]],
    gap: radius + (lit.has(item) ? 6 : 3),
    sides: [sides.get(item) ?? 0, ...COMPASS],
    staysClose: isOptional && !isSparse && !lit.has(item),
    isOptional,
  });
  function* wanted(): Generator<ItemLabel['label']> {
    for (const item of [...lit].slice(0, MOST_TRIES)) yield labelOf(item, lit.size > MOST_INSISTENT);
    for (let turn = 0, tries = 0; tries < Math.min(MOST_TRIES, order.length); turn++) {
      for (const queue of queues) {
        if (turn < queue.length && tries++ < MOST_TRIES) yield labelOf(queue[turn], turn > 0 || queues.length === 1);
      }
    }
  }
  const placed = placeLabels(wanted(), taken, text, MOST_LABELS);
  for (const { label, side, leader } of placed) if (side !== undefined && !leader) sides.set(label.item, side);
  return placed;
}
