import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { currentProject, updateView, useProject } from './project-store.ts';
import { leadOf, useSession } from './session.ts';
import { iterationAt, placeOf, stopsOf } from './timeline.ts';

export interface Playhead {
  /** Fractional while playing. Infinity rests at the end, and stays there as frames arrive. */
  readonly iteration: number;
  readonly stops: readonly number[];
  readonly isPlaying: boolean;
  readonly speed: number;
}

export const usePlayhead: UseBoundStore<StoreApi<Playhead>> = create<Playhead>(() => ({
  iteration: Infinity,
  stops: [],
  isPlaying: false,
  speed: 1,
}));

/** At normal speed playing starts at this many steps a second, and quickens, since late steps change little. */
const OPENING_PACE: number = 2;
const QUICKENING: number = 0.3;
/** New data plays through once, in about this time. */
const INTRO_SECONDS: number = 2;
/** A slow frame delays that showing, rather than skip it. */
const LONGEST_INTRO_FRAME: number = 0.2;

let animation = 0;
let isIntroDue = false;

/** Rests the playhead, and remembers where for links and saved work. */
export function seek(iteration: number): void {
  cancelAnimationFrame(animation);
  const isAtEnd = iteration >= (usePlayhead.getState().stops.at(-1) ?? 0);
  usePlayhead.setState({ iteration: isAtEnd ? Infinity : iteration, isPlaying: false });
  const step = isAtEnd ? undefined : iteration;
  if (step !== currentProject().view.step) updateView({ step });
}

export function stepBy(steps: number): void {
  const { stops, iteration } = usePlayhead.getState();
  const place = placeOf(stops, iteration);
  seek(iterationAt(stops, (steps > 0 ? Math.floor(place) : Math.ceil(place)) + steps));
}

function play(isIntro: boolean): void {
  let before = performance.now();
  const advance = (): void => {
    const now = performance.now();
    const { stops, iteration, speed } = usePlayhead.getState();
    const fullSeconds = Math.log1p((QUICKENING * stops.length) / OPENING_PACE) / QUICKENING;
    const haste = isIntro ? Math.max(1, fullSeconds / INTRO_SECONDS) : speed;
    const place = placeOf(stops, iteration);
    const seconds = Math.min((now - before) / 1000, isIntro ? LONGEST_INTRO_FRAME : Infinity);
    const next = place + haste * (OPENING_PACE + QUICKENING * place) * seconds;
    before = now;
    if (next >= stops.length - 1) seek(Infinity);
    else {
      usePlayhead.setState({ iteration: iterationAt(stops, next) });
      animation = requestAnimationFrame(advance);
    }
  };
  cancelAnimationFrame(animation);
  usePlayhead.setState(({ iteration }) => ({ isPlaying: true, iteration: iteration === Infinity ? 0 : iteration }));
  animation = requestAnimationFrame(advance);
}

export function togglePlaying(): void {
  const { isPlaying, stops, iteration } = usePlayhead.getState();
  if (isPlaying) seek(iterationAt(stops, Math.round(placeOf(stops, iteration))));
  else play(false);
}

/** Plays new data through once. It is for the panels to call, when they are there to show it. */
export function playIntro(): void {
  if (!isIntroDue) return;
  isIntroDue = false;
  play(true);
}

/** Result shows the lead alone, so only its steps count there. */
function updateStops(): void {
  const { race } = useSession.getState();
  const { mode, lead } = currentProject().view;
  const runs = race && mode === 'result' ? [leadOf(race, lead)] : race?.runs;
  usePlayhead.setState({ stops: stopsOf(runs ?? []) });
}

/** Keeps the stops in step with the race from now on. New data is due its intro if `mayAnimate`. */
export function followRace(mayAnimate: () => boolean): void {
  useProject.subscribe(({ edition, project: { view } }, old) => {
    if (view.mode !== old.project.view.mode) updateStops();
    if (edition === old.edition) return;
    cancelAnimationFrame(animation);
    usePlayhead.setState({ iteration: view.step ?? Infinity, isPlaying: false });
    isIntroDue = view.step === undefined && mayAnimate();
  });
  useSession.subscribe(({ race }, old) => race !== old.race && updateStops());
}
