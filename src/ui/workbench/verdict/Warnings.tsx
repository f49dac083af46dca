import { TriangleAlert } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { applyMend, setAccepted } from '../../../state/warnings.ts';
import type { Warning } from '../../../words/warning.ts';
import { Button } from '../../controls/Button.tsx';

/** A longer list shows fewer than this, and a line that opens the rest, so that the answer keeps its room. */
const MOST_SHOWN: number = 3;

function WarningRow({ warning }: { warning: Warning }): ReactElement {
  const { text, mend } = warning;
  const textId = useId();
  return (
    <li>
      <TriangleAlert aria-hidden />
      <p id={textId}>{text}</p>
      <div className="warning-actions">
        {mend && <Button onClick={() => applyMend(mend)}>{mend.label}</Button>}
        <Button tone="quiet" aria-describedby={textId} onClick={() => setAccepted(warning, true)}>
          Accept
        </Button>
      </div>
    </li>
  );
}

export function Warnings({ warnings }: { warnings: readonly Warning[] }): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const isLong = warnings.length > MOST_SHOWN;
  const shown = isLong && !isUnfolded ? warnings.slice(0, MOST_SHOWN - 1) : warnings;
  return (
    <div className="warnings">
      <ul aria-label="Warnings">
        {shown.map((warning) => (
          <WarningRow key={warning.id} warning={warning} />
        ))}
      </ul>
      {isLong && (
        <button
          type="button"
          className="text-button link"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {isUnfolded ? 'Show fewer' : `${warnings.length - shown.length} more warnings`}
        </button>
      )}
    </div>
  );
}
