import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { isBlank, newProject, type Project, type View } from './project.ts';

interface ProjectState {
  readonly project: Project;
  /** What each change of the data or of its reading displaced, oldest first. */
  readonly replaced: readonly Project[];
  /** What undoing displaced, latest last. */
  readonly undone: readonly Project[];
  /** Counts replacements, to tell new data from an edit of the same data. */
  readonly edition: number;
}

const UNDO_DEPTH: number = 20;
/** Changes of one thing that follow each other this closely, as in typing, are undone together. */
const BURST_MILLISECONDS: number = 1000;

export const useProject: UseBoundStore<StoreApi<ProjectState>> = create<ProjectState>(() => ({
  project: newProject({ data: '' }),
  replaced: [],
  undone: [],
  edition: 0,
}));

export function useView(): View {
  return useProject((state) => state.project.view);
}

export function currentProject(): Project {
  return useProject.getState().project;
}

/** For each project in the history, the data that it is an edit of. Undoing within these keeps the picture. */
const origins: WeakMap<Project, object> = new WeakMap();
let origin: object = {};
let burst: { subject: string; at: number } | undefined;

/** A full history forgets a change of options before it forgets any data. */
function withKept(replaced: readonly Project[], project: Project): readonly Project[] {
  if (isBlank(project) || replaced.at(-1) === project) return replaced;
  origins.set(project, origin);
  const all = [...replaced, project];
  if (all.length <= UNDO_DEPTH) return all;
  const spare = all.findIndex(({ data }, k) => k < UNDO_DEPTH / 2 && data === all[k + 1].data);
  return all.toSpliced(Math.max(0, spare), 1);
}

export function replaceProject(next: Project): void {
  const { project, replaced, edition } = useProject.getState();
  const kept = withKept(replaced, project);
  [origin, burst] = [{}, undefined];
  useProject.setState({ project: next, replaced: kept, undone: [], edition: edition + 1 });
}

/** For a change that is not new data. With a subject, a burst of changes to it is one step. */
export function keepForUndo(subject?: string): void {
  const at = performance.now();
  const goesOn = subject !== undefined && burst?.subject === subject && at - burst.at < BURST_MILLISECONDS;
  burst = subject === undefined ? undefined : { subject, at };
  if (!goesOn) useProject.setState(({ project, replaced }) => ({ replaced: withKept(replaced, project), undone: [] }));
}

function travel(from: 'replaced' | 'undone', to: 'replaced' | 'undone'): boolean {
  const state = useProject.getState();
  const project = state[from].at(-1);
  if (!project) return false;
  origins.set(state.project, origin);
  const edition = state.edition + Number(origins.get(project) !== origin);
  [origin, burst] = [origins.get(project) ?? {}, undefined];
  useProject.setState({ project, edition, [from]: state[from].slice(0, -1), [to]: [...state[to], state.project] });
  return true;
}

/** Returns whether there was anything to undo. */
export function undo(): boolean {
  return travel('replaced', 'undone');
}

export function redo(): boolean {
  return travel('undone', 'replaced');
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

/** One step to undo. An empty option is cleared. */
export function changeReading(change: Readonly<Record<string, string | undefined>>, subject?: string): void {
  keepForUndo(subject);
  const entries = Object.entries({ ...currentProject().reading, ...change });
  updateProject({
    reading: Object.fromEntries(entries.flatMap(([option, value]) => (value ? [[option, value]] : []))),
  });
}

export function setReadingOption(option: string, value: string | undefined): void {
  changeReading({ [option]: value }, option);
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
  else {
    keepForUndo('text');
    updateProject({ data: text, example: undefined });
  }
}
