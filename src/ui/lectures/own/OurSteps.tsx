import { Plus } from 'lucide-react';
import { type ReactElement, use, useDeferredValue, useState } from 'react';
import { messageOf, notify } from '../../../state/notices.ts';
import { editLecture } from '../../../state/own-lectures/shelf.ts';
import { Button } from '../../controls/Button.tsx';
import { Select } from '../../controls/choices.tsx';
import { LECTURES } from '../catalogue.ts';
import { loadFigure } from './figures.ts';
import { copyOfStep } from './steps.ts';

const ALL: string = 'all';
const FIGURES: readonly { value: string; label: string }[] = LECTURES.map(({ id, title }, place) => ({
  value: id,
  label: `${place + 1}. ${title}`,
}));

/** Copies steps of the course to the end of a lecture. */
export function OurSteps({ id }: { id: string }): ReactElement {
  const [chosen, choose] = useState({ figure: LECTURES[0].id, step: ALL });
  const loaded = useDeferredValue(chosen.figure);
  const figure = use(loadFigure(loaded));
  const choices =
    figure?.steps.map(({ title }, step) => ({ value: String(step), label: `${step + 1}. ${title}` })) ?? [];

  async function add(): Promise<void> {
    try {
      const source = await loadFigure(chosen.figure);
      if (!source) return;
      const steps = chosen.step === ALL ? [...source.steps.keys()] : [Number(chosen.step)];
      editLecture(id, (lecture) => ({
        steps: [...lecture.steps, ...steps.map((step) => copyOfStep(chosen.figure, source, step))],
      }));
    } catch (error) {
      notify(`No step was added. ${messageOf(error)}`);
    }
  }

  return (
    <div className="own-ours">
      <Select
        label="Figure"
        value={chosen.figure}
        choices={FIGURES}
        onChange={(to) => choose({ figure: to, step: ALL })}
      />
      <Select
        label="Step"
        value={chosen.step}
        choices={[{ value: ALL, label: 'All its steps' }, ...choices]}
        onChange={(step) => choose({ ...chosen, step })}
      />
      <Button onClick={add}>
        <Plus /> Add from the course
      </Button>
    </div>
  );
}
