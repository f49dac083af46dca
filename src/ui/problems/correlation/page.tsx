import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type CorrelationAnswer, deliveredOf } from '../../../problems/correlation/answer.ts';
import { sentenceOf } from '../../../problems/correlation/sentence.ts';
import { useJob } from '../../../state/use-job.ts';
import { MatrixPanel } from '../../panels/matrix/MatrixPanel.tsx';
import { PaperSentence } from '../../panels/PaperSentence.tsx';
import { CellSketch } from '../../panels/sketches.tsx';
import { SpectrumPanel } from '../../panels/spectrum/SpectrumPanel.tsx';
import type { Contents, ProblemPage, Solve } from '../page.ts';
import { VALID_CORRELATIONS } from '../questions.ts';
import { ChangesPanel } from './ChangesPanel.tsx';
import { marksOf } from './marks.ts';
import { Options } from './Options.tsx';
import { Remedies } from './Remedies.tsx';
import { RepairSummary } from './RepairSummary.tsx';
import { SelectionBar } from './SelectionBar.tsx';

const SPECTRUM: string = 'The method’s working matrix, before its negative eigenvalues are cut off.';

function useContents({ mode, race, lead, answer }: Solve<CorrelationAnswer>): Contents {
  const { input } = race;
  const { labels } = input;
  const { options, result } = lead;
  const request = useMemo(() => answer && { input: input.matrix, result: deliveredOf(answer).matrix }, [input, answer]);
  const { value: changes } = useJob('changes', request);
  const marks = useMemo(
    () => marksOf(input, options, answer?.filled ?? 0, changes?.moved ?? []),
    [input, options, answer, changes],
  );
  const footer = (caption: ReactNode): ReactElement => <SelectionBar {...{ input, answer }}>{caption}</SelectionBar>;
  const spectrum = {
    id: 'spectrum',
    label: 'Spectrum',
    panel: <SpectrumPanel race={race} words={{ ofStep: SPECTRUM }} />,
  };
  return {
    picture: (
      <MatrixPanel area="main" hasFixedDiagonal decimals={options.decimals} {...{ race, lead, marks, footer }} />
    ),
    summary: <RepairSummary answer={answer} labels={labels} />,
    sentence: <PaperSentence text={result && answer && sentenceOf({ ...result, answer }, race)} />,
    tabs: [
      { id: 'changes', label: 'Changes', panel: <ChangesPanel changes={changes} labels={labels} /> },
      ...(mode === 'methods' ? [spectrum] : []),
    ],
    coneOrder: labels.length,
  };
}

export const correlation: ProblemPage<CorrelationAnswer> = {
  question: VALID_CORRELATIONS,
  Options,
  Remedies,
  useContents,
  proves: 'No valid matrix is nearer to yours on the same terms.',
  exportAdvice: ({ rank, matrix, rounding }) =>
    rank < matrix.rows && !rounding
      ? 'With all decimals the result is singular, so it has no Cholesky factor. At fewer it is rounded so that it has one.'
      : 'At any decimals, the result is rounded so that it has a Cholesky factor.',
  sketch: ({ answer }) => <CellSketch matrix={answer.matrix} />,
};
