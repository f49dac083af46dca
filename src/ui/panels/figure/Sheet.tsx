import './sheet.css';
import { type ReactElement, type ReactNode, type Ref, useMemo } from 'react';
import { Guard } from '../../controls/Guard.tsx';
import { PRINT_FAMILIES } from '../../export/print-fonts.ts';
import { type Print, PrintContext } from '../../plot/print.ts';
import { type FigureSettings, heightOf } from './settings.ts';

interface SheetProps extends Pick<Print, 'titles' | 'original'> {
  ref: Ref<HTMLDivElement>;
  settings: FigureSettings;
  heading: string;
  /** It is as tall as its contents. */
  isText: boolean;
  children: ReactNode;
}

/** A sheet has type of a screen's usual size, and is sized to match. Dots and lines then keep their proportion to it. */
const TYPE_PIXELS: number = 12.5;
const MILLIMETRES_PER_POINT: number = 25.4 / 72;

/** A panel's contents laid out afresh for paper, out of sight. The preview and the files are pictures of it. */
export function Sheet({ ref, settings, heading, titles, original, isText, children }: SheetProps): ReactElement {
  const { width, points, typeface, palette, naming, showsWorking } = settings;
  const pixels = (millimetres: number): number =>
    Math.round((millimetres * TYPE_PIXELS) / (points * MILLIMETRES_PER_POINT));
  const print = useMemo(() => ({ naming, showsWorking, titles, original }), [naming, showsWorking, titles, original]);
  return (
    <div className="paper-holder" inert aria-hidden="true">
      <div
        // Plots read their type and their colours when they are made.
        key={typeface + palette}
        ref={ref}
        className="paper-sheet"
        data-palette={palette}
        data-working={showsWorking}
        data-text={isText}
        data-grows={!settings.height}
        style={{
          width: pixels(width),
          // Without a height from the user, a figure with a row for each item may grow.
          [settings.height ? 'height' : 'minHeight']: isText ? undefined : pixels(heightOf(settings)),
          fontSize: TYPE_PIXELS,
          fontFamily: `"${PRINT_FAMILIES[typeface]}", ${typeface === 'serif' ? 'Times, serif' : 'Arial, sans-serif'}`,
        }}
      >
        {heading.trim() && <p className="paper-heading">{heading}</p>}
        <PrintContext value={print}>
          <Guard>{children}</Guard>
        </PrintContext>
      </div>
    </div>
  );
}
