import '../hall/menus.css';
import './own.css';
import { ArrowDown, ArrowUp, Presentation, Share2, Trash2 } from 'lucide-react';
import { type ReactElement, Suspense, useRef } from 'react';
import { flushSync } from 'react-dom';
import { notify } from '../../../state/notices.ts';
import { deleteLecture, editLecture, useShelf } from '../../../state/own-lectures/shelf.ts';
import { MOST_CHARACTERS, type OwnStep, titleOf, WORKBENCH } from '../../../state/own-lectures/stored.ts';
import { navigate, useRoute } from '../../../state/route.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import StepFields from '../../export/steps/StepFields.tsx';
import { findLecture } from '../catalogue.ts';
import { setPresenting } from '../presenting.ts';
import { Thumbnail } from '../Thumbnail.tsx';
import { Missing } from './Missing.tsx';
import { OurSteps } from './OurSteps.tsx';
import { ShareLecture } from './ShareLecture.tsx';

function Steps({ id, steps }: { id: string; steps: readonly OwnStep[] }): ReactElement {
  const list = useRef<HTMLOListElement>(null);

  function move(from: number, by: 1 | -1): void {
    const to = from + by;
    if (!steps[to]) return;
    flushSync(() => editLecture(id, () => ({ steps: steps.toSpliced(from, 1).toSpliced(to, 0, steps[from]) })));
    // The focus goes with the step, so that it can be moved on.
    list.current?.children[to].querySelector<HTMLElement>(`[data-by="${by}"]`)?.focus();
  }

  function remove(index: number): void {
    editLecture(id, () => ({ steps: steps.toSpliced(index, 1) }));
    const run = (): void => editLecture(id, (now) => ({ steps: now.steps.toSpliced(index, 0, steps[index]) }));
    notify(`Step ${index + 1}, “${titleOf(steps[index])}”, was removed.`, 'warning', {
      action: { label: 'Undo', run },
    });
  }

  return (
    <ol className="own-steps" ref={list}>
      {steps.map((step, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step has no identity but its place
        <li key={index} aria-label={`Step ${index + 1}`}>
          <a href={`#/lectures/talk?id=${id}&step=${index + 1}`} title="Show this step">
            <Thumbnail id={step.figure} />
            <span>
              <strong>{index + 1}</strong>{' '}
              {step.figure === WORKBENCH ? 'The workbench' : (findLecture(step.figure)?.title ?? 'Unknown figure')}
            </span>
          </a>
          <StepFields {...{ id, index, step }} />
          <div className="own-moves">
            <IconButton label="Move up" data-by={-1} aria-disabled={index === 0} onClick={() => move(index, -1)}>
              <ArrowUp />
            </IconButton>
            <IconButton
              label="Move down"
              data-by={1}
              aria-disabled={index === steps.length - 1}
              onClick={() => move(index, 1)}
            >
              <ArrowDown />
            </IconButton>
            <IconButton label="Remove this step" onClick={() => remove(index)}>
              <Trash2 />
            </IconButton>
          </div>
        </li>
      ))}
    </ol>
  );
}

export default function EditPage(): ReactElement {
  const id = useRoute().query.get('id') ?? '';
  const { lecture, fault } = useShelf((shelf) => shelf.get(id)) ?? {};
  if (!lecture) return <Missing fault={fault} />;
  const isEmpty = lecture.steps.length === 0;
  const present = (): void => {
    setPresenting(true);
    navigate(`lectures/talk?id=${id}`);
  };
  const discard = (): void => {
    navigate('lectures');
    deleteLecture(id);
  };
  return (
    <div className="own-editor">
      <header>
        <h1 className="visually-hidden">Edit your lecture</h1>
        <input
          className="field"
          aria-label="Title of the lecture"
          value={lecture.title}
          maxLength={MOST_CHARACTERS.line}
          onChange={({ target }) => editLecture(id, () => ({ title: target.value }))}
        />
        <Button tone="quiet" onClick={discard}>
          <Trash2 /> Delete
        </Button>
        <Flyout
          label="Share"
          className="hall-share"
          trigger={
            <Button disabled={isEmpty}>
              <Share2 /> Share
            </Button>
          }
        >
          <ShareLecture lecture={lecture} />
        </Flyout>
        <Button tone="primary" disabled={isEmpty} onClick={present}>
          <Presentation /> Present
        </Button>
      </header>
      <p className="soft">
        Saved in this browser as you type. To add a step of your own, set up <a href="#/lectures">any figure</a> or{' '}
        <a href="#/workbench">the workbench</a>, and choose Share, then “Add this as a step”.
      </p>
      <Steps id={id} steps={lecture.steps} />
      <Suspense>
        <OurSteps id={id} />
      </Suspense>
    </div>
  );
}
