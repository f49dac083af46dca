import { newStep, type OwnStep, titleOf } from '../../../state/own-lectures/stored.ts';
import { placeAtStep, type Script } from '../hall/address.ts';
import type { Standing } from '../hall/session.ts';
import { type Caption, type GuidedStep, isFreePlay } from '../lecture.ts';

/** One of our steps, as a copy that the user can edit. */
export function copyOfStep<State>(figure: string, lecture: Script<State>, step: number): OwnStep {
  const { title, text, formula, play } = lecture.steps[step];
  const { state, time } = placeAtStep(lecture, step);
  return newStep({
    title,
    text: formula ? `${text}\n$$${formula}$$` : text,
    figure,
    version: lecture.version,
    state,
    arrival: play && play[0] < time ? 'play' : 'still',
    from: play?.[0],
    hasControls: isFreePlay(lecture.steps, step),
    to: time < Infinity ? time : undefined,
  });
}

/** The figure just as it stands. The step's words come too, unless the figure was changed under them. */
export function stepAsItStands<State>(figure: string, lecture: Script<State>, standing: Standing<State>): OwnStep {
  const { step, state, playingTo, time: now } = standing;
  const [copy, time] = [copyOfStep(figure, lecture, step), playingTo ?? now];
  const to = time < Infinity ? time : undefined;
  if (to === copy.to && JSON.stringify(state) === JSON.stringify(copy.state)) return copy;
  return { ...copy, text: '', state, arrival: 'still', from: 0, to };
}

export function captionOf(step: OwnStep): Caption {
  return { title: titleOf(step), text: step.text, question: step.arrival === 'ask' ? step.question : undefined };
}

/** A step that was kept at the start of its timeline has nothing to play up to, so it plays to the end. */
export function stretchOf({ arrival, from, to = Infinity }: OwnStep): readonly [from: number, to: number] {
  if (arrival === 'still') return [to, to];
  return [from, to > from ? to : Infinity];
}

/** The step as its figure shows it, or why it cannot. */
export function readStep<State>(step: OwnStep, lecture: Script<State> | undefined): GuidedStep<State> | string {
  if (!lecture) return `This conelab has no figure called “${step.figure}”.`;
  if (step.version > lecture.version) return 'This step’s figure comes from a newer conelab.';
  const parsed = lecture.schema.safeParse(step.state);
  if (!parsed.success)
    return `This step’s figure is damaged: "${parsed.error.issues[0].path.join('.') || 'state'}" is not valid.`;
  const [from, to] = stretchOf(step);
  return {
    ...captionOf(step),
    state: parsed.data,
    play: from < Infinity ? [from, to] : undefined,
    isFreePlay: step.hasControls,
  };
}
