import { type ReactElement, useLayoutEffect, useMemo, useState } from 'react';
import { messageOf, notify } from '../../../state/notices.ts';
import { editStep, keepCopy } from '../../../state/own-lectures/shelf.ts';
import { type OwnLecture, type OwnStep, titleOf, WORKBENCH } from '../../../state/own-lectures/stored.ts';
import { navigate, replaceAddress } from '../../../state/route.ts';
import { placeAtStep } from '../hall/address.ts';
import { Frame } from '../hall/Frame.tsx';
import { Hall } from '../hall/Hall.tsx';
import type { Programme } from '../hall/programme.ts';
import { openSession } from '../hall/session.ts';
import { type Figure, useFigures, useWorkbench } from './figures.ts';
import { Unshown } from './Missing.tsx';
import { ShareLecture } from './ShareLecture.tsx';
import { captionOf, readStep, stepAsItStands } from './steps.ts';

/** What shows one step of a user's lecture. */
export interface StepViewProps {
  lecture: OwnLecture;
  /** A new object for each coming to a step, even to the same one. */
  visit: { readonly step: number };
  /** Given the way to take the step as it now stands. */
  programmeFor(stepNow?: () => OwnStep): Programme;
}

/** Stays in place over consecutive steps of one figure, so that they glide as ours do. */
function FigureSteps({ figure, lecture, visit, programmeFor }: StepViewProps & { figure: Figure }): ReactElement {
  const id = lecture.steps[visit.step].figure;
  // biome-ignore lint/correctness/useExhaustiveDependencies: later visits move the session, and do not replace it
  const [script, session] = useMemo(() => {
    const steps = lecture.steps.map((step) => {
      const read = step.figure === id && readStep(step, figure);
      return typeof read === 'object' ? read : captionOf(step);
    });
    const opened = openSession({ ...figure, steps }, placeAtStep({ ...figure, steps }, visit.step));
    opened.goToStep(visit.step);
    return [{ ...figure, steps }, opened] as const;
  }, [lecture, figure, id]);
  useLayoutEffect(() => session.goToStep(visit.step), [session, visit]);
  const programme = programmeFor(() => stepAsItStands(id, script, session.store.getState()));
  return <Hall lecture={script} {...{ id, session, programme }} />;
}

function Footer({ lecture, id, step, stepNow }: TalkProps & { step: number; stepNow?: () => OwnStep }): ReactElement {
  function keep(): void {
    try {
      if (id === undefined || !stepNow) return;
      const { version, state, to } = stepNow();
      editStep(id, step, { version, state, to });
      notify(`Step ${step + 1} now opens like this.`, 'info');
    } catch (error) {
      notify(`The step is unchanged. ${messageOf(error)}`);
    }
  }
  return (
    <nav className="hall-neighbours" aria-label="Lecture">
      <button
        type="button"
        className="text-button link"
        onClick={() => navigate(`lectures/edit?id=${id ?? keepCopy(lecture)}`)}
      >
        {id === undefined ? 'Keep a copy to edit' : 'Edit the lecture'}
      </button>
      {id !== undefined && stepNow && (
        <button type="button" className="text-button link" onClick={keep}>
          Keep this view in the step
        </button>
      )}
    </nav>
  );
}

interface TalkProps {
  lecture: OwnLecture;
  /** Absent for a lecture from a link. */
  id?: string;
}

export function Talk({ lecture, id, query }: TalkProps & { query: URLSearchParams }): ReactElement {
  const ids = lecture.steps.map(({ figure }) => figure);
  const figures = useFigures(ids);
  const workbench = useWorkbench(ids);
  const opening = useMemo(() => ({ step: Number(query.get('step') ?? 1) - 1, query }), [query]);
  const [moved, setMoved] = useState(opening);
  const wanted = moved.query === query ? moved : opening;
  const visit = useMemo(() => (lecture.steps[wanted.step] ? wanted : { step: 0 }), [lecture, wanted]);
  const step = lecture.steps[visit.step];
  const steps = useMemo(() => lecture.steps.map(captionOf), [lecture]);

  function goToStep(to: number): void {
    setMoved({ step: to, query });
    const address = new URLSearchParams(query);
    address.set('step', String(to + 1));
    replaceAddress(`lectures/talk?${address}`);
  }

  const programmeFor = (stepNow?: () => OwnStep): Programme => ({
    title: titleOf(lecture),
    steps,
    goToStep,
    isEmbedded: query.has('embed'),
    links: <ShareLecture lecture={lecture} />,
    footer: <Footer {...{ lecture, id, stepNow }} step={visit.step} />,
  });

  function view(): ReactElement {
    const [figure, props] = [figures.get(step.figure), { lecture, visit, programmeFor }];
    const lent = step.figure === WORKBENCH ? workbench : undefined;
    const read = lent ? lent.readProject(step) : readStep(step, figure);
    if (typeof read === 'object' && figure) return <FigureSteps key={step.figure} figure={figure} {...props} />;
    if (typeof read === 'object' && lent) return <lent.WorkbenchStep {...props} />;
    return <Frame programme={programmeFor()} step={visit.step} figure={<Unshown fault={String(read)} />} />;
  }

  return (
    <>
      {view()}
      {/* A new figure brings a new caption, whose arrival a screen reader would not announce. */}
      <p className="visually-hidden" aria-live="polite">{`Step ${visit.step + 1} of ${steps.length}`}</p>
    </>
  );
}
