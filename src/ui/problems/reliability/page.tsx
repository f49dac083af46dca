import { diagonalOf } from '../../../linalg/matrix.ts';
import type { ReliabilityAnswer } from '../../../problems/reliability/answer.ts';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { DiagonalPanel, type DiagonalWords } from '../../panels/DiagonalPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { Summary } from '../../panels/Summary.tsx';
import { BarSketch } from '../../panels/sketches.tsx';
import type { Contents, ProblemPage, Solve } from '../page.ts';
import { RELIABILITY } from '../questions.ts';
import { BootstrapPanel } from './BootstrapPanel.tsx';
import { diagonalTabs } from './diagonal-tabs.tsx';
import { ItemsPanel } from './ItemsPanel.tsx';
import { Remedies } from './Remedies.tsx';
import { useBootstrap } from './use-bootstrap.ts';

const VARIANCES: DiagonalWords = {
  name: 'Item variances',
  caption:
    'As much variance as the covariances allow is put down to error. The rest bounds the reliability from below.',
  axis: 'variance',
  bar: 'common',
  bound: 'the item’s variance',
  rest: 'error',
};

function sentenceOf({ race: { people, input }, lead, answer }: Solve<ReliabilityAnswer>): string | undefined {
  if (!answer || lead.result?.status !== 'solved' || Number.isNaN(answer.glb)) return undefined;
  const sample = people === undefined ? '' : ` (N = ${people})`;
  return `For the ${countOf(input.labels.length, 'item')}${sample}, Cronbach’s α was ${formatFixed(answer.alpha)} and the greatest lower bound on reliability was ${formatFixed(answer.glb)}.`;
}

function useContents(solve: Solve<ReliabilityAnswer>): Contents {
  const { mode, race, lead, answer } = solve;
  const control = useBootstrap(race);
  const isProved = lead.result?.status === 'solved';
  return {
    picture: <DiagonalPanel race={race} words={VARIANCES} />,
    summary: (
      <Summary
        name="Greatest lower bound"
        value={answer && `${isProved ? '' : 'at most '}${formatFixed(answer.glb, 3)}`}
      >
        <p>
          At least this share of the variance in total scores is not error. It is biased upward in small samples
          {race.people !== undefined && `; yours has ${countOf(race.people, 'person', 'people')}`}.
          {answer && ` Guttman’s λ₂ is ${formatFixed(answer.lambda2, 3)}.`}
        </p>
      </Summary>
    ),
    sentence: <PaperSentence text={sentenceOf(solve)} />,
    tabs: [
      { id: 'items', label: 'Items', panel: <ItemsPanel race={race} /> },
      { id: 'bootstrap', label: 'Bootstrap', panel: <BootstrapPanel {...{ race, lead, control }} /> },
      ...(mode === 'methods' ? diagonalTabs(solve) : []),
    ],
    coneOrder: race.input.labels.length,
  };
}

export const reliability: ProblemPage<ReliabilityAnswer> = {
  question: RELIABILITY,
  useContents,
  proves: 'The bound is proved for these covariances.',
  Remedies,
  sketch: ({ input, answer }) => (
    <BarSketch values={answer.diagonal} bounds={diagonalOf(input.matrix)} colour="var(--green)" />
  ),
};
