import * as z from 'zod';
import { InputError } from '../../words/input-error.ts';
import { isBlank, type Project, projectSchema } from '../project.ts';

const FORMAT: string = 'conelab-project';
const VERSION: number = 2;

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1), project: z.unknown() });
const binarySchema = z.looseObject({ data: z.object({ base64: z.base64() }) });

export function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) chunks.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return btoa(chunks.join(''));
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The one stored form of a project: links, project files and saved work all hold it. */
export function toStored(project: Omit<Project, 'data'> & { data: Project['data'] | Blob }): object {
  return { format: FORMAT, version: VERSION, project };
}

/** These kinds are read as they were in format 1. */
const UNCHANGED_KINDS: readonly string[] = ['distances', 'squared-distances', 'covariance', 'correlation'];

/** Format 1 took every column of numbers for values, and its lists of columns and its problem rest on that. */
function fromFormat1(project: Project): Project {
  const { reading, example } = project;
  const isUnchanged = isBlank(project) || example !== undefined || UNCHANGED_KINDS.includes(reading.kind);
  return isUnchanged ? project : { ...project, reading: { ...reading, guess: 'plain' } };
}

/** `subject` names the source in a refusal: "This link". */
export function fromStored(stored: unknown, subject: string): Project {
  const envelope = envelopeSchema.safeParse(stored);
  if (!envelope.success) throw new InputError(`${subject} is damaged: it does not hold a conelab project.`);
  const { version, project } = envelope.data;
  if (version > VERSION) {
    throw new InputError(`${subject} comes from a newer conelab (format ${version}; this one reads up to ${VERSION}).`);
  }
  const binary = binarySchema.safeParse(project).data;
  const parsed = projectSchema.safeParse(binary ? { ...binary, data: fromBase64(binary.data.base64) } : project);
  if (parsed.success) return version < 2 ? fromFormat1(parsed.data) : parsed.data;
  throw new InputError(`${subject} is damaged: "${parsed.error.issues[0].path.join('.') || 'project'}" is not valid.`);
}

export function toProjectText(project: Project): string {
  return JSON.stringify(toStored(project), (_, value) =>
    value instanceof Uint8Array ? { base64: toBase64(value) } : value,
  );
}

export function fromProjectText(text: string, subject: string): Project {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw new InputError(`${subject} is damaged: it is cut short or was altered.`);
  }
  return fromStored(stored, subject);
}

/** Tells a project file, sound or not, from a file of data. */
export function looksLikeProject(text: string): boolean {
  return /^\s*\{/.test(text) && text.slice(0, 400).includes(`"${FORMAT}"`);
}
