import { color } from 'd3-color';
import { type PlotText, plotText } from '../../plot/typeset.ts';
import { resolveColour } from '../../theme/theme.ts';
import type { Vec3 } from '../geometry/space.ts';

/** How the page around a stage is set: its colours and its type. */
export interface Palette {
  readonly background: string;
  readonly text: PlotText;
  /** The factor on all widths and radii. */
  readonly weight: number;
  /** Red, green and blue, from 0 to 1. */
  rgb(colour: string): Vec3;
}

const USUAL_FONT_SIZE: number = 15;

function backgroundOf(element: Element | null): string {
  if (!element) return 'var(--paper)';
  const { backgroundColor } = getComputedStyle(element);
  return color(backgroundColor)?.opacity === 1 ? backgroundColor : backgroundOf(element.parentElement);
}

/** Painting a pixel reads every syntax that the browser knows, `color-mix` among them. */
function painted(colour: string): Vec3 {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!context) return [0, 0, 0];
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return [red / 255, green / 255, blue / 255];
}

export function readPalette(host: HTMLElement): Palette {
  const known = new Map<string, Vec3>();
  const rgb = (colour: string): Vec3 => {
    let value = known.get(colour);
    if (!value) {
      const plain = color(colour)?.rgb();
      value = plain ? [plain.r / 255, plain.g / 255, plain.b / 255] : painted(resolveColour(colour, host));
      known.set(colour, value);
    }
    return value;
  };
  const style = getComputedStyle(host);
  const fontSize = Number.parseFloat(style.fontSize) || USUAL_FONT_SIZE;
  return {
    background: backgroundOf(host),
    text: plotText(fontSize, style.fontFamily),
    weight: Math.max((fontSize / USUAL_FONT_SIZE) ** 0.7, Number(style.getPropertyValue('--figure-line'))),
    rgb,
  };
}
