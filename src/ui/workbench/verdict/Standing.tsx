import type { ReactElement } from 'react';
import { findProblem } from '../../../problems/registry.ts';
import type { Result } from '../../../problems/run.ts';
import type { Mode } from '../../../state/project.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { countOf, formatNumber, formatSeconds } from '../../../words/numbers.ts';
import { PAGES } from '../../problems/registry.ts';
import { Proof } from './Proof.tsx';

interface StandingProps {
  result: Result;
  run: RunRecord;
  race: Race;
  mode: Mode;
  isDoubted: boolean;
}

function assuranceOf({ result, race, isDoubted }: StandingProps): string {
  if (result.status !== 'solved') return PAGES[race.problem].unproved?.(result) ?? 'Not proved to be the best answer.';
  return isDoubted ? 'It may not be the answer that you want: see below.' : PAGES[race.problem].proves;
}

/** The line under the verdict: how far the answer can be trusted, in words for Result and in numbers for Methods. */
export function Standing(props: StandingProps): ReactElement | null {
  const { result, run, race, mode } = props;
  if (result.status === 'infeasible') return null;
  const hasBound = result.status === 'solved' || !PAGES[race.problem].whyNoBound?.(race);
  return (
    <p className="standing">
      {mode === 'result' ? (
        <span>{assuranceOf(props)}</span>
      ) : (
        <>
          <span>
            {findProblem(race.problem).words.objective} <b>{formatNumber(result.objective, 7)}</b>
          </span>
          {hasBound && (
            <span>
              Gap <b>{formatNumber(result.gap, 1)}</b>
            </span>
          )}
          <span>{`${run.method.name}, ${countOf(result.iterations, 'step')}, ${formatSeconds(result.seconds)}`}</span>
        </>
      )}
      {hasBound && <Proof result={result} run={run} />}
    </p>
  );
}
