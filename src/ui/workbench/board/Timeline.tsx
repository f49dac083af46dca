import './timeline.css';
import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { seek, stepBy, togglePlaying, usePlayhead } from '../../../state/playhead.ts';
import { iterationAt, placeOf } from '../../../state/timeline.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Select } from '../../controls/choices.tsx';
import { Slider } from '../../controls/Slider.tsx';

const SPEEDS: readonly { value: string; label: string }[] = [0.25, 0.5, 1, 2, 4].map((speed) => ({
  value: String(speed),
  label: `${speed}×`,
}));

const KEYS: ReadonlyMap<string, () => void> = new Map([
  [' ', togglePlaying],
  ['ArrowLeft', () => stepBy(-1)],
  ['ArrowRight', () => stepBy(1)],
  ['Home', () => seek(0)],
  ['End', () => seek(Infinity)],
]);

/** A key goes to the timeline unless the focused control has its own use for it. */
function onKey(event: KeyboardEvent): void {
  const action = KEYS.get(event.key);
  if (!action || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const owners = event.key === ' ' ? 'input:not([type=range]), button' : 'input:not([type=checkbox])';
  if (event.target instanceof Element && event.target.closest(`textarea, select, ${owners}`)) return;
  event.preventDefault();
  action();
}

function Scrubber(): ReactElement {
  const stops = usePlayhead((state) => state.stops);
  const place = usePlayhead((state) => Math.floor(placeOf(state.stops, state.iteration)));
  const shown = `${formatNumber(stops[place] ?? 0)} / ${formatNumber(stops.at(-1) ?? 0)}`;
  return (
    <Slider
      label="Step"
      value={place}
      min={0}
      max={Math.max(0, stops.length - 1)}
      step={1}
      shown={shown}
      onChange={(next) => seek(iterationAt(stops, next))}
    />
  );
}

export function Timeline(): ReactElement {
  const isPlaying = usePlayhead((state) => state.isPlaying);
  const speed = usePlayhead((state) => state.speed);
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <section className="timeline" aria-label="Timeline">
      <div className="transport">
        <IconButton label="First step" onClick={() => seek(0)}>
          <SkipBack />
        </IconButton>
        <IconButton label="Previous step" onClick={() => stepBy(-1)}>
          <StepBack />
        </IconButton>
        <IconButton label={isPlaying ? 'Pause' : 'Play'} tone="primary" onClick={togglePlaying}>
          {isPlaying ? <Pause /> : <Play />}
        </IconButton>
        <IconButton label="Next step" onClick={() => stepBy(1)}>
          <StepForward />
        </IconButton>
        <IconButton label="Last step" onClick={() => seek(Infinity)}>
          <SkipForward />
        </IconButton>
      </div>
      <Scrubber />
      <Select
        label="Speed"
        value={String(speed)}
        choices={SPEEDS}
        onChange={(value) => usePlayhead.setState({ speed: Number(value) })}
      />
    </section>
  );
}
