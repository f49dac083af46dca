import './kit.css';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { type Sheet, useSheet } from './view.ts';

/** A finger on a handle drags it; anywhere else it scrolls the page. Safari ignores `touch-action` inside SVG. */
function holdTouch(event: TouchEvent): void {
  if (event.target instanceof Element && event.target.closest('.handle, .grip')) event.preventDefault();
}

/** An SVG that fills its box, drawn in pixels. */
export function Pane({ name, children }: { name: string; children(sheet: Sheet): ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const sheet = useSheet(box);
  useEffect(() => {
    const element = box.current;
    element?.addEventListener('touchstart', holdTouch, { passive: false });
    return () => element?.removeEventListener('touchstart', holdTouch);
  }, []);
  return (
    <div className="figure-pane" ref={box}>
      {sheet && (
        // biome-ignore lint/a11y/useSemanticElements: a drawing that holds handles has no HTML element.
        <svg
          role="group"
          aria-label={name}
          width={sheet.width}
          height={sheet.height}
          fill="none"
          strokeLinejoin="round"
        >
          {children(sheet)}
        </svg>
      )}
    </div>
  );
}

interface PanesProps {
  /** Divides the room among the panes. */
  shares: readonly number[];
  isStacked?: boolean;
  children: ReactNode;
}

/** Panes side by side in a wide figure, and stacked in a tall one. */
export function Panes({ shares, isStacked = false, children }: PanesProps): ReactElement {
  const tracks: Record<string, string> = { '--tracks': shares.map((share) => `minmax(0, ${share}fr)`).join(' ') };
  return (
    <div className="figure-panes" data-stacked={isStacked} style={tracks}>
      {children}
    </div>
  );
}
