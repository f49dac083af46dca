import { type Example, findExample } from '../examples/catalogue.ts';
import { checkBytes } from '../formats/core/limits.ts';
import { decodeText } from '../formats/read.ts';
import { findProblem } from '../problems/registry.ts';
import { InputError } from '../words/input-error.ts';
import { runJob } from '../worker/client.ts';
import { dismiss, messageOf, type Notice, notify } from './notices.ts';
import { exampleProject, type Project } from './project.ts';
import { replaceData, replaceProject, updateProject, useProject } from './project-store.ts';
import { useSession } from './session.ts';
import { fromProjectText, looksLikeProject } from './storage/codec.ts';
import { fromLinkPayload } from './storage/link.ts';

/** The text box holds this much; more would make the page crawl. */
export const BOX_CHARACTERS: number = 300_000;

/** A message that is true of the present data only, and goes with it. */
export function notifyOfData(text: string, tone?: Notice['tone']): void {
  notify(text, tone);
  const stop = useProject.subscribe(({ edition }, old) => {
    if (edition === old.edition) return;
    dismiss(text);
    stop();
  });
}

/** A project that cannot be opened leaves the current one alone. */
function openProject(open: () => Project): void {
  try {
    replaceProject(open());
  } catch (error) {
    notify(`${messageOf(error)} Your current work is unchanged.`);
  }
}

export function takeText(text: string): void {
  if (looksLikeProject(text)) openProject(() => fromProjectText(text, 'This project'));
  else replaceData(text);
}

/** Other encodings stay as bytes, so that the reader's guess about them can be changed. */
function asPlainText(bytes: Uint8Array): string | undefined {
  if (bytes.length > BOX_CHARACTERS || bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads a file within the limit and hands it to `take`. Any fault becomes a message. */
async function withBytes(file: File, take: (bytes: Uint8Array<ArrayBuffer>) => void | Promise<void>): Promise<void> {
  try {
    if (file.size === 0) throw new InputError('It is empty.');
    checkBytes(file.size, 'It');
    await take(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    notify(`“${file.name}” was not opened. ${messageOf(error)}`);
  }
}

/** Whether a table says things in words about most of the named items on the present map. */
async function describesMap(text: string): Promise<boolean> {
  const { race } = useSession.getState();
  const labels = race && findProblem(race.problem).intake.wanted === 'distances' ? race.input.labels : [];
  if (labels.every((label) => /^\d+$/.test(label))) return false;
  const joined = await runJob('metadata', { text, labels }).catch(() => undefined);
  if (!joined || joined.unmatchedItems.length > labels.length / 4) return false;
  // A matrix or a list of pairs on the same items is new data.
  const items = new Set(labels);
  const words = joined.columns.flatMap((column) => (column.type === 'categorical' ? column.categories : []));
  const isOfPairs = joined.columns.some(({ name }) => items.has(name)) || words.some((word) => items.has(word));
  return !isOfPairs && words.some((word) => /^\p{L}{2}/u.test(word));
}

export function takeFile(file: File): Promise<void> {
  return withBytes(file, async (bytes) => {
    const decoder = new TextDecoder();
    const text = asPlainText(bytes);
    if (looksLikeProject(decoder.decode(bytes.subarray(0, 400)))) {
      openProject(() => fromProjectText(decoder.decode(bytes), `“${file.name}”`));
    } else if (text !== undefined && (await describesMap(text))) {
      updateProject({ metadata: { name: file.name, text } });
      notifyOfData(
        `“${file.name}” describes the items on this map, so it colours them. To use it as data, clear the box first.`,
        'info',
      );
    } else replaceData(text ?? bytes, file.name);
  });
}

/** The tables that go with the data. */
export type SecondField = 'metadata' | 'weights';

export function setSecondTable(field: SecondField, table: Project['weights']): void {
  updateProject({ [field]: table });
}

export function takeSecondFile(field: SecondField, file: File): Promise<void> {
  return withBytes(file, (bytes) => {
    const text = decodeText(bytes);
    if (text === undefined)
      throw new InputError('The table must be text. Save it as CSV, or copy its cells and paste them.');
    setSecondTable(field, { name: file.name, text });
  });
}

/** Whatever the user opens in the meantime stays open. */
async function openWhenLoaded(example: Example): Promise<void> {
  const { edition } = useProject.getState();
  try {
    const text = await example.load?.();
    if (useProject.getState().edition === edition) replaceProject(exampleProject(example, text));
  } catch (error) {
    notify(`“${example.title}” could not be loaded. ${messageOf(error)}`);
  }
}

export function takeExample(id: string): void {
  const example = findExample(id);
  if (example?.load) void openWhenLoaded(example);
  else if (example) replaceProject(exampleProject(example));
  else notify(`There is no example “${id}”.`);
}

/** Opens what the workbench's address holds: `?p=` a shared project, or `?example=` an example. */
export function takeAddress(query: URLSearchParams): void {
  const [payload, example] = [query.get('p'), query.get('example')];
  if (payload !== null) openProject(() => fromLinkPayload(payload));
  else if (example !== null) takeExample(example);
}
