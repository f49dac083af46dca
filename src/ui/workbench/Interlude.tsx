import './interlude.css';
import type { ReactElement } from 'react';
import { EXAMPLES } from '../../examples/catalogue.ts';
import { takeExample } from '../../state/intake.ts';
import { setReadingOption } from '../../state/project-store.ts';
import { openQuestions, useSession } from '../../state/session.ts';
import { solveNow } from '../../state/solving.ts';
import type { Failure } from '../../worker/protocol.ts';
import { Button } from '../controls/Button.tsx';
import { DataSheet } from './data/DataSheet.tsx';

const FIRST_EXAMPLES: readonly string[] = ['european-roads', 'molecule', 'woodhouse', 'portfolio'];

function Welcome(): ReactElement {
  return (
    <div className="page-message">
      <h2>Start with your own data</h2>
      <p className="soft">
        Distances give a map. Scores or covariances give a test’s reliability. Correlations that cannot all hold are
        repaired. Paste them into the box, or drop a file anywhere: nothing leaves this machine.
      </p>
      <div className="button-row">
        {EXAMPLES.filter(({ id }) => FIRST_EXAMPLES.includes(id)).map(({ id, title }) => (
          <Button key={id} onClick={() => takeExample(id)}>
            {title}
          </Button>
        ))}
      </div>
    </div>
  );
}

/** The verdict states the fault. This offers the ways out, beside the cells in question. */
function Remedies({ failure }: { failure: Failure }): ReactElement {
  const reading = useSession((state) => state.reading);
  const questions = openQuestions(failure);
  const advice =
    failure.cause === 'crash'
      ? 'The solver crashed twice. Your data is intact.'
      : 'Your data is kept as it is. Mend it, or change how it is read.';
  return (
    <div className={reading ? 'remedies' : 'page-message'}>
      {questions.map(({ option, label, choices }) => (
        <fieldset key={option} className="button-row" aria-label={label}>
          <strong>{label}:</strong>
          {choices.map((choice) => (
            <Button key={choice.value} onClick={() => setReadingOption(option, choice.value)}>
              {choice.label}
            </Button>
          ))}
        </fieldset>
      ))}
      {questions.length === 0 && <p className="soft">{advice}</p>}
      {failure.cause === 'crash' && (
        <Button tone="primary" onClick={solveNow}>
          Try again
        </Button>
      )}
      {/* The grid goes once the fault is mended, which must not happen halfway through a number. */}
      {reading && <DataSheet reading={reading} commit="leaving" />}
    </div>
  );
}

/** What stands in for the panels while there is no race to show. */
export function Interlude(): ReactElement {
  const { activity, failure, warnings, race } = useSession();
  if (failure) return <Remedies failure={failure} />;
  if (activity === 'idle' && !race) return <Welcome />;
  if (activity !== 'waiting')
    return <p className="page-message soft late">The first picture comes with the first step.</p>;
  return (
    <div className="page-message">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <Button tone="primary" onClick={solveNow}>
        Solve
      </Button>
    </div>
  );
}
