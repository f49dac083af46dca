import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../controls/Button.tsx';
import { type AnimationFormat, FRAME_RATES, recordAnimation } from '../../export/animation.ts';
import { type Picture, pictureOf, toSvg } from '../../export/picture.ts';
import { toPng } from '../../export/png.ts';
import { saveBlob } from '../../export/save.ts';
import { frameTimes, type Showing } from './playback.ts';

interface SaveChoicesProps<State, Model> {
  /** The figure's, which names the file. */
  id: string;
  showing: Showing<State, Model>;
  figure: RefObject<HTMLElement | null>;
}

/** Saves the figure as a picture or an animation. Closing the menu stops a recording. */
export function SaveChoices<State, Model>({ id, showing, figure }: SaveChoicesProps<State, Model>): ReactElement {
  const { lecture, session, state, model } = showing;
  const [message, setMessage] = useState('');
  const [isRecording, setRecording] = useState(false);
  const recording = useRef<AbortController>(undefined);
  useEffect(() => () => recording.current?.abort(), []);

  async function save(make: (element: HTMLElement) => Promise<{ blob: Blob; extension: string }>): Promise<void> {
    if (!figure.current) return;
    try {
      const { blob, extension } = await make(figure.current);
      saveBlob(blob, `${id}.${extension}`);
      setMessage(`Saved ${id}.${extension}.`);
    } catch (error) {
      const { name, message: cause } = error as Error;
      setMessage(name === 'AbortError' ? 'Stopped; nothing was saved.' : `Nothing was saved. ${cause}`);
    }
  }

  async function record(format: AnimationFormat): Promise<void> {
    const { time, playingTo } = session.store.getState();
    const times = frameTimes(showing, FRAME_RATES[format]);
    const show = (frame: number): void =>
      flushSync(() => {
        session.seek(times[frame]);
        setMessage(`Drawing frame ${frame + 1} of ${times.length}…`);
      });
    const caption = (frame: number): string => lecture.timeline?.describe({ state, model, time: times[frame] }) ?? '';
    recording.current = new AbortController();
    const { signal } = recording.current;
    setRecording(true);
    await save((element) => recordAnimation({ figure: element, format, frames: times.length, show, caption, signal }));
    setRecording(false);
    session.seek(playingTo ?? time);
  }

  const picture = (extension: string, make: (picture: Picture) => Promise<Blob>): Promise<void> =>
    save(async (element) => ({ blob: await make(pictureOf(element)), extension }));

  return (
    <>
      <fieldset disabled={isRecording}>
        <span>Picture</span>
        <Button onClick={() => picture('svg', toSvg)}>SVG</Button>
        <Button onClick={() => picture('png', toPng)}>PNG</Button>
        {showing.length > 0 && (
          <>
            <span>Animation</span>
            <Button onClick={() => record('video')}>Video</Button>
            <Button onClick={() => record('gif')}>GIF</Button>
          </>
        )}
      </fieldset>
      <p role="status">{message}</p>
      {isRecording && <Button onClick={() => recording.current?.abort()}>Stop</Button>}
    </>
  );
}
