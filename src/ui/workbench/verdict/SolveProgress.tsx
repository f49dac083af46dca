import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../../optimize/settings.ts';
import type { RunRecord } from '../../../state/session.ts';
import { formatNumber, formatSeconds } from '../../../words/numbers.ts';

/** The slowest run's progress, as the share of the gap's digits that are won. */
export function SolveProgress({ runs }: { runs: readonly RunRecord[] }): ReactElement {
  const standings = runs.flatMap(({ method, options, frames, result }) => {
    const frame = frames.at(-1);
    if (result || !frame) return [];
    const share = Math.log(frame.gap) / Math.log(options.tolerance ?? DEFAULT_TOLERANCE);
    return [{ method, frame, share: Math.max(0, Math.min(1, share || 0)) }];
  });
  const [slowest] = standings.sort((a, b) => a.share - b.share);
  return (
    <p className="standing">
      <progress aria-label="Progress" value={slowest?.share ?? 0} />
      <span>
        {slowest
          ? `${slowest.method.name}: step ${formatNumber(slowest.frame.iteration)}, gap ${formatNumber(slowest.frame.gap, 1)}, ${formatSeconds(slowest.frame.seconds)}`
          : 'Taking the first step'}
      </span>
    </p>
  );
}
