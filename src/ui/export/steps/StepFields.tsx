import './steps.css';
import type { ReactElement } from 'react';
import { editStep } from '../../../state/own-lectures/shelf.ts';
import { MOST_CHARACTERS, type OwnStep, WORKBENCH } from '../../../state/own-lectures/stored.ts';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { MathText } from '../../controls/MathText.tsx';

const ARRIVALS: readonly { value: OwnStep['arrival']; label: string }[] = [
  { value: 'still', label: 'Show it as it stands' },
  { value: 'play', label: 'Play up to there' },
  { value: 'ask', label: 'Ask the class first, then play' },
];

export interface StepFieldsProps {
  /** The lecture's. */
  id: string;
  index: number;
  step: OwnStep;
  /** Takes the focus as it appears. */
  isNew?: boolean;
}

const selectAll = (field: HTMLInputElement | null): void => field?.select();

/** A step's words, saved as they are typed, and as the class will see them. */
export default function StepFields({ id, index, step, isNew }: StepFieldsProps): ReactElement {
  const edit = (change: Partial<OwnStep>): void => editStep(id, index, change);
  const lineOf = (key: 'title' | 'question', label: string): ReactElement => (
    <label className="labelled">
      <span>{label}</span>
      <input
        className="field"
        ref={isNew && key === 'title' ? selectAll : undefined}
        value={step[key]}
        maxLength={MOST_CHARACTERS.line}
        onChange={({ target }) => edit({ [key]: target.value })}
      />
    </label>
  );
  return (
    <div className="step-fields">
      <div className="form">
        {lineOf('title', 'Title')}
        <label className="labelled">
          <span>Text</span>
          <textarea
            className="field"
            aria-label="Text"
            rows={4}
            value={step.text}
            maxLength={MOST_CHARACTERS.text}
            placeholder="TeX goes between $ and $, or $$ and $$ for a line of its own."
            onChange={({ target }) => edit({ text: target.value })}
          />
        </label>
        <Select label="On arrival" value={step.arrival} choices={ARRIVALS} onChange={(arrival) => edit({ arrival })} />
        {step.arrival === 'ask' && lineOf('question', 'Question')}
        {step.figure !== WORKBENCH && (
          <Checkbox checked={step.hasControls} onChange={(hasControls) => edit({ hasControls })}>
            Keep the controls while presenting
          </Checkbox>
        )}
      </div>
      <div className="step-preview prose">
        <strong>
          <MathText text={step.title} />
        </strong>
        <MathText text={step.text} />
      </div>
    </div>
  );
}
