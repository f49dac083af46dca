import { range } from 'd3-array';
import { useMemo } from 'react';
import type { MapAnswer } from '../../../problems/map/answer.ts';
import { distancesBetween } from '../../../problems/map/instance.ts';
import { sentenceOf } from '../../../problems/map/sentence.ts';
import { useView } from '../../../state/project-store.ts';
import { EmbeddingPanel } from '../../panels/embedding/EmbeddingPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { Summary } from '../../panels/Summary.tsx';
import { MapSketch } from '../../panels/sketches.tsx';
import { Options } from '../edm/Options.tsx';
import type { Contents, ProblemPage, Solve } from '../page.ts';
import { MAP } from '../questions.ts';

function useContents({ race, lead, answer }: Solve<MapAnswer>): Contents {
  const { dimensions } = useView();
  const drawn = useMemo(() => ({ axes: range(dimensions) }), [dimensions]);
  return {
    picture: <EmbeddingPanel {...{ race, lead }} map={drawn} coordinates={answer?.coordinates} caption="" />,
    summary: (
      <Summary name="Stress" value={answer?.fit.stress.toFixed(3)}>
        <p>How far the distances on the map are from yours, as a share of their size.</p>
      </Summary>
    ),
    sentence: <PaperSentence text={answer && sentenceOf(answer, race)} />,
    tabs: [],
  };
}

export const map: ProblemPage<MapAnswer> = {
  question: MAP,
  Options,
  useContents,
  proves: 'No map can fit better than an exact one.',
  whyNoBound: () => 'Stress has many local minima, and no bound but 0 to measure a gap against.',
  sketch: ({ example, answer: { coordinates } }) => (
    <MapSketch {...{ example, coordinates }} distances={distancesBetween(coordinates)} />
  ),
};
