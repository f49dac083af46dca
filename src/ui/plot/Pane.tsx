import type { ReactElement, ReactNode } from 'react';
import { Plot, type Room } from './Plot.tsx';
import './pane.css';

/** A finger on a handle drags it; anywhere else it scrolls the page. Safari ignores `touch-action` inside SVG. */
function holdTouch(event: TouchEvent): void {
  if (event.target instanceof Element && event.target.closest('.handle, .grip')) event.preventDefault();
}

function holdTouches(svg: SVGSVGElement): () => void {
  svg.addEventListener('touchstart', holdTouch, { passive: false });
  return () => svg.removeEventListener('touchstart', holdTouch);
}

/** A plot in a lecture's larger type, whose drawing may hold handles. */
export function Pane({ name, children }: { name: string; children(room: Room): ReactNode }): ReactElement {
  return (
    <Plot className="figure-pane">
      {(room) => (
        // biome-ignore lint/a11y/useSemanticElements: a drawing that holds handles has no HTML element.
        <svg ref={holdTouches} role="group" aria-label={name} width={room.width} height={room.height}>
          {children(room)}
        </svg>
      )}
    </Plot>
  );
}

interface PanesProps {
  /** Divides the room among the panes. */
  shares: readonly number[];
  isStacked?: boolean;
  /** Asks for more height on a phone. */
  isTall?: boolean;
  children: ReactNode;
}

/** Panes side by side in a wide figure, and stacked in a tall one. */
export function Panes({ shares, isStacked = false, isTall, children }: PanesProps): ReactElement {
  const tracks: Record<string, string> = { '--tracks': shares.map((share) => `minmax(0, ${share}fr)`).join(' ') };
  return (
    <div className="figure-panes" data-stacked={isStacked} data-tall={isTall} style={tracks}>
      {children}
    </div>
  );
}
