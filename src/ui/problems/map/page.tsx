import { range } from 'd3-array';
import { useMemo, useRef } from 'react';
import type { MapAnswer } from '../../../problems/map/answer.ts';
import { DEFAULT_DIMENSION, DEFAULT_FIT, FITS, type FitId } from '../../../problems/map/fits.ts';
import { distancesBetween } from '../../../problems/map/instance.ts';
import { sentenceOf } from '../../../problems/map/sentence.ts';
import type { Finished } from '../../../problems/problem.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { formatPercent } from '../../../words/numbers.ts';
import { EmbeddingPanel } from '../../panels/embedding/EmbeddingPanel.tsx';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import { useColouring } from '../../panels/embedding/use-colouring.tsx';
import { GroupsPanel } from '../../panels/fit/GroupsPanel.tsx';
import { useGroups } from '../../panels/fit/use-groups.ts';
import { MatrixPanel } from '../../panels/matrix/MatrixPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { MapSketch } from '../../panels/sketches.tsx';
import type { Contents, DetailTab, ProblemPage, Solve } from '../page.ts';
import { MAP } from '../questions.ts';
import { DimensionsPanel, SharesPanel } from './DimensionsPanel.tsx';
import { fitTabs, notReady } from './fit-tabs.tsx';
import { leaveOut } from './left-out.ts';
import { MapSummary } from './MapSummary.tsx';
import { Options, setDimension } from './Options.tsx';

function useDrawnMap(answer: MapAnswer | undefined, fit: FitId, dimension: number): DrawnMap {
  const { axes: chosen, dimensions } = useView();
  const axes = useMemo(() => {
    const shown = chosen.slice(0, dimensions);
    return shown.every((axis) => axis < dimension) ? shown : range(dimensions);
  }, [chosen, dimensions, dimension]);
  const shares = answer?.shares?.ofPositive ?? answer?.shares?.ofAll;
  const { axisWord } = FITS[fit];
  const axisNames = axes.map((axis) =>
    axis >= dimension ? '' : `${axisWord} ${axis + 1}${shares ? ` (${formatPercent(shares[axis])})` : ''}`,
  );
  return { axes, dimension, axisWord, axisNames, fit: answer?.fit };
}

/** 3-D refits a flat map with a third axis. 2-D then takes that axis away again, but not one that the user asked for. */
function useDimensionSwitch(dimension: number): (shown: 2 | 3) => void {
  const added = useRef(false);
  return (shown) => {
    const isUndoing = added.current && shown === 2 && dimension === 3;
    added.current = shown > dimension || (added.current && shown === 3);
    if (shown > dimension || isUndoing) setDimension(shown);
    else updateView({ dimensions: shown });
  };
}

function captionOf({ axes }: DrawnMap, fit: FitId, dimension: number): string {
  if (dimension > axes.length)
    return `${axes.length} of the map’s ${dimension} axes. The fit is that of all ${dimension}.`;
  if (fit === 'classical') return 'The leading eigenvectors, each with its share of the variation.';
  return 'Only the distances between points have a meaning: the map may be turned or mirrored.';
}

function ownTabs({ race: { input }, lead, answer }: Solve<MapAnswer>, drawn: DrawnMap, fit: FitId): DetailTab[] {
  const { labels } = input;
  const [shepard, pairs, items] = fitTabs(drawn, {
    labels,
    isOrdinal: fit === 'ordinal',
    leaveOut: (pair) => leaveOut(pair, labels),
  });
  const scree = answer?.shares ? (
    <SharesPanel shares={answer.shares} />
  ) : (
    answer && <DimensionsPanel {...{ input, lead, answer }} />
  );
  return [
    ...(fit === 'robust' ? [pairs, shepard] : [shepard, pairs]),
    items,
    { id: 'dimensions', label: 'Dimensions', panel: scree ?? notReady(undefined) },
  ];
}

function useContents(solve: Solve<MapAnswer>): Contents {
  const { mode, race, lead, answer } = solve;
  const { fit = DEFAULT_FIT, dimension = DEFAULT_DIMENSION } = lead.options;
  const drawn = useDrawnMap(answer, fit, dimension);
  const switchDimension = useDimensionSwitch(dimension);
  const colouring = useColouring(race);
  const groups = useGroups(race, lead, colouring, false);
  const isReportable = ['solved', 'local-minimum', 'feasible'].includes(lead.result?.status ?? '');
  const isTesting = groups && !groups.test && !groups.fault;
  const matrix: DetailTab = {
    id: 'matrix',
    label: 'Matrix',
    panel: <MatrixPanel {...{ race, lead }} hasFixedDiagonal />,
  };
  return {
    picture: (
      <EmbeddingPanel
        {...{ race, lead, colouring }}
        map={drawn}
        coordinates={answer?.coordinates}
        caption={captionOf(drawn, fit, dimension)}
        onDimensions={switchDimension}
      />
    ),
    summary: <MapSummary {...{ answer, dimension, fit }} />,
    sentence: (
      <PaperSentence text={answer && isReportable && !isTesting ? sentenceOf(answer, race, groups?.test) : undefined} />
    ),
    tabs: [
      ...(groups ? [{ id: 'groups', label: 'Groups', panel: <GroupsPanel {...groups} /> }] : []),
      ...ownTabs(solve, drawn, fit),
      ...(mode === 'methods' ? [matrix] : []),
    ],
  };
}

function unproved({ status, answer: { shares, starts } }: Finished<MapAnswer>): string | undefined {
  if (shares) return 'It needs no search, and does not seek the least stress.';
  if (status !== 'local-minimum' || !starts || starts.tried === 1) return undefined;
  const { tried, reached } = starts;
  return reached > 1
    ? `${reached} of ${tried} starts reached this fit. A better one is not ruled out.`
    : `Only 1 of ${tried} starts reached this fit, so more starts may find a better one.`;
}

export const map: ProblemPage<MapAnswer> = {
  question: MAP,
  Options,
  useContents,
  proves: 'No map can fit better than an exact one.',
  unproved,
  whyNoBound: () =>
    'Stress has many local minima, and no bound but 0. Each start after the first is one step, to the best so far.',
  sketch: ({ example, answer: { coordinates } }) => (
    <MapSketch {...{ example, coordinates }} distances={distancesBetween(coordinates)} />
  ),
};
