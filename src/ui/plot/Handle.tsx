import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef } from 'react';
import { minus, type Point, plus, times } from '../../optimize/plane-points.ts';
import { roundStep } from './axis.ts';
import { formatPoint, type HandleMark } from './marks.ts';
import { clamp } from './motion.ts';
import { pathData, type View } from './view.ts';

export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const KEY_STEP: number = 0.05;
/** In pixels: half a fingertip. */
const REACH: number = 22;

/** A handle stays in sight and in reach, even where a link from a wider screen puts its point outside. */
function keptInSight({ area }: View, [x, y]: Point): Point {
  return [clamp(x, area.left + 8, area.right - 8), clamp(y, area.top + 8, area.bottom - 8)];
}

/** Rounds to about a pixel, and to a half when within three, so that tidy values can be reached by hand. */
function snapped(view: View, pixel: Point): Point {
  const perPixel = view.fromPixel([1, 0])[0] - view.fromPixel([0, 0])[0];
  const snap = (value: number): number => {
    const step = Math.abs(value - Math.round(2 * value) / 2) < 3 * perPixel ? 0.5 : roundStep(perPixel / 2);
    return Number((Math.round(value / step) * step).toFixed(6));
  };
  const [x, y] = view.fromPixel(pixel);
  return [snap(x), snap(y)];
}

type DragListeners = Record<
  'onPointerDown' | 'onPointerMove' | 'onLostPointerCapture',
  (event: PointerEvent<SVGElement>) => void
>;

function useDrag({ at, onMove }: HandleMark, view: View): DragListeners {
  const offset = useRef<Point>(undefined);
  const pointer = ({ clientX, clientY }: PointerEvent): Point => [clientX, clientY];
  return {
    onPointerDown: (event) => {
      if (event.button !== 0) return;
      // The handle takes no focus from a pointer, so the arrow keys go on stepping through the lecture.
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
      offset.current = minus(keptInSight(view, view.toPixel(at)), pointer(event));
    },
    onPointerMove: (event) => {
      if (offset.current) onMove(snapped(view, keptInSight(view, plus(offset.current, pointer(event)))));
    },
    onLostPointerCapture: () => {
      offset.current = undefined;
    },
  };
}

/** The outline by which a handle may be dragged too. It lies under every handle. */
export function Grip({ mark, view }: { mark: HandleMark; view: View }): ReactElement {
  const outline = pathData((mark.grip ?? []).map(view.toPixel));
  return <path className="grip" data-screen-only d={outline} stroke={mark.colour} {...useDrag(mark, view)} />;
}

export function Handle({ mark, view }: { mark: HandleMark; view: View }): ReactElement {
  const { id, at, name, colour = 'var(--ink)', isMinor, grip, onMove, onNudge } = mark;
  const [x, y] = keptInSight(view, view.toPixel(at));
  const radius = (isMinor ? (grip ? 4.5 : 3.4) : 6.5) * view.line;

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    const steps = times(event.shiftKey ? 5 : 1, arrow);
    const [toX, toY] = view.fromPixel(keptInSight(view, view.toPixel(plus(at, times(KEY_STEP, steps)))));
    if (onNudge) onNudge(steps[0] + steps[1]);
    else onMove([Number(toX.toFixed(6)), Number(toY.toFixed(6))]);
  }

  return (
    <g
      className="handle"
      data-mark={id}
      data-screen-only={isMinor || undefined}
      transform={`translate(${x} ${y})`}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-valuenow={at[0]}
      aria-valuetext={formatPoint(at, 2)}
      onKeyDown={onKeyDown}
      {...useDrag(mark, view)}
    >
      <circle r={Math.max(REACH, 2.4 * radius)} fill="transparent" data-screen-only />
      <circle className={isMinor ? 'glow' : 'glow lit'} r={2.4 * radius} fill={colour} data-screen-only />
      <rect
        {...{ x: -radius, y: -radius, width: 2 * radius, height: 2 * radius }}
        rx={isMinor && !grip ? 1 : radius}
        transform="rotate(45)"
        fill={isMinor ? 'var(--surface)' : colour}
        stroke={isMinor ? colour : 'var(--surface)'}
        strokeWidth={1.5 * view.line}
      />
    </g>
  );
}
