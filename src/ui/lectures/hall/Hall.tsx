import { type ReactElement, type RefObject, useRef } from 'react';
import { useStore } from 'zustand';
import { AddStep } from '../../export/steps/AddStep.tsx';
import { isFreePlay, type Lecture } from '../lecture.ts';
import { stepAsItStands } from '../own/steps.ts';
import { Frame } from './Frame.tsx';
import { nudge, type Showing, togglePlaying, useClock, useScene } from './playback.ts';
import type { Programme } from './programme.ts';
import { Readouts } from './Readouts.tsx';
import { SaveChoices } from './SaveChoices.tsx';
import type { Session } from './session.ts';
import { Transport } from './Transport.tsx';

interface HallProps<State, Model> {
  /** The figure's. */
  id: string;
  lecture: Lecture<State, Model>;
  session: Session<State>;
  programme: Programme;
}

export function Stage<State, Model>(props: {
  showing: Showing<State, Model>;
  ref?: RefObject<HTMLDivElement | null>;
}): ReactElement {
  const { lecture, session } = props.showing;
  const scene = useScene(props.showing);
  return (
    <>
      <div className="hall-figure" ref={props.ref} inert={scene.isAsking}>
        <lecture.Figure {...scene} update={session.update} />
      </div>
      <figcaption className="visually-hidden" data-screen-only>
        {!scene.isAsking && lecture.summary(scene)}
      </figcaption>
    </>
  );
}

export function useShowing<State, Model>(
  lecture: Lecture<State, Model>,
  session: Session<State>,
): Showing<State, Model> {
  const state = useStore(session.store, (standing) => standing.state);
  const model = lecture.useModel(state);
  return { lecture, session, state, model, length: lecture.timeline?.length(model, state) ?? 0 };
}

/** One of our figures, live, in its frame. */
export function Hall<State, Model>({ id, lecture, session, programme }: HallProps<State, Model>): ReactElement {
  const showing = useShowing(lecture, session);
  const step = useStore(session.store, (standing) => standing.step);
  const isAsking = useStore(session.store, (standing) => standing.isAsking);
  const figure = useRef<HTMLDivElement>(null);
  useClock(showing);
  return (
    <Frame
      {...{ programme, step }}
      onRun={isAsking ? session.run : undefined}
      timeKeys={lecture.timeline && [() => togglePlaying(showing), () => nudge(showing, 1), () => nudge(showing, -1)]}
      share={
        <>
          <SaveChoices {...{ id, showing, figure }} />
          {!programme.isEmbedded && <AddStep stepNow={() => stepAsItStands(id, lecture, session.store.getState())} />}
        </>
      }
      figure={<Stage showing={showing} ref={figure} />}
      transport={lecture.timeline && <Transport showing={showing} />}
    >
      {!isAsking && <Readouts showing={showing} />}
      {!isAsking && lecture.Controls && (
        <section className="hall-controls" aria-label="Controls" data-free={isFreePlay(lecture.steps, step)}>
          <lecture.Controls state={showing.state} model={showing.model} update={session.update} />
        </section>
      )}
    </Frame>
  );
}
