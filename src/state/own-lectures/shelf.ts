import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { InputError } from '../../words/input-error.ts';
import { messageOf, notify } from '../notices.ts';
import { fromLectureText, MOST_STEPS, type OwnLecture, type OwnStep, titleOf, toLectureText } from './stored.ts';

/** One of the user's lectures. One that cannot be read has a fault instead, and its text is left as it is. */
export interface Shelved {
  readonly text: string;
  readonly lecture?: OwnLecture;
  readonly fault?: string;
}

// A key each, written at every edit: two tabs then follow each other, and a reload loses no keystroke.
const PREFIX: string = 'conelab-lecture:';
const LATEST_KEY: string = 'conelab-latest-lecture';

function shelvedOf(text: string): Shelved {
  try {
    return { text, lecture: fromLectureText(text, 'This saved lecture') };
  } catch (error) {
    return { text, fault: messageOf(error) };
  }
}

function saved(): Record<string, string> {
  try {
    return { ...localStorage };
  } catch {
    // Storage that is blocked holds nothing. The first edit says so.
    return {};
  }
}

/** By id. */
export const useShelf: UseBoundStore<StoreApi<ReadonlyMap<string, Shelved>>> = create<ReadonlyMap<string, Shelved>>(
  () =>
    new Map(
      Object.entries(saved())
        .filter(([key]) => key.startsWith(PREFIX))
        .sort()
        .map(([key, text]) => [key.slice(PREFIX.length), shelvedOf(text)]),
    ),
);

function show(id: string, shelved: Shelved | undefined): void {
  const shelf = new Map(useShelf.getState());
  if (shelved) shelf.set(id, shelved);
  else shelf.delete(id);
  useShelf.setState(shelf, true);
}

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) show(key.slice(PREFIX.length), newValue === null ? undefined : shelvedOf(newValue));
});

function put(id: string, shelved: Shelved | undefined): void {
  show(id, shelved);
  try {
    if (shelved) {
      localStorage.setItem(PREFIX + id, shelved.text);
      localStorage.setItem(LATEST_KEY, id);
    } else localStorage.removeItem(PREFIX + id);
  } catch {
    notify(
      'The browser’s storage is full or blocked, so a reload would lose this edit. To keep it, use the lecture’s Share and save a file.',
    );
  }
}

/** The id of the lecture that was edited last, if it is still there. */
export function latestLecture(): string | undefined {
  const ids = [...useShelf.getState()].filter(([, { lecture }]) => lecture).map(([id]) => id);
  const latest = saved()[LATEST_KEY];
  return ids.includes(latest) ? latest : ids.at(-1);
}

/** Returns its id. Ids sort by age. */
export function shelve(lecture: OwnLecture): string {
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
  put(id, { text: toLectureText(lecture), lecture });
  return id;
}

/** The same, unless the very same lecture is there already. */
export function keepCopy(lecture: OwnLecture): string {
  const text = toLectureText(lecture);
  return [...useShelf.getState()].find(([, shelved]) => shelved.text === text)?.[0] ?? shelve(lecture);
}

export function startLecture(): string {
  const taken = new Set([...useShelf.getState().values()].map(({ lecture }) => lecture?.title));
  let title = 'My lecture';
  for (let count = 2; taken.has(title); count++) title = `My lecture ${count}`;
  return shelve({ title, steps: [] });
}

export function editLecture(id: string, change: (lecture: OwnLecture) => Partial<OwnLecture>): void {
  const old = useShelf.getState().get(id)?.lecture;
  if (!old) return;
  const lecture = { ...old, ...change(old) };
  if (lecture.steps.length > MOST_STEPS) throw new InputError(`A lecture holds at most ${MOST_STEPS} steps.`);
  put(id, { text: toLectureText(lecture), lecture });
}

export function editStep(id: string, index: number, change: Partial<OwnStep>): void {
  editLecture(id, ({ steps }) => ({ steps: steps.map((step, at) => (at === index ? { ...step, ...change } : step)) }));
}

export function deleteLecture(id: string): void {
  const shelved = useShelf.getState().get(id);
  put(id, undefined);
  const name = shelved?.lecture ? `“${titleOf(shelved.lecture)}”` : 'The damaged lecture';
  notify(`${name} was deleted.`, 'warning', { action: { label: 'Undo', run: () => put(id, shelved) } });
}
