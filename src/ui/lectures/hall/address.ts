import { type Lecture, stateAtStep } from '../lecture.ts';

/** All that an address holds. */
export interface Place<State> {
  readonly step: number;
  readonly state: State;
  /** `Infinity` stays at the end of the timeline as the figure changes. */
  readonly time: number;
}

export type Script<State> = Pick<Lecture<State, unknown>, 'version' | 'schema' | 'initial' | 'steps'>;

const DAMAGED: string = 'This link is damaged, perhaps cut short when it was copied.';
const NEWER: string = 'This link was made by a newer version of conelab.';

export function placeAtStep<State>(lecture: Script<State>, step: number): Place<State> {
  return { step, state: stateAtStep(lecture, step), time: lecture.steps[step].play?.[1] ?? Infinity };
}

function encode(state: unknown): string {
  return btoa(JSON.stringify(state)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function decode(text: string): unknown {
  try {
    return JSON.parse(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}

/** A step as it opens needs only its number; once anything is changed, the whole state is written. */
export function writeAddress<State>(lecture: Script<State>, { step, state, time }: Place<State>): URLSearchParams {
  const opening = placeAtStep(lecture, step);
  const query = new URLSearchParams();
  if (step > 0) query.set('step', String(step + 1));
  if (time !== opening.time) query.set('t', time === Infinity ? 'end' : String(Number(time.toFixed(3))));
  if (encode(state) !== encode(opening.state)) {
    query.set('v', String(lecture.version));
    query.set('state', encode(state));
  }
  return query;
}

/** The place in an address. Where it cannot be read, the nearest guided step, and the reason. */
export function readAddress<State>(
  lecture: Script<State>,
  query: URLSearchParams,
): { place: Place<State>; fault?: string } {
  const step = Number(query.get('step') ?? 1) - 1;
  const isStep = lecture.steps[step] !== undefined;
  const opening = placeAtStep(lecture, isStep ? step : 0);
  const refuse = (cause: string): { place: Place<State>; fault: string } => ({
    place: opening,
    fault: `${cause} The figure is shown as it opens instead.`,
  });

  const version = Number(query.get('v'));
  if (version > lecture.version) return refuse(NEWER);
  const time = query.get('t') === 'end' ? Infinity : Number(query.get('t') ?? opening.time);
  if (!isStep || !(time >= 0)) return refuse(DAMAGED);
  if (!query.has('state') && !query.has('v')) return { place: { ...opening, time } };
  const parsed = lecture.schema.safeParse(decode(query.get('state') ?? ''));
  return parsed.success && version >= 1 ? { place: { step, state: parsed.data, time } } : refuse(DAMAGED);
}
