import { useMemo } from 'react';
import type { CorrelationAnswer } from '../../../problems/correlation/answer.ts';
import type { Change } from '../../../problems/correlation/changes.ts';
import { DEFINITE_FLOOR } from '../../../problems/correlation/output.ts';
import { useJob } from '../../../state/use-job.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { MatrixPanel } from '../../panels/matrix/MatrixPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { Summary } from '../../panels/Summary.tsx';
import { CellSketch } from '../../panels/sketches.tsx';
import { SpectrumPanel } from '../../panels/spectrum/SpectrumPanel.tsx';
import type { Contents, ProblemPage, Solve } from '../page.ts';
import { VALID_CORRELATIONS } from '../questions.ts';
import { ChangesPanel } from './ChangesPanel.tsx';

const OUTLINED_CHANGES: number = 3;
const SPECTRUM: string = 'The method’s working matrix, before its negative eigenvalues are cut off.';

const largestOf = ([first]: readonly Change[]): string =>
  formatNumber(first ? Math.abs(first.after - first.before) : 0, 3);

function sentenceOf({ race, lead }: Solve, changes: readonly Change[] | undefined): string | undefined {
  if (!changes || lead.result?.status !== 'solved') return undefined;
  const n = race.input.labels.length;
  if (changes.length === 0) return `The ${n} × ${n} correlation matrix was positive semidefinite, and was not changed.`;
  return `The ${n} × ${n} matrix was replaced by the nearest valid correlation matrix in the Frobenius norm. No correlation changed by more than ${largestOf(changes)}.`;
}

function useContents(solve: Solve<CorrelationAnswer>): Contents {
  const { mode, race, lead, answer } = solve;
  const { matrix: input, labels } = race.input;
  const request = useMemo(() => answer && { input, result: answer.matrix }, [input, answer]);
  const { value: changes } = useJob('changes', request);
  const outlined = changes?.slice(0, OUTLINED_CHANGES).map(({ i, j }) => [i, j] as const);
  const spectrum = {
    id: 'spectrum',
    label: 'Spectrum',
    panel: <SpectrumPanel race={race} words={{ ofStep: SPECTRUM }} />,
  };
  return {
    picture: <MatrixPanel area="main" hasFixedDiagonal {...{ race, lead, outlined }} />,
    summary: (
      <Summary name="Largest change" value={changes && largestOf(changes)}>
        <p>The most that any one correlation had to move for all of them to hold at once.</p>
      </Summary>
    ),
    sentence: <PaperSentence text={sentenceOf(solve, changes)} />,
    tabs: [
      { id: 'changes', label: 'Changes', panel: <ChangesPanel changes={changes} labels={labels} /> },
      ...(mode === 'methods' ? [spectrum] : []),
    ],
    coneOrder: labels.length,
  };
}

export const correlation: ProblemPage<CorrelationAnswer> = {
  question: VALID_CORRELATIONS,
  useContents,
  proves: 'No valid matrix is nearer to yours.',
  exportAdvice: ({ rank }, { input }) =>
    rank < input.labels.length
      ? `The result is singular, so it has no Cholesky factor. The definite form moves each entry by at most ${formatNumber(DEFINITE_FLOOR)}; keep all its decimals.`
      : undefined,
  sketch: ({ answer }) => <CellSketch matrix={answer.matrix} />,
};
