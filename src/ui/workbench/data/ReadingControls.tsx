import type { ReactElement } from 'react';
import { CHOICES, type ChoiceOption, guessOf } from '../../../formats/core/options.ts';
import type { Guess } from '../../../formats/core/reading.ts';
import { checkList } from '../../../formats/meaning/columns.ts';
import { messageOf } from '../../../state/notices.ts';
import { changeReading, setReadingOption, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { showSheet, useSheet } from '../../../state/sheet.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { DraftField } from '../../controls/NumberField.tsx';

/** These have a control of their own, here or in the cells. */
const ELSEWHERE: readonly string[] = ['kind', 'metric', 'roles', 'missingCodes', 'returns'];

function GuessSelect({ guess }: { guess: Guess }): ReactElement {
  const chosen = useProject((state) => state.project.reading[guess.option]) ?? guess.value;
  const choices = guess.value === '' ? [{ value: '', label: 'to be detected' }, ...guess.choices] : guess.choices;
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
  const reading = useSession((state) => state.reading);
  const take = (text: string): string | undefined => {
    try {
      if (text !== '' && reading) checkList(text, reading);
    } catch (error) {
      return messageOf(error);
    }
    setReadingOption('columns', text || undefined);
    return undefined;
  };
  return <DraftField label="Columns" value={list ?? ''} placeholder="all, or 1,2,5-8, or names" onText={take} />;
}

function MissingCodesField(): ReactElement {
  const codes = useProject((state) => state.project.reading.missingCodes);
  const take = (text: string): undefined => void setReadingOption('missingCodes', text);
  return <DraftField label="Missing codes" value={codes ?? ''} placeholder="none, or 9,99" onText={take} />;
}

/** The guesses that are not in view already, and the choices that a mend made. */
function OtherGuesses({ guesses }: { guesses: readonly Guess[] }): ReactElement {
  const options = useProject((state) => state.project.reading);
  const isOfScores = useSession((state) => state.reading?.kind === 'scores');
  const made = Object.keys(options)
    .filter((option) => Object.hasOwn(CHOICES, option) && !guesses.some((guess) => guess.option === option))
    .map((option) => guessOf(option as ChoiceOption, ''));
  const shown = [...guesses, ...made].filter(({ option }) => !ELSEWHERE.includes(option));
  const cleared = Object.fromEntries(Object.keys(options).map((option) => [option, '']));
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
        {shown.map((guess) => (
          <GuessSelect key={guess.option} guess={guess} />
        ))}
        <ColumnsField />
        <MissingCodesField />
      </div>
      {(isOfScores || options.returns) && (
        <Checkbox
          checked={Boolean(options.returns)}
          onChange={(isOn) => setReadingOption('returns', isOn ? 'simple' : undefined)}
        >
          These are prices: use their returns
        </Checkbox>
      )}
      <Button disabled={Object.keys(options).length === 0} onClick={() => changeReading(cleared)}>
        Guess everything again
      </Button>
    </Flyout>
  );
}

export function ReadingControls(): ReactElement {
  const reading = useSession((state) => state.reading);
  const asked = useSession((state) => state.failure?.guesses);
  const hasFailed = useSession((state) => state.failure !== undefined);
  const isSheetOpen = useSheet();
  const isCoded = Boolean(reading?.table?.codings.length);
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
          {reading?.summary ?? 'Not read yet'}.{' '}
          <span className="reading-actions">
            <OtherGuesses guesses={guesses} />
            {reading?.table && !isSheetOpen && !hasFailed && (
              <button type="button" className="text-button link" onClick={() => showSheet(true)}>
                {isCoded ? 'Roles and coding…' : 'Roles…'}
              </button>
            )}
          </span>
        </p>
      )}
      <GuessSelect guess={guessOf('kind', reading?.kind ?? '')} />
      {metric && <GuessSelect guess={metric} />}
    </>
  );
}
