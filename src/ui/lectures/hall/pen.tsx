import './overlays.css';
import { Eraser, MousePointer2, PenLine } from 'lucide-react';
import { type PointerEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Point } from '../../../optimize/plane-points.ts';
import { IconButton } from '../../controls/Button.tsx';
import { pathData } from '../../plot/view.ts';
import type { Shortcut } from './use-keys.ts';
import { pixelOf, useMarkings } from './use-markings.ts';

type Tool = 'pen' | 'pointer';

interface Tools {
  readonly held?: Tool;
  /** Counts the times that the ink was wiped. */
  readonly erasures: number;
  readonly shortcuts: readonly Shortcut[];
}

/** Held above the figures, so that a tool stays in hand from one to the next. */
const useHeld: UseBoundStore<StoreApi<Tool | undefined>> = create<Tool | undefined>(() => undefined);

export function useTools(): Tools {
  const held = useHeld();
  const [erasures, setErasures] = useState(0);
  const take = (tool: Tool): void => useHeld.setState(held === tool ? undefined : tool, true);
  const shortcuts = [
    { keys: ['d'], does: 'Pen', run: () => take('pen') },
    { keys: ['e'], does: 'Erase the ink', run: () => setErasures(erasures + 1) },
    { keys: ['l'], does: 'Pointer', run: () => take('pointer') },
  ];
  return { held, erasures, shortcuts };
}

export function PresenterTools({ held, shortcuts: [pen, erase, pointer] }: Tools): ReactElement {
  return (
    <>
      <IconButton label={pen.does} aria-pressed={held === 'pen'} onClick={pen.run}>
        <PenLine />
      </IconButton>
      <IconButton label={erase.does} onClick={erase.run}>
        <Eraser />
      </IconButton>
      <IconButton label={pointer.does} aria-pressed={held === 'pointer'} onClick={pointer.run}>
        <MousePointer2 />
      </IconButton>
    </>
  );
}

/** Ink over the figure. While the pen is put down, the figure under it can be dragged. */
export function Pen({ isHeld }: { isHeld: boolean }): ReactElement {
  const { holder, markings: strokes, setMarkings } = useMarkings<readonly Point[]>();
  const begin = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    // Twice, so that a tap leaves a dot.
    const stroke = [pixelOf(event), pixelOf(event)];
    setMarkings((old) => [...old, stroke]);
  };
  const extend = (event: PointerEvent<HTMLElement>): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const pixel = pixelOf(event);
    setMarkings((old) => [...old.slice(0, -1), [...(old.at(-1) ?? []), pixel]]);
  };
  return (
    <div ref={holder} className="hall-overlay hall-ink" data-open={isHeld} onPointerDown={begin} onPointerMove={extend}>
      <svg aria-hidden="true">
        <path d={strokes.map(pathData).join('')} />
      </svg>
    </div>
  );
}

/** A spot that the back row can see. It takes no clicks, so handles still drag. */
export function Pointer(): ReactElement {
  const spot = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = ({ clientX, clientY }: MouseEvent): void => {
      spot.current?.style.setProperty('translate', `${clientX}px ${clientY}px`);
    };
    addEventListener('pointermove', follow);
    return () => removeEventListener('pointermove', follow);
  }, []);
  return <div ref={spot} className="hall-pointer" />;
}
