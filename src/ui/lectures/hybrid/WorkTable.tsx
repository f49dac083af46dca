import '../../controls/data-table.css';
import './work.css';
import type { ReactElement } from 'react';
import { formatNumber, formatSeconds } from '../../../words/numbers.ts';
import { MethodMark } from '../../plot/MethodMark.tsx';
import { type Contest, framesSoFar } from './model.ts';

export function WorkTable({ contest, time }: { contest: Contest; time: number }): ReactElement {
  const [dear, heading] =
    contest.fast === 'SQP'
      ? (['qpSolves', 'quadratic programs'] as const)
      : (['lineSearches', 'line searches'] as const);
  return (
    <div className="hybrid-work">
      <table className="data-table">
        <thead>
          <tr>
            {['Work done', 'steps', 'eigendecompositions', heading, 'time'].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {contest.entrants.map((entrant) => {
            const [{ iteration, counts, seconds }] = framesSoFar(contest, entrant, time).slice(-1);
            return (
              <tr key={entrant.name}>
                <th scope="row">
                  <MethodMark method={entrant.result.method} />
                  {entrant.name}
                </th>
                <td>{formatNumber(iteration)}</td>
                <td>{formatNumber(counts.eigendecompositions)}</td>
                <td>{formatNumber(counts[dear])}</td>
                <td>{formatSeconds(seconds)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
