import type { EdmAnswer } from '../../../problems/edm/answer.ts';
import { groupSentence } from '../../../problems/map/sentence.ts';
import { EmbeddingPanel } from '../../panels/embedding/EmbeddingPanel.tsx';
import { useColouring } from '../../panels/embedding/use-colouring.tsx';
import { GroupsPanel } from '../../panels/fit/GroupsPanel.tsx';
import { useGroups } from '../../panels/fit/use-groups.ts';
import { MatrixPanel } from '../../panels/matrix/MatrixPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { MapSketch } from '../../panels/sketches.tsx';
import { SpectrumPanel, type SpectrumWords } from '../../panels/spectrum/SpectrumPanel.tsx';
import { fitTabs } from '../map/fit-tabs.tsx';
import { StressSummary } from '../map/MapSummary.tsx';
import type { Contents, DetailTab, ProblemPage, Solve } from '../page.ts';
import { MAP } from '../questions.ts';
import { EuclideanPanel } from './EuclideanPanel.tsx';
import { FitPanel } from './FitPanel.tsx';
import { Options } from './Options.tsx';
import { useMap } from './use-map.ts';
import { captionOf, headline, sentenceOf } from './words.ts';

const SPECTRUM: SpectrumWords = {
  ofStep: 'The method’s working matrix: the map keeps its axes up to the rank.',
  ofData: 'The data’s own, as in classical scaling. No map can hold the negative ones.',
};

function useContents(solve: Solve<EdmAnswer>): Contents {
  const { mode, race, lead, answer } = solve;
  const { input, kind } = race;
  const map = useMap(solve);
  const colouring = useColouring(race);
  const groups = useGroups(race, lead, colouring, true);
  const sentence = sentenceOf(solve, map);
  const tested: DetailTab[] = groups ? [{ id: 'groups', label: 'Groups', panel: <GroupsPanel {...groups} /> }] : [];
  const fit: DetailTab = { id: 'fit', label: 'Fit', panel: <FitPanel map={map} labels={input.labels} /> };
  const laboratory: DetailTab[] = [
    { id: 'spectrum', label: 'Spectrum', panel: <SpectrumPanel race={race} words={SPECTRUM} /> },
    {
      id: 'matrix',
      label: 'Matrix',
      panel: <MatrixPanel {...{ race, lead }} hasFixedDiagonal showsRoots={kind !== 'squared-distances'} />,
    },
    fit,
    { id: 'euclidean', label: 'Is it Euclidean?', panel: <EuclideanPanel input={input} /> },
  ];
  return {
    picture: (
      <EmbeddingPanel
        {...{ race, lead, map, colouring }}
        coordinates={answer?.coordinates}
        caption={captionOf(map, mode)}
      />
    ),
    summary: <StressSummary stress={map.fit?.stress} dimension={map.axes.length} />,
    sentence: (
      <PaperSentence text={sentence && groups?.test ? `${sentence} ${groupSentence(groups.test)}` : sentence} />
    ),
    tabs: mode === 'result' ? [...tested, ...fitTabs(map, { labels: input.labels })] : laboratory,
    coneOrder: input.labels.length - 1,
  };
}

export const edm: ProblemPage<EdmAnswer> = {
  question: MAP,
  Options,
  useContents,
  proves: 'The nearest Euclidean distances are proved optimal.',
  headline,
  whyNoBound: ({ hasMissing }) =>
    hasMissing ? 'With missing distances there is no bound to measure a gap against.' : undefined,
  sketch: ({ example, answer }) => (
    <MapSketch example={example} coordinates={answer.coordinates} distances={answer.squaredDistances} />
  ),
};
