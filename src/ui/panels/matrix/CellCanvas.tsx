import { cross, groups, range } from 'd3-array';
import type { RGBColor } from 'd3-color';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Entry } from './entries.ts';
import type { HeatLayout } from './heat-layout.ts';

interface CellCanvasProps {
  /** The rows and columns to paint. */
  sample: readonly number[];
  entry: Entry;
  colourOf(value: number): RGBColor;
  layout: HeatLayout;
}

export function CellCanvas({ sample, entry, colourOf, layout: { left, top, side } }: CellCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const cells = sample.length;
  // Whole pixels to a cell keep the edges sharp.
  const pixels = Math.ceil(600 / cells) * cells;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const image = context.createImageData(cells, cells);
    let at = 0;
    for (const i of sample) {
      for (const j of sample) {
        const { r, g, b } = colourOf(entry(i, j));
        [image.data[at++], image.data[at++], image.data[at++], image.data[at++]] = [r, g, b, 255];
      }
    }
    context.putImageData(image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(context.canvas, 0, 0, cells, cells, 0, 0, pixels, pixels);
  }, [sample, entry, colourOf, cells, pixels]);
  return <canvas ref={canvas} width={pixels} height={pixels} style={{ left, top, width: side, height: side }} />;
}

/** The same cells as vectors, for paper: a path for each colour, with a thin edge that closes the seams. */
export function CellPaths({ sample, entry, colourOf, layout: { side } }: CellCanvasProps): ReactElement {
  const places = range(sample.length);
  const colours = groups(cross(places, places), ([i, j]) => colourOf(entry(sample[i], sample[j])).formatHex());
  return (
    <g transform={`scale(${side / sample.length})`} strokeWidth={Math.min(0.1, (0.4 * sample.length) / side)}>
      {colours.map(([colour, cells]) => (
        <path key={colour} fill={colour} stroke={colour} d={cells.map(([i, j]) => `M${j} ${i}h1v1h-1z`).join('')} />
      ))}
    </g>
  );
}
