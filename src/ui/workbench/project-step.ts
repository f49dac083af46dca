import { MOST_CHARACTERS, newStep, type OwnStep, WORKBENCH } from '../../state/own-lectures/stored.ts';
import { currentProject } from '../../state/project-store.ts';
import { toProjectText } from '../../state/storage/codec.ts';
import { InputError } from '../../words/input-error.ts';

/** The browser gives all lectures together about five times this. */
const MOST_BYTES: number = 1e6;

/** The workbench as it stands, as a step of a lecture. */
export function projectStep(): OwnStep {
  const project = currentProject();
  if (project.data.length > MOST_BYTES) throw new InputError(`A step holds at most ${MOST_BYTES / 1e6} MB of data.`);
  return newStep({
    title: project.name?.slice(0, MOST_CHARACTERS.line) ?? 'In the workbench',
    figure: WORKBENCH,
    state: JSON.parse(toProjectText(project)),
    to: project.view.step,
  });
}
