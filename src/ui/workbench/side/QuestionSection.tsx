import type { ReactElement } from 'react';
import { KINDS } from '../../../formats/core/reading.ts';
import { problemOf } from '../../../problems/usual.ts';
import { setReadingOption, updateProject, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { Select } from '../../controls/choices.tsx';
import type { Question } from '../../problems/questions.ts';
import { PAGES } from '../../problems/registry.ts';
import { offerFor, QUESTIONS } from './offers.ts';

interface ListProps {
  asked?: Question;
  isPossible(question: Question): boolean;
  ask(question: Question): void;
}

function QuestionCards({ asked, isPossible, ask }: ListProps): ReactElement {
  return (
    <fieldset className="questions">
      <legend>What do you want?</legend>
      {QUESTIONS.filter((question) => !question.isTechnical || question === asked).map((question) => (
        <label key={question.label}>
          <input
            type="radio"
            name="question"
            checked={question === asked}
            disabled={!isPossible(question)}
            onChange={() => ask(question)}
          />
          <span>{question.label}</span>
          <small>{isPossible(question) ? question.help : question.needs}</small>
        </label>
      ))}
    </fieldset>
  );
}

/** One line, since Methods needs the room for its list. */
function QuestionMenu({ asked, isPossible, ask }: ListProps): ReactElement {
  const choices = QUESTIONS.filter(isPossible).map(({ label }) => ({ value: label, label }));
  return (
    <Select
      hideLabel
      label="Question"
      value={asked?.label ?? ''}
      choices={asked ? choices : [{ value: '', label: 'What do you want?' }, ...choices]}
      onChange={(chosen) => QUESTIONS.filter(({ label }) => label === chosen).forEach(ask)}
    />
  );
}

/** What the user wants, and only that question's options. */
export function QuestionSection(): ReactElement {
  const List = useProject((state) => state.project.view.mode) === 'result' ? QuestionCards : QuestionMenu;
  const wanted = useProject((state) => state.project.problem);
  const told = useProject((state) => state.project.reading.kind);
  const read = useSession((state) => state.reading?.kind);
  // A kind that was just chosen counts at once, before the data is read again.
  const kind = read && (KINDS.find((each) => each === told) ?? read);
  const posed = useSession((state) => state.posed);
  const suits = useSession((state) => state.reading?.suits);
  const holdsCounts = useSession((state) => state.reading?.holdsCounts);
  const problem = kind ? problemOf({ kind, suits, holdsCounts }, wanted) : wanted;
  const page = problem && PAGES[problem];
  const ask = (question: Question): void => {
    const offer = offerFor(question, kind);
    const usual = offer?.kind && problemOf({ kind: offer.kind, suits, holdsCounts });
    updateProject({ problem: usual && PAGES[usual].question === question ? usual : offer?.problem });
    if (offer?.kind !== kind) setReadingOption('kind', offer?.kind);
  };
  return (
    <div className="side-section question-section">
      <List asked={page?.question} isPossible={(question) => offerFor(question, kind) !== undefined} ask={ask} />
      {kind && page?.Options && <page.Options posed={posed?.problem === problem ? posed : undefined} />}
    </div>
  );
}
