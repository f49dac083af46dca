import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../../optimize/settings.ts';
import { findProblem } from '../../../problems/registry.ts';
import type { Result } from '../../../problems/run.ts';
import type { RunRecord } from '../../../state/session.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Flyout } from '../../controls/Flyout.tsx';

export function Proof({ result, run }: { result: Result; run: RunRecord }): ReactElement {
  const { objective, bound, gap, answer, status } = result;
  const tolerance = formatNumber(run.options.tolerance ?? DEFAULT_TOLERANCE);
  const label = status === 'solved' ? 'See the proof' : 'See the bound';
  return (
    <Flyout
      label="Certificate"
      trigger={
        <button type="button" className="text-button link">
          {label}
        </button>
      }
    >
      <p className="flyout-prose">
        The answer meets every constraint. A dual solution shows that nothing that meets them can go{' '}
        {findProblem(answer.problem).maximise ? 'above' : 'below'} the bound, so the optimum lies between the two.
      </p>
      <table className="data-table">
        <tbody>
          <tr>
            <th scope="row">{findProblem(answer.problem).words.objective}</th>
            <td>{formatNumber(objective, 14)}</td>
          </tr>
          <tr>
            <th scope="row">Dual bound</th>
            <td>{formatNumber(bound, 14)}</td>
          </tr>
          <tr>
            <th scope="row">Relative gap</th>
            <td>{formatNumber(gap, 2)}</td>
          </tr>
          <tr>
            <th scope="row">Counts as proved below</th>
            <td>{tolerance}</td>
          </tr>
        </tbody>
      </table>
    </Flyout>
  );
}
