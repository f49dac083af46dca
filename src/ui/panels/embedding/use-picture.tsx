import { range, sum } from 'd3-array';
import { findExample } from '../../../examples/catalogue.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { useProject, useView } from '../../../state/project-store.ts';
import { leadFirst, type Race, type RunRecord } from '../../../state/session.ts';
import { countOf, formatPercent } from '../../../words/numbers.ts';
import { type LegendEntry, methodEntries } from '../../plot/Legend.tsx';
import type { DrawnMap, EmbeddingPicture, Layer, Link } from './picture.ts';
import type { Colouring } from './use-colouring.tsx';
import { useCoordinatesOffer } from './use-coordinates-offer.ts';
import { usePoints } from './use-points.ts';

const MOST_WORST_PAIRS: number = 6;
const MOST_FILLED_PAIRS: number = 60;

/** Each axis's share of the spread of the lead's points, on all their axes. */
export function axisShares({ frames }: RunRecord, answer: Matrix | undefined): number[] {
  const spreads = answer
    ? range(answer.cols).map((k) => sum(range(answer.rows), (i) => answer.data[i * answer.cols + k] ** 2))
    : [...(frames.at(-1)?.spectrum ?? [])].filter((value) => value > 0);
  const total = sum(spreads);
  return spreads.map((spread) => spread / total);
}

function linkGroup(
  label: string,
  pairs: readonly (readonly [number, number])[],
  colour: string,
  dashed: boolean,
): { links: Link[]; legend: LegendEntry[] } {
  const mark = <path d="M-8 0H7" stroke={colour} strokeWidth={1.6} strokeDasharray={dashed ? '5 4' : undefined} />;
  return {
    links: pairs.map(([from, to]) => ({ from, to, colour, dashed })),
    legend: pairs.length > 0 ? [{ label, mark }] : [],
  };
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
  const points = usePoints(runs[0], answer, map, labels.length);
  useCoordinatesOffer(points, runs[0], map, labels);
  if (!points) return undefined;

  const worst = view.worstPairs || view.tab === 'fit' ? (fit?.worstPairs.slice(0, MOST_WORST_PAIRS) ?? []) : [];
  const filled = fit?.filled.slice(0, MOST_FILLED_PAIRS) ?? [];
  const groups = [
    linkGroup(
      'bond',
      race.items.every((item, k) => item === k)
        ? (example?.bonds?.filter((bond) => Math.max(...bond) < labels.length) ?? [])
        : [],
      'var(--slate)',
      false,
    ),
    linkGroup(
      'drawn too long',
      worst.filter((pair) => pair.fitted > pair.given).map(({ i, j }) => [i, j]),
      'var(--bad)',
      false,
    ),
    linkGroup(
      'drawn too short',
      worst.filter((pair) => pair.fitted < pair.given).map(({ i, j }) => [i, j]),
      'var(--indigo)',
      true,
    ),
    linkGroup(
      'missing, filled in',
      filled.map(({ i, j }) => [i, j]),
      'var(--rule-strong)',
      true,
    ),
  ];
  const layersAt = (iteration: number): Layer[] =>
    runs.slice(0, still && 1).map((run) => ({ method: run.method.id, points: points.at(run, iteration) }));
  const methods = still || runs.length === 1 ? [] : methodEntries(runs);
  return {
    labels,
    namesAll: view.labels,
    layersAt,
    framing: points.framing,
    axisNames: axes.map((axis) =>
      still ? `axis ${axis + 1}` : `axis ${axis + 1} (${formatPercent(shares[axis] ?? 0)})`,
    ),
    links: groups.flatMap((group) => group.links),
    styles: colouring.styles,
    groups: colouring.column?.type === 'categorical' ? colouring.column.values : undefined,
    legend: [...colouring.legend, ...methods, ...groups.flatMap((group) => group.legend)],
    summary: `A map of ${countOf(labels.length, 'item')} in ${axes.length} dimensions: ${labels.slice(0, 30).join(', ')}${labels.length > 30 ? ' and others' : ''}.`,
  };
}
