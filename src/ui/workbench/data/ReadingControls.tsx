import type { ReactElement } from 'react';
import { guessOf } from '../../../formats/core/options.ts';
import type { Guess } from '../../../formats/core/reading.ts';
import { parseColumns } from '../../../formats/meaning/columns.ts';
import { messageOf } from '../../../state/notices.ts';
import { setReadingOption, updateProject, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { Button } from '../../controls/Button.tsx';
import { Segmented, Select } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { DraftField } from '../../controls/NumberField.tsx';

const POWERS: readonly { value: string; label: string }[] = [
  { value: 'distances', label: 'Plain' },
  { value: 'squared-distances', label: 'Squared' },
];

function GuessSelect({ guess }: { guess: Guess }): ReactElement {
  const chosen = useProject((state) => state.project.reading[guess.option]) ?? guess.value;
  const choices = chosen === '' ? [{ value: '', label: 'to be detected' }, ...guess.choices] : guess.choices;
  return (
    <Select
      label={guess.label}
      value={chosen}
      choices={choices}
      onChange={(value) => setReadingOption(guess.option, value)}
    />
  );
}

function ColumnsField(): ReactElement {
  const list = useProject((state) => state.project.reading.columns);
  const labels = useSession((state) => state.reading?.labels) ?? [];
  const take = (text: string): string | undefined => {
    try {
      if (text !== '') parseColumns(text, labels);
    } catch (error) {
      return messageOf(error);
    }
    setReadingOption('columns', text || undefined);
    return undefined;
  };
  return <DraftField label="Columns" value={list ?? ''} placeholder="all, or 1,2,5-8, or names" onText={take} />;
}

/** The guesses that are not in view already. */
function OtherGuesses({ guesses }: { guesses: readonly Guess[] }): ReactElement {
  const options = useProject((state) => state.project.reading);
  return (
    <Flyout
      label="How the data is read"
      trigger={
        <button type="button" className="text-button link">
          Change…
        </button>
      }
    >
      <div className="form">
        {guesses.map((guess) => (
          <GuessSelect key={guess.option} guess={guess} />
        ))}
        <ColumnsField />
      </div>
      <Button disabled={Object.keys(options).length === 0} onClick={() => updateProject({ reading: {} })}>
        Guess everything again
      </Button>
    </Flyout>
  );
}

export function ReadingControls(): ReactElement {
  const reading = useSession((state) => state.reading);
  const asked = useSession((state) => state.failure?.guesses);
  const hasFailed = useSession((state) => state.failure !== undefined);
  const kind = useProject((state) => state.project.reading.kind) ?? reading?.kind ?? '';
  const guesses = (
    reading?.guesses ??
    asked ??
    (hasFailed ? [guessOf('separator', ''), guessOf('decimal', ''), guessOf('labels', '')] : [])
  ).filter(({ option }) => option !== 'kind');
  const metric = guesses.find(({ option }) => option === 'metric');
  return (
    <>
      {(reading || hasFailed) && (
        <p className="reading-summary">
          {reading?.summary ?? 'Not read yet'}. <OtherGuesses guesses={guesses.filter((guess) => guess !== metric)} />
        </p>
      )}
      <GuessSelect guess={guessOf('kind', reading?.kind ?? '')} />
      {metric && <GuessSelect guess={metric} />}
      {POWERS.some(({ value }) => value === kind) && (
        <div className="labelled">
          <span>Distances</span>
          <Segmented
            label="Plain or squared distances"
            value={kind}
            choices={POWERS}
            onChange={(value) => setReadingOption('kind', value)}
          />
        </div>
      )}
    </>
  );
}
