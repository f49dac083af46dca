import { groups, mean, sum } from 'd3-array';
import { apart, type Point } from '../../optimize/plane-points.ts';
import { type Area, holds } from './area.ts';
import type { Occupancy } from './occupancy.ts';
import { COMPASS, type Label, type PlacedLabel, placeLabels } from './place-labels.ts';
import type { Naming } from './print.ts';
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
  /** On paper, where no item is singled out by bold. */
  readonly naming?: Naming;
}

type ItemLabel = PlacedLabel<Label & { readonly item: number }>;

/** `unnamed` counts the items that were to be named and found no room. */
export interface ItemLabels {
  readonly labels: readonly ItemLabel[];
  readonly unnamed: number;
}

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

/** So that no group goes unnamed when labels run out. */
function takingTurns(queues: readonly (readonly number[])[], most: number): number[] {
  const order: number[] = [];
  for (let turn = 0; order.length < most && queues.some((queue) => turn < queue.length); turn++) {
    order.push(...queues.flatMap((queue) => queue.slice(turn, turn + 1)));
  }
  return order.slice(0, most);
}

/** Which items are singled out, and which others in sight may be named. */
function candidatesOf({ spots, lit, namesAll, naming }: Items, area: Area): { bold: number[]; plain: number[] } {
  const seen = (items: Iterable<number>): number[] => [...items].filter((i) => i in spots && holds(area, spots[i]));
  const bold = naming ? [] : seen(new Set(lit)).slice(0, MOST_TRIES);
  if (naming === 'chosen') return { bold, plain: seen(lit) };
  const namesOthers = naming === 'all' || (namesAll && naming !== 'none');
  return { bold, plain: namesOthers ? seen(spots.keys()).filter((item) => !bold.includes(item)) : [] };
}

/**
 * Takes the points' room, and names as many as fit. Groups take turns, and the first of each may cover other points.
 * `sides` remembers each label's side, so that it does not jump as its point moves.
 */
export function placeItemLabels(
  items: Items,
  taken: Occupancy,
  text: PlotText,
  sides: Map<number, number>,
): ItemLabels {
  const { spots, names, radius, naming } = items;
  for (const spot of spots) taken.takeDot(spot, radius);
  const { bold, plain } = candidatesOf(items, taken.area);
  const isSparse = plain.length <= MOST_LABELS;
  const wantsEvery = naming === 'all' || naming === 'chosen';
  const sorted = isSparse ? crowdedFirst(plain, spots, 2 * text.size) : outermostFirst(plain, spots);
  const queues = groups(sorted, (item) => items.groups?.[item]).map(([, queue]) => queue);
  const order = takingTurns(queues, wantsEvery ? Infinity : MOST_TRIES);

  const labelOf = (item: number, isOptional: boolean, isBold: boolean = false): ItemLabel['label'] => ({
    item,
    text: text.fitted(names[item], (isBold || naming ? 22 : 11) * text.size),
    weight: isBold ? 600 : undefined,
    anchors: [spots[item]],
    gap: radius + (isBold ? 6 : 3),
    sides: [sides.get(item) ?? 0, ...COMPASS],
    staysClose: isOptional && !isSparse && !isBold && !wantsEvery,
    isOptional,
  });
  function* wanted(): Generator<ItemLabel['label']> {
    for (const item of bold) yield labelOf(item, bold.length > MOST_INSISTENT, true);
    for (const [k, item] of order.entries()) yield labelOf(item, k >= queues.length || queues.length === 1);
  }
  const labels = placeLabels(wanted(), taken, text, wantsEvery ? Infinity : MOST_LABELS);
  if (wantsEvery) {
    const named = new Set(labels.map(({ label }) => label.item));
    const rest = order.filter((item) => !named.has(item)).slice(0, MOST_TRIES);
    labels.push(
      ...placeLabels(
        rest.map((item) => ({ ...labelOf(item, false), staysClose: naming === 'all' })),
        taken,
        text,
      ),
    );
  }
  for (const { label, side, leader } of labels) if (side !== undefined && !leader) sides.set(label.item, side);
  return { labels, unnamed: bold.length + plain.length - labels.length };
}
