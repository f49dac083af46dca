import { resolveColour } from '../theme/theme.ts';
import { type Print, PrintContext } from './print.ts';
import './plot.css';
import { type ReactElement, type ReactNode, use, useDeferredValue, useMemo, useRef, useSyncExternalStore } from 'react';
import { type Size, useSize } from '../controls/use-size.ts';
import { type PlotText, plotText } from './typeset.ts';

/** The box that a plot draws in, and the type that the page asks for there. */
export interface Room extends Size {
  readonly text: PlotText;
  /** The factor on line widths. */
  readonly line: number;
  readonly print?: Print;
  /** A CSS colour as `rgb(…)`, as it is where the plot stands. */
  resolve(colour: string): string;
}

/** Counts what can change text without changing its box: a font's arrival, or the window's size. */
let restylings = 0;
const restyled: EventTarget = new EventTarget();
function restyle(): void {
  restylings++;
  restyled.dispatchEvent(new Event('change'));
}
document.fonts.addEventListener('loadingdone', restyle);
addEventListener('resize', restyle);

function onRestyle(listener: () => void): () => void {
  restyled.addEventListener('change', listener);
  return () => restyled.removeEventListener('change', listener);
}

function roomOf(element: Element, size: Size, print?: Print): Room {
  const style = getComputedStyle(element);
  const text = plotText(Number.parseFloat(style.fontSize), style.fontFamily);
  const line = Number(style.getPropertyValue('--figure-line'));
  return { ...size, text, line, print, resolve: (colour) => resolveColour(colour, element) };
}

/** Fills its box, and gives its drawing the room that it has. */
export function Plot({
  className = '',
  children,
}: {
  className?: string;
  children(room: Room): ReactNode;
}): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  // The first drawing gets a task of its own, after the page around it. A new size is drawn at once.
  const isDue = useDeferredValue(size.width > 0);
  const print = use(PrintContext);
  const edition = useSyncExternalStore(onRestyle, () => restylings);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the edition stands for the styles that are read
  const room = useMemo(
    () => (holder.current && size.width > 80 && size.height > 60 ? roomOf(holder.current, size, print) : undefined),
    [size, edition, print],
  );
  return (
    <div ref={holder} className={`plot ${className}`}>
      {isDue && room && children(room)}
    </div>
  );
}
