import { createStore, delMany, get, setMany, type UseStore } from 'idb-keyval';
import * as z from 'zod';
import { InputError } from '../../words/input-error.ts';
import { ownWork } from '../loans.ts';
import { messageOf, notify } from '../notices.ts';
import { isBlank, type Project } from '../project.ts';
import { replaceProject, useProject } from '../project-store.ts';
import { fromStored } from './codec.ts';
import { clearMarks, hasCrashedATab, keepMarking } from './crash-marks.ts';
import { fromSaved, isLarge, toSaved } from './large-data.ts';

// Each tab saves under a key of its own, so two tabs never overwrite each other. A new tab opens the latest work.
const RECENT_KEY: string = 'recent';
const TAB_KEY: string = 'conelab-work';
const IN_USE_KEY: string = 'conelab-work-in-use';
const KEPT_TABS: number = 8;

const keysSchema = z.array(z.string()).catch([]);
/** The undo history, and last the current project. */
const workSchema = z.array(z.unknown()).min(1);

const database = (): UseStore => createStore('conelab', 'work');
const freshKey = (): string => `work-${Date.now()}-${Math.random().toString(36).slice(2)}`;

async function load(store: UseStore, key: string): Promise<Project[]> {
  const saved = await get(key, store);
  if (saved === undefined) return [];
  const work = await Promise.all((workSchema.safeParse(saved).data ?? [saved]).map(fromSaved));
  return work.map((stored) => fromStored(stored, 'Your saved work'));
}

function restore(projects: readonly Project[]): void {
  if (projects.length === 0) return;
  useProject.setState(({ project, replaced, edition }) =>
    // Whatever was typed while the store was opening stays in front.
    isBlank(project)
      ? { project: projects[projects.length - 1], replaced: projects.slice(0, -1), edition: edition + 1 }
      : { replaced: [...projects.filter((saved) => !isBlank(saved)), ...replaced] },
  );
}

/** `onSave` is called just before the write, which a crash may let finish. */
async function save(store: UseStore, key: string, onSave: () => void): Promise<void> {
  const { project, replaced } = ownWork();
  // Large data is not kept for undoing after a reload.
  const work = await Promise.all([...replaced.filter((old) => !isLarge(old)), project].map(toSaved));
  // A save that was slow to prepare must not overwrite newer data.
  if (ownWork().project.data !== project.data) return;
  const recent = [key, ...keysSchema.parse(await get(RECENT_KEY, store)).filter((other) => other !== key)];
  onSave();
  await setMany(
    [
      [key, work],
      [RECENT_KEY, recent.slice(0, KEPT_TABS)],
    ],
    store,
  );
  for (const dropped of recent.slice(KEPT_TABS)) clearMarks(dropped);
  await delMany(recent.slice(KEPT_TABS), store);
}

function warnUnsaved(error: unknown): void {
  const cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  notify(
    `The browser’s storage is ${cause}, so a reload would lose this work. To keep it, use Share and save a project file.`,
  );
}

function keepSaving(store: UseStore, key: string, onSave: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    save(store, key, onSave).catch((error: unknown) => {
      if (!hasWarned) warnUnsaved(error);
      hasWarned = true;
    });
  };
  const saveSoon = (delay: number): void => {
    timer ??= setTimeout(flush, delay);
  };
  // Each save writes all the data to disk again.
  useProject.subscribe(({ project }, old) =>
    saveSoon(isLarge(project) && project.data === old.project.data ? 3000 : 50),
  );
  document.addEventListener('visibilitychange', flush);
  if (!isBlank(useProject.getState().project)) saveSoon(0);
}

/** A duplicated tab is given a copy of the session's storage, in which the key is still in use. So is one that crashed. */
function claimKey(): { key: string; earlier?: string } {
  const earlier = sessionStorage.getItem(TAB_KEY) ?? undefined;
  const key = earlier === undefined || sessionStorage.getItem(IN_USE_KEY) ? freshKey() : earlier;
  const claim = (): void => sessionStorage.setItem(IN_USE_KEY, 'yes');
  claim();
  addEventListener('pageshow', claim);
  addEventListener('pagehide', () => sessionStorage.removeItem(IN_USE_KEY));
  return { key, earlier };
}

function offerAfterCrash(open: () => Promise<void>): void {
  const run = (): Promise<void> => open().catch((error: unknown) => notify(messageOf(error)));
  notify('Your saved work was open in a tab that crashed or froze, so it was not opened again.', 'warning', {
    action: { label: 'Open it', run },
  });
}

/** Opens this tab's saved work, or else the latest, and saves every change from then on. */
export async function resumeSavedWork(): Promise<void> {
  try {
    const store = database();
    let { key, earlier } = claimKey();
    const recent = keysSchema.parse(await get(RECENT_KEY, store));
    const source: string | undefined = recent.find((saved) => saved === earlier) ?? recent[0];
    const hasCrashed = source !== undefined && (await hasCrashedATab(source));
    const markWork = keepMarking(freshKey());
    // Work that is not opened is left as it is, under its own key.
    if (hasCrashed) {
      key = freshKey();
      offerAfterCrash(async () => {
        clearMarks(source);
        markWork(source);
        for (const project of await load(store, source)) replaceProject(project);
      });
    } else if (source !== undefined) {
      markWork(source);
      await load(store, source).then(restore, (error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        notify(`${messageOf(error)} It was left as it is.`);
        key = freshKey();
      });
    }
    sessionStorage.setItem(TAB_KEY, key);
    keepSaving(store, key, () => markWork(key));
  } catch (error) {
    warnUnsaved(error);
  }
}
