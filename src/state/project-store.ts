import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { isBlank, newProject, type Project, type View } from './project.ts';

interface ProjectState {
  readonly project: Project;
  /** What each replacement displaced, oldest first. */
  readonly replaced: readonly Project[];
  /** Counts replacements, to tell new data from an edit of the same data. */
  readonly edition: number;
}

const UNDO_DEPTH: number = 12;

export const useProject: UseBoundStore<StoreApi<ProjectState>> = create<ProjectState>(() => ({
  project: newProject({ data: '' }),
  replaced: [],
  edition: 0,
}));

export function useView(): View {
  return useProject((state) => state.project.view);
}

export function currentProject(): Project {
  return useProject.getState().project;
}

export function replaceProject(next: Project): void {
  useProject.setState(({ project, replaced, edition }) => ({
    project: next,
    replaced: isBlank(project) ? replaced : [...replaced, project].slice(-UNDO_DEPTH),
    edition: edition + 1,
  }));
}

export function undoReplacement(): void {
  useProject.setState(({ project, replaced, edition }) => ({
    project: replaced.at(-1) ?? project,
    replaced: replaced.slice(0, -1),
    edition: edition + 1,
  }));
}

export function updateProject(change: Partial<Project>): void {
  useProject.setState(({ project }) => ({ project: { ...project, ...change } }));
}

export function updateView(change: Partial<View>): void {
  updateProject({ view: { ...currentProject().view, ...change } });
}

export function updateSettings(change: Project['settings']): void {
  updateProject({ settings: { ...currentProject().settings, ...change } });
}

function withEntry<Value>(record: Record<string, Value>, key: string, value: Value | undefined): Record<string, Value> {
  const { [key]: _old, ...rest } = record;
  return value === undefined ? rest : { ...rest, [key]: value };
}

export function setReadingOption(option: string, value: string | undefined): void {
  updateProject({ reading: withEntry(currentProject().reading, option, value) });
}

export function setParameter(method: string, key: string, value: number | string | undefined): void {
  const { parameters } = currentProject();
  updateProject({ parameters: { ...parameters, [method]: withEntry(parameters[method] ?? {}, key, value) } });
}

/** New data starts afresh, but choices made while the box was empty were meant for it. */
export function replaceData(data: Project['data'], name?: string): void {
  const project = currentProject();
  const { reading, problem } = project;
  replaceProject(newProject({ data, name, ...(isBlank(project) && { reading, problem }) }));
}

/** Whether most of the longer text is missing from the two ends that they share. */
function isOtherText(old: string, next: string): boolean {
  const shortest = Math.min(old.length, next.length);
  let shared = 0;
  while (shared < shortest && old[shared] === next[shared]) shared++;
  for (let back = 1; shared < shortest && old.at(-back) === next.at(-back); back++) shared++;
  return shared < Math.max(old.length, next.length) / 2;
}

/** Typing keeps the settings; text that is mostly new counts as new data. */
export function editText(text: string): void {
  const { data } = currentProject();
  if (typeof data !== 'string' || isOtherText(data, text)) replaceData(text);
  else updateProject({ data: text, example: undefined });
}

/** For a change that rewrites the user's text without being new data. */
export function keepForUndo(): void {
  useProject.setState(({ project, replaced }) => ({ replaced: [...replaced, project].slice(-UNDO_DEPTH) }));
}
