import * as z from 'zod';
import { InputError } from '../../words/input-error.ts';

const FORMAT: string = 'conelab-lecture';
const VERSION: number = 1;

export const MOST_STEPS: number = 200;
export const MOST_CHARACTERS: Readonly<Record<'line' | 'text', number>> = { line: 200, text: 4000 };
/** In place of a figure's id, for a step whose state is a stored project. */
export const WORKBENCH: string = 'workbench';

const line = z.string().max(MOST_CHARACTERS.line);

// Fields that a later release adds are kept through an edit here.
const stepSchema = z.looseObject({
  title: line,
  /** With TeX between dollar signs. */
  text: z.string().max(MOST_CHARACTERS.text).default(''),
  figure: line,
  /** The figure judges these two when the step is shown, so one bad state spoils no other step. */
  version: z.int().min(1).default(1),
  state: z.unknown(),
  arrival: z.enum(['still', 'play', 'ask']).default('still'),
  /** The stretch of the timeline that is played. It stops at `to`, or at the end. */
  from: z.number().min(0).default(0),
  to: z.number().min(0).optional(),
  /** Stands in for the text while the class guesses. */
  question: line.default('Where will it end?'),
  /** Keeps the figure's controls on show while presenting. */
  hasControls: z.boolean().default(false),
});

const lectureSchema = z.looseObject({ title: line, steps: z.array(stepSchema).max(MOST_STEPS) });
const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1), lecture: z.unknown() });

export type OwnStep = z.output<typeof stepSchema>;
export type OwnLecture = z.output<typeof lectureSchema>;

export function newStep(fields: z.input<typeof stepSchema>): OwnStep {
  return stepSchema.parse(fields);
}

export function titleOf({ title }: { title: string }): string {
  return title.trim() || 'Untitled';
}

/** The one stored form of a lecture: links, files and the browser's storage all hold it. */
export function toLectureText(lecture: OwnLecture): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, lecture });
}

function placeOf([field = 'lecture', step, part]: readonly PropertyKey[]): string {
  if (typeof step !== 'number') return `"${String(field)}"`;
  return part === undefined ? `step ${step + 1}` : `"${String(part)}" of step ${step + 1}`;
}

/** `subject` names the source in a refusal: "This link". */
export function fromLectureText(text: string, subject: string): OwnLecture {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw new InputError(`${subject} is damaged: it is cut short or was altered.`);
  }
  const envelope = envelopeSchema.safeParse(stored).data;
  if (!envelope) throw new InputError(`${subject} does not hold a conelab lecture.`);
  if (envelope.version > VERSION) {
    throw new InputError(
      `${subject} comes from a newer conelab (format ${envelope.version}; this one reads up to ${VERSION}).`,
    );
  }
  const parsed = lectureSchema.safeParse(envelope.lecture);
  if (parsed.success) return parsed.data;
  throw new InputError(`${subject} is damaged: ${placeOf(parsed.error.issues[0].path)} is not valid.`);
}

/** Tells a lecture, sound or not, from data by its first characters. */
export function looksLikeLecture(opening: string): boolean {
  return /^\s*\{/.test(opening) && opening.slice(0, 400).includes(`"${FORMAT}"`);
}
