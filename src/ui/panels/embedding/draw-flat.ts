import { type Selection, select } from 'd3-selection';
import { circlePath, ringStyle } from '../../plot/Legend.tsx';
import { symbolPath } from '../../plot/symbols.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { GroupShape } from './group-shapes.ts';
import type { Spot } from './orientation.ts';
import type { EmbeddingPicture, ItemStyle } from './picture.ts';

export interface FlatScene {
  /** In pixels; the lead first. */
  readonly layers: readonly { readonly method: string; readonly spots: readonly Spot[] }[];
  /** Where the lead's points started. */
  readonly starts: readonly Spot[];
  readonly shapes: readonly GroupShape[];
  readonly showsCentroids: boolean;
  readonly lit: readonly number[];
  readonly radius: number;
}

/** Above this many points, plain ones share a single element. */
const MOST_ELEMENTS: number = 400;

function pointMarks(
  spots: readonly Spot[],
  styles: EmbeddingPicture['styles'],
  radius: number,
): { path: string; colour?: string; transform?: string }[] {
  if (!styles && spots.length > MOST_ELEMENTS)
    return [{ path: spots.map(([x, y]) => circlePath(x, y, radius)).join('') }];
  const paths: string[] = [];
  return spots.map(([x, y], item) => {
    const { colour, symbol = 0 }: Partial<ItemStyle> = styles?.[item] ?? {};
    paths[symbol] ??= symbolPath(symbol, radius);
    return { path: paths[symbol], colour, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` };
  });
}

export function crossPath([x, y]: Spot, arm: number): string {
  return `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`;
}

/** Moves the marks inside `root`, whose groups React has laid out. */
export function drawFlat(
  root: SVGGElement,
  { layers, starts, shapes, showsCentroids, lit, radius }: FlatScene,
  { links, styles }: EmbeddingPicture,
): void {
  const [{ method, spots }, ...others] = layers;
  const group = (name: string): Selection<SVGGElement, unknown, null, undefined> =>
    select(root).select<SVGGElement>(`.${name}`);

  const colourOf = ({ item }: GroupShape): string | null => styles?.[item].colour ?? null;
  group('outlines')
    .selectAll('path')
    .data(shapes.filter(({ corners }) => corners.length > 1))
    .join('path')
    .attr('d', ({ corners }) => `M${corners.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`)
    .attr('stroke', colourOf)
    .attr('fill', colourOf);
  group('centroids')
    .selectAll('path')
    .data(showsCentroids ? shapes : [])
    .join('path')
    .attr('d', ({ centroid }) => crossPath(centroid, radius + 3))
    .attr('stroke', colourOf);
  group('trails')
    .attr('stroke', methodStyle(method).colour)
    .attr('d', starts.map((start, i) => `M${start}L${spots[i]}`).join(''));
  group('links')
    .selectAll('path')
    .data(links)
    .join('path')
    .attr('d', ({ from, to }) => `M${spots[from]}L${spots[to]}`)
    .attr('stroke', (link) => link.colour)
    .attr('stroke-dasharray', (link) => (link.dashed ? '5 4' : null));
  group('others')
    .selectAll('path')
    .data(others)
    .join('path')
    .attr('data-method', (layer) => layer.method)
    .attr('stroke', (layer) => ringStyle(layer.method).stroke)
    .attr('stroke-dasharray', (layer) => ringStyle(layer.method).strokeDasharray)
    .attr('d', (layer, k) => layer.spots.map(([x, y]) => circlePath(x, y, radius + 1.2 + 1.5 * (k % 2))).join(''));
  group('lit-mark').attr(
    'd',
    lit.flatMap((item) => (spots[item] ? [circlePath(...spots[item], radius + 5)] : [])).join(''),
  );

  group('points')
    .attr('fill', methodStyle(method).colour)
    .selectAll('path')
    .data(pointMarks(spots, styles, radius))
    .join('path')
    .attr('d', (mark) => mark.path)
    .attr('fill', (mark) => mark.colour ?? null)
    // In a shared element each outline would cut through the points that it overlaps.
    .attr('stroke', (mark) => (mark.transform ? null : 'none'))
    .attr('transform', (mark) => mark.transform ?? null);
}
