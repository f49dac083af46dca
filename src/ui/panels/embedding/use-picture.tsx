import { range, sum } from 'd3-array';
import { findExample } from '../../../examples/catalogue.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import type { View } from '../../../state/project.ts';
import { useProject, useView } from '../../../state/project-store.ts';
import { leadFirst, type Race, type RunRecord } from '../../../state/session.ts';
import { countOf, formatPercent } from '../../../words/numbers.ts';
import { type LegendEntry, methodEntries } from '../../plot/Legend.tsx';
import { crossPath } from './draw-flat.ts';
import { fitLinks, linkGroup } from './links.tsx';
import type { DrawnMap, EmbeddingPicture, Layer } from './picture.ts';
import type { Colouring } from './use-colouring.tsx';
import { useCoordinatesOffer } from './use-coordinates-offer.ts';
import { usePoints } from './use-points.ts';

/** The rings of more methods cannot be told apart, and their names would take the picture's room. */
const MOST_NAMED_METHODS: number = 8;
/** In a larger crowd the few names that fit would change at every step, so they wait for the answer. */
const MOST_NAMED_EARLY: number = 1000;

/** Each axis's share of the spread of the lead's points, on all their axes. */
export function axisShares({ frames }: RunRecord, answer: Matrix | undefined): number[] {
  const spreads = answer
    ? range(answer.cols).map((k) => sum(range(answer.rows), (i) => answer.data[i * answer.cols + k] ** 2))
    : [...(frames.at(-1)?.spectrum ?? [])].filter((value) => value > 0);
  const total = sum(spreads);
  return spreads.map((spread) => spread / total);
}

function groupKeys({ outline, centroids, dimensions }: View): LegendEntry[] {
  const ring = <ellipse rx={7.5} ry={4.5} fill="none" stroke="var(--ink-soft)" />;
  const cross = <path d={crossPath([0, 0], 5)} stroke="var(--ink-soft)" strokeWidth={1.8} />;
  const keys = [
    outline === 'ellipses' && { label: '95% ellipse', mark: ring },
    centroids && { label: 'centroid', mark: cross },
  ];
  return dimensions === 2 ? keys.filter((key) => key !== false) : [];
}

function methodKeys(runs: readonly RunRecord[]): LegendEntry[] {
  if (runs.length <= MOST_NAMED_METHODS) return methodEntries(runs);
  const ring = <circle r={4.5} fill="none" stroke="var(--ink-soft)" />;
  return [methodEntries(runs)[0], { label: `the other ${runs.length - 1} methods`, mark: ring, isWorking: true }];
}

/** Nothing while the chosen map is still being computed. */
export function usePicture(
  race: Race,
  map: DrawnMap,
  answer: Matrix | undefined,
  shares: readonly number[],
  colouring: Colouring,
): EmbeddingPicture | undefined {
  const view = useView();
  const example = findExample(useProject((state) => state.project.example?.id));
  const { labels } = race.input;
  // The other methods' rings would be taken for the table's colours.
  const runs = leadFirst(race, view.lead).filter(
    (run, place) => place === 0 || (run.frames.length > 0 && !colouring.styles),
  );
  const { axes, fit, still } = map;
  const points = usePoints(race, runs[0], answer, map);
  useCoordinatesOffer(points, runs[0], map, labels);
  if (!points) return undefined;

  const isInPlace = race.items.every((item, k) => item === k);
  const bonds = (isInPlace && example?.bonds?.filter((bond) => Math.max(...bond) < labels.length)) || [];
  const groups = [
    linkGroup(
      'bond',
      bonds.map(([i, j]) => ({ i, j })),
      'var(--slate)',
      false,
    ),
    ...(fit ? fitLinks(fit, view.worstPairs || view.tab === 'fit' || view.tab === 'pairs') : []),
  ];
  const layersAt = (iteration: number): Layer[] =>
    runs.slice(0, still && 1).map((run) => ({ method: run.method.id, points: points.at(run, iteration) }));
  const methods = still || runs.length === 1 ? [] : methodKeys(runs);
  return {
    labels,
    namesAll: view.labels && (runs[0].result !== undefined || labels.length <= MOST_NAMED_EARLY),
    layersAt,
    framing: points.framing,
    axisNames:
      map.axisNames ??
      axes.map((axis) =>
        still || shares.length === 0 ? `axis ${axis + 1}` : `axis ${axis + 1} (${formatPercent(shares[axis] ?? 0)})`,
      ),
    links: groups.flatMap((group) => group.links),
    styles: colouring.styles,
    groups: colouring.grouping?.type === 'categorical' ? colouring.grouping.values : undefined,
    legend: [
      ...colouring.legend,
      ...(colouring.grouping ? groupKeys(view) : []),
      ...methods,
      ...groups.flatMap((group) => group.legend),
    ],
    summary: `A map of ${countOf(labels.length, 'item')} in ${axes.length} dimensions: ${labels.slice(0, 30).join(', ')}${labels.length > 30 ? ' and others' : ''}.`,
  };
}
