import './guide.css';
import { ArrowLeft, ArrowRight, Play } from 'lucide-react';
import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Formula, MathText } from '../../controls/MathText.tsx';
import type { LectureEntry } from '../catalogue.ts';
import type { Caption } from '../lecture.ts';

interface StepperProps {
  steps: readonly Caption[];
  step: number;
  onStep(step: number): void;
  /** The lecture that comes after the last step, in a talk. */
  following?: LectureEntry;
  /** Present while the class guesses. */
  onRun?: () => void;
}

/** Its TeX is not set again as a figure is dragged. */
export const Words: NamedExoticComponent<Caption & { step: number }> = memo(
  ({ step, title, text, formula }): ReactElement => (
    <>
      <h2 className="prose">
        <span className="soft">{step + 1}</span> <MathText text={title} />
      </h2>
      <p className="prose">
        <MathText text={text} />
      </p>
      {formula && <Formula tex={formula} block />}
    </>
  ),
);

/** The buttons stand above the caption, so that they stay under the pointer as its length changes. */
export function Stepper({ steps, step, onStep, following, onRun }: StepperProps): ReactElement {
  const { title, text, formula, question = '' } = steps[step];
  return (
    <section className="hall-guide" aria-label="Guide">
      <nav className="hall-stepper" aria-label="Steps">
        <ol>
          {steps.map((each, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two steps may have one title
            <li key={index}>
              <button
                type="button"
                title={each.title}
                aria-label={`Step ${index + 1}: ${each.title}`}
                aria-current={index === step ? 'step' : undefined}
                onClick={() => onStep(index)}
              />
            </li>
          ))}
        </ol>
        <IconButton label="Previous step" tone="plain" disabled={step === 0} onClick={() => onStep(step - 1)}>
          <ArrowLeft />
        </IconButton>
        {following && !onRun ? (
          <a className="button primary" href={`#/lectures/${following.id}`} title={following.title}>
            Next figure <ArrowRight />
          </a>
        ) : (
          <Button
            tone="primary"
            disabled={!onRun && step === steps.length - 1}
            onClick={onRun ?? (() => onStep(step + 1))}
          >
            {onRun ? 'Run' : 'Next'} {onRun ? <Play /> : <ArrowRight />}
          </Button>
        )}
      </nav>
      <div className="hall-caption" aria-live="polite">
        <Words {...{ step, title, formula }} text={onRun ? question : text} />
        {onRun && <p className="hall-hint soft">Click the figure to mark each guess, then run it.</p>}
      </div>
    </section>
  );
}
