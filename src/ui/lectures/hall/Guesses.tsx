import './overlays.css';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { apart, type Point, plus, times } from '../../../optimize/plane-points.ts';
import { countOf } from '../../../words/numbers.ts';
import { ARROWS } from '../../plot/Handle.tsx';
import { clamp } from '../../plot/motion.ts';
import { pixelOf, useMarkings } from './use-markings.ts';

/** In pixels: a click this near to a mark takes it back, and an arrow key moves this far. */
const [REACH, KEY_STEP]: readonly number[] = [9, 12];

/** The class's marks. They stay while the method runs, to be compared with its end. */
export function Guesses({ isOpen }: { isOpen: boolean }): ReactElement {
  const { holder, size, markings: guesses, setMarkings } = useMarkings<Point>();
  const [moved, setMoved] = useState<Point>();
  const cursor = moved ?? [size.width / 2, size.height / 2];

  const toggle = (at: Point): void =>
    setMarkings((old) => {
      const others = old.filter((guess) => apart(guess, at) > REACH);
      return others.length < old.length ? others : [...old, at];
    });

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow && event.key !== 'Enter') return;
    event.preventDefault();
    if (arrow) {
      const [x, y] = plus(cursor, times(event.shiftKey ? 5 * KEY_STEP : KEY_STEP, [arrow[0], -arrow[1]]));
      setMoved([clamp(x, 0, size.width), clamp(y, 0, size.height)]);
    } else toggle(cursor);
  }

  return (
    <div
      ref={holder}
      className="hall-overlay hall-guesses"
      data-open={isOpen}
      inert={!isOpen}
      role="application"
      aria-label={`${countOf(guesses.length, 'guess', 'guesses')}. The arrows move a cursor, and Enter marks a guess.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys and Enter
      tabIndex={0}
      onKeyDown={onKeyDown}
      // It takes no focus from a pointer, so the arrow keys go on stepping through the lecture.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => toggle(pixelOf(event))}
    >
      <svg aria-hidden="true">
        {guesses.map(([x, y], place) => (
          <g key={`${x} ${y}`} data-mark="guess" transform={`translate(${x} ${y})`}>
            <path d="M-7 -7L7 7M-7 7L7 -7" />
            <text className="halo" x={11} y={-7}>
              {place + 1}
            </text>
          </g>
        ))}
        <circle cx={cursor[0]} cy={cursor[1]} r={11} />
      </svg>
    </div>
  );
}
