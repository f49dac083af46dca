import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../../optimize/settings.ts';
import type { Frame } from '../../../problems/run.ts';
import type { Mode } from '../../../state/project.ts';
import type { RunRecord } from '../../../state/session.ts';
import { formatNumber, formatSeconds } from '../../../words/numbers.ts';

function wordsOf({ iteration, gap, bound, seconds }: Frame, method: string, mode: Mode): string {
  const [step, time] = [formatNumber(iteration), formatSeconds(seconds)];
  if (mode === 'result') return `Step ${step}, ${time}`;
  return `${method}: step ${step}, ${bound === 0 && gap === 1 ? '' : `gap ${formatNumber(gap, 1)}, `}${time}`;
}

/** The slowest run's progress, as the share of the gap's digits that are won, or of the starts that are done. */
export function SolveProgress({ runs, mode }: { runs: readonly RunRecord[]; mode: Mode }): ReactElement {
  const standings = runs.flatMap(({ method, options, frames, result }) => {
    const frame = frames.at(-1);
    if (result || !frame) return [];
    const share = frame.details?.done ?? Math.log(frame.gap) / Math.log(options.tolerance ?? DEFAULT_TOLERANCE);
    return [{ method, frame, share: Math.max(0, Math.min(1, share || 0)) }];
  });
  const [slowest] = standings.sort((a, b) => a.share - b.share);
  return (
    <p className="standing">
      <progress aria-label="Progress" value={slowest?.share ?? 0} />
      <span>{slowest ? wordsOf(slowest.frame, slowest.method.name, mode) : 'Taking the first step'}</span>
    </p>
  );
}
