import './steps.css';
import { ListPlus } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { messageOf, notify } from '../../../state/notices.ts';
import { editLecture, latestLecture, startLecture, useShelf } from '../../../state/own-lectures/shelf.ts';
import { type OwnStep, titleOf } from '../../../state/own-lectures/stored.ts';
import { Button } from '../../controls/Button.tsx';
import { Select } from '../../controls/choices.tsx';

const StepFields = lazy(() => import('./StepFields.tsx'));
const NEW: string = '';

/** Adds the step at once and then takes its words, so that closing the menu loses nothing. */
export function AddStep({ stepNow }: { stepNow(): OwnStep }): ReactElement {
  const shelf = useShelf();
  const [id, setId] = useState(latestLecture() ?? NEW);
  const [index, setIndex] = useState<number>();
  const lecture = shelf.get(id)?.lecture;

  function add(): void {
    try {
      const step = stepNow();
      const to = lecture ? id : startLecture();
      editLecture(to, ({ steps }) => ({ steps: [...steps, step] }));
      setId(to);
      setIndex(lecture?.steps.length ?? 0);
    } catch (error) {
      notify(`No step was added. ${messageOf(error)}`);
    }
  }

  if (index !== undefined && lecture?.steps[index]) {
    return (
      <div className="add-step" data-added>
        <p>
          Saved as step {index + 1} of <a href={`#/lectures/edit?id=${id}`}>{titleOf(lecture)}</a>.
        </p>
        <Suspense>
          <StepFields {...{ id, index }} step={lecture.steps[index]} isNew />
        </Suspense>
      </div>
    );
  }
  const choices = [...shelf].flatMap(([value, each]) =>
    each.lecture ? [{ value, label: `of ${titleOf(each.lecture)}` }] : [],
  );
  return (
    <div className="add-step">
      <Button onClick={add}>
        <ListPlus /> Add this as a step
      </Button>
      <Select
        label="Lecture"
        hideLabel
        value={id}
        choices={[...choices, { value: NEW, label: 'of a new lecture' }]}
        onChange={setId}
      />
    </div>
  );
}
