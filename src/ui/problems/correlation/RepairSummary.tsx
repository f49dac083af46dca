import type { ReactElement } from 'react';
import { type CorrelationAnswer, deliveredOf } from '../../../problems/correlation/answer.ts';
import { blameWords } from '../../../problems/correlation/words.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Summary } from '../../panels/Summary.tsx';

function InputWords({ answer, labels }: { answer: CorrelationAnswer; labels: readonly string[] }): ReactElement | null {
  const { diagnosis, filled, options } = answer;
  if (!diagnosis) return null;
  const { leastEigenvalue, below } = diagnosis;
  const limit = options.floor ? `the floor is ${formatNumber(options.floor)}` : 'a valid matrix has none below 0';
  return (
    <p>
      {filled > 0 ? 'With its gaps filled, your' : 'Your'} matrix {below > 0 ? 'had' : 'has'} a least eigenvalue of{' '}
      <b>{formatNumber(leastEigenvalue, 3)}</b>; {limit}.
      {below > 0 && ` Most to blame: ${blameWords(diagnosis, labels)}.`}
    </p>
  );
}

export function RepairSummary({
  answer,
  labels,
}: {
  answer?: CorrelationAnswer;
  labels: readonly string[];
}): ReactElement {
  const changes = answer && deliveredOf(answer).changes;
  return (
    <Summary name="Largest change" value={changes && formatNumber(changes.largest, 3)}>
      {changes?.largest === 0 ? (
        <p>No correlation had to move.</p>
      ) : (
        <p>
          The most that any correlation had to move.
          {changes && ` A typical one moved by ${formatNumber(changes.typical, 2)} (root mean square).`}
        </p>
      )}
      {answer && <InputWords answer={answer} labels={labels} />}
    </Summary>
  );
}
