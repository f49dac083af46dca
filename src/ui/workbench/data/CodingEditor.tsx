import type { ReactElement } from 'react';
import { withCode } from '../../../formats/cases/coding.ts';
import { briefList } from '../../../formats/cases/column.ts';
import type { Answer, Coding } from '../../../formats/core/table-shape.ts';
import { isMissing, parseNumber } from '../../../formats/text/numbers.ts';
import { currentProject, setReadingOption } from '../../../state/project-store.ts';
import { DraftField } from '../../controls/NumberField.tsx';

function CodeField({ word, code }: Answer): ReactElement {
  const take = (text: string): string | undefined => {
    const typed = parseNumber(text);
    if (text !== '' && Number.isNaN(typed) && !isMissing(text)) return 'Write a number, or NA for missing.';
    setReadingOption(
      'coding',
      withCode(currentProject().reading.coding, word, text === '' ? undefined : typed) || undefined,
    );
    return undefined;
  };
  const shown = code === undefined ? '' : Number.isNaN(code) ? 'NA' : String(code);
  return <DraftField label={word} value={shown} placeholder="none" onText={take} />;
}

/** How answers in words became numbers. */
export function CodingEditor({ codings }: { codings: readonly Coding[] }): ReactElement {
  return (
    <section className="coding" aria-label="Coding">
      <h2>Coding</h2>
      <p className="soft">The number for each answer. NA is missing.</p>
      {codings.map(({ columns, answers }) => (
        <fieldset key={columns.join()} className="form">
          <legend title={columns.join(', ')}>In {briefList(columns)}</legend>
          {answers.map((answer) => (
            <CodeField key={answer.word} {...answer} />
          ))}
        </fieldset>
      ))}
    </section>
  );
}
