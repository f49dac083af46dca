import type { ReactElement } from 'react';
import { diagonalOf } from '../../../linalg/matrix.ts';
import type { LeastDistanceAnswer } from '../../../problems/least-distance/answer.ts';
import { updateSettings, useProject } from '../../../state/project-store.ts';
import { countOf, formatNumber } from '../../../words/numbers.ts';
import { DraftField } from '../../controls/NumberField.tsx';
import { DiagonalPanel, type DiagonalWords } from '../../panels/DiagonalPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { Summary } from '../../panels/Summary.tsx';
import { BarSketch } from '../../panels/sketches.tsx';
import type { Contents, ProblemPage, Solve } from '../page.ts';
import { NEAREST_DIAGONAL } from '../questions.ts';
import { diagonalTabs } from '../reliability/diagonal-tabs.tsx';
import { ItemsPanel } from '../reliability/ItemsPanel.tsx';
import { Remedies } from '../reliability/Remedies.tsx';

const DIAGONAL: DiagonalWords = {
  name: 'Diagonal',
  caption: 'Each entry nears its target while the matrix stays semidefinite and no bound is passed.',
  axis: 'diagonal entry',
  bar: 'x',
  bound: 'bound',
};

function takeTarget(text: string): string | undefined {
  const target = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (!target.every(Number.isFinite)) return 'Write one number an item, with commas between them.';
  updateSettings({ target: target.length > 0 ? target : undefined });
  return undefined;
}

function Options(): ReactElement {
  const target = useProject((state) => state.project.settings.target);
  return <DraftField label="Target a" value={target?.join(', ') ?? ''} placeholder="0, 0, …" onText={takeTarget} />;
}

function sentenceOf({ lead: { result }, answer }: Solve<LeastDistanceAnswer>): string | undefined {
  if (!answer || result?.status !== 'solved') return undefined;
  return `The nearest diagonal that keeps the matrix positive semidefinite lies ${formatNumber(result.objective, 6)} from the target. It leaves rank ${answer.rank} and reaches ${countOf(answer.activeBounds.length, 'bound')}.`;
}

function useContents(solve: Solve<LeastDistanceAnswer>): Contents {
  const { race, lead } = solve;
  return {
    picture: <DiagonalPanel race={race} words={DIAGONAL} />,
    summary: (
      <Summary name="Distance from the target" value={lead.result && formatNumber(lead.result.objective, 6)}>
        <p>The length of x − a, where x is the new diagonal and a is the target: zero unless you give one.</p>
      </Summary>
    ),
    sentence: <PaperSentence text={sentenceOf(solve)} />,
    tabs: [...diagonalTabs(solve), { id: 'items', label: 'Items', panel: <ItemsPanel race={race} /> }],
    coneOrder: race.input.labels.length,
  };
}

export const leastDistance: ProblemPage<LeastDistanceAnswer> = {
  question: NEAREST_DIAGONAL,
  Options,
  useContents,
  proves: 'No valid diagonal is nearer to the target.',
  Remedies,
  sketch: ({ input, answer }) => (
    <BarSketch values={answer.diagonal} bounds={diagonalOf(input.matrix)} colour="var(--purple)" />
  ),
};
