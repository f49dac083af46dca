import type { Mend, Warning } from '../words/warning.ts';
import { changeReading, currentProject, updateProject, updateSettings, useProject } from './project-store.ts';
import { leadOf, useSession } from './session.ts';

/** A warning with a mend names its cause, so accepting it does not hide the same doubt about another column. */
export function acceptanceOf({ id, text, mend }: Warning): string {
  return mend ? `${id}: ${text}` : id;
}

/** The doubts about the data, and about the answer that is shown. */
export function useWarnings(): { open: Warning[]; accepted: Warning[] } {
  const names = useProject((state) => state.project.accepted);
  const lead = useProject((state) => state.project.view.lead);
  const ofData = useSession(({ race, posed }) => (race ?? posed)?.warnings) ?? [];
  const ofAnswer = useSession(({ race }) => race && leadOf(race, lead).result?.warnings) ?? [];
  const isResult = useProject((state) => state.project.view.mode === 'result');
  const answered = isResult ? ofData.flatMap(({ answeredInResult = [] }) => answeredInResult) : [];
  const all = [...ofData, ...ofAnswer].filter(
    ({ id, standsByItsFigure }) => !standsByItsFigure && !answered.includes(id),
  );
  const isAccepted = (warning: Warning): boolean => names.includes(acceptanceOf(warning));
  return { open: all.filter((warning) => !isAccepted(warning)), accepted: all.filter(isAccepted) };
}

export function setAccepted(warning: Warning, isAccepted: boolean): void {
  const name = acceptanceOf(warning);
  const others = currentProject().accepted.filter((other) => other !== name);
  updateProject({ accepted: isAccepted ? [...others, name] : others });
}

export function applyMend({ reading = {}, settings }: Mend): void {
  changeReading(reading);
  if (settings) updateSettings(settings);
}
