import './plot.css';
import { type ReactElement, type ReactNode, useDeferredValue, useRef } from 'react';
import { type Size, useSize } from '../../controls/use-size.ts';
import { type PlotText, usePlotText } from './text-width.ts';

export interface Room extends Size {
  readonly text: PlotText;
}

/** Fills its panel, and gives its drawing the room that it has. */
export function Plot({ children }: { children: (room: Room) => ReactNode }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  // Deferred, so that the plots are first drawn in a task of their own, after the page around them.
  const size = useDeferredValue(useSize(holder));
  const text = usePlotText();
  return (
    <div ref={holder} className="plot" style={{ fontSize: text.size }}>
      {size.width > 80 && size.height > 60 && children({ ...size, text })}
    </div>
  );
}
