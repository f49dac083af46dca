import { range, sum } from 'd3-array';
import { useMemo, useRef } from 'react';
import { findExample } from '../../../examples/catalogue.ts';
import { type Matrix, zeros } from '../../../linalg/matrix.ts';
import { alignedTo } from '../../../linalg/procrustes.ts';
import { useProject, useView } from '../../../state/project-store.ts';
import { leadFirst, type Race, type RunRecord } from '../../../state/session.ts';
import { countOf, formatPercent } from '../../../words/numbers.ts';
import { type LegendEntry, methodEntries } from '../../plot/Legend.tsx';
import { pathsAlignedTo } from './alignment.ts';
import { leadingAxes, onAxes, withSteadySigns } from './axes.ts';
import type { EmbeddingPicture, Layer, Link } from './picture.ts';
import type { Colouring } from './use-colouring.tsx';
import type { Maps } from './use-maps.ts';

const MOST_WORST_PAIRS: number = 6;
const MOST_FILLED_PAIRS: number = 60;

/** What every frame is aligned to: the answer on its principal axes, and until then the latest frame, held steady. */
function useReference({ frames, result }: RunRecord, n: number): Matrix {
  const edition = useProject((state) => state.edition);
  const last = useRef<{ edition: number; reference: Matrix }>(undefined);
  const isFinal = result?.answer.problem === 'edm';
  const points = result?.answer.problem === 'edm' ? result.answer.coordinates : frames.at(-1)?.coordinates;
  return useMemo(() => {
    const before =
      last.current?.edition === edition && last.current.reference.rows === n ? last.current.reference : undefined;
    if (!points) return before ?? leadingAxes(zeros(n, 0));
    const axes = leadingAxes(points);
    const reference = before && !isFinal ? alignedTo(axes, before) : withSteadySigns(axes, before);
    last.current = { edition, reference };
    return reference;
  }, [points, isFinal, n, edition]);
}

/** Each axis's share of the spread of the lead's points, on all their axes. */
export function axisShares({ frames, result }: RunRecord): number[] {
  const answer = result?.answer;
  const spreads =
    answer?.problem === 'edm'
      ? range(answer.rank).map((k) =>
          sum(range(answer.coordinates.rows), (i) => answer.coordinates.data[i * answer.coordinates.cols + k] ** 2),
        )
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
  maps: Maps,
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
  const reference = useReference(runs[0], labels.length);
  const pointsAt = useMemo(() => pathsAlignedTo(reference), [reference]);

  const { axes, shown } = maps;
  const map = maps.known.get(shown);
  const framed = onAxes(reference, axes);
  const still = shown === 'nearest' || !map ? undefined : alignedTo(onAxes(map.coordinates, axes), framed);
  if (runs[0].frames.length === 0 || (shown !== 'nearest' && !still)) return undefined;

  const worst = view.worstPairs || view.tab === 'fit' ? (map?.fit.worstPairs.slice(0, MOST_WORST_PAIRS) ?? []) : [];
  const filled = map?.fit.filled.slice(0, MOST_FILLED_PAIRS) ?? [];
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
  const moving = (iteration: number): Layer[] =>
    runs.map(({ method, frames }) => ({ method: method.id, points: onAxes(pointsAt(frames, iteration), axes) }));
  const methods = still || runs.length === 1 ? [] : methodEntries(runs);
  return {
    labels,
    namesAll: view.labels,
    layersAt: still ? () => [{ method: runs[0].method.id, points: still }] : moving,
    framing: still ?? framed,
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
