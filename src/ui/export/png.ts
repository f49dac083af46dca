import { dataAddress, type EmbeddedFont } from './fonts.ts';
import { type Picture, svgFile } from './picture.ts';
import { withResolution } from './png-resolution.ts';
import { canvasContext, probeContext, svgNode } from './svg-nodes.ts';

/** The side of the square in which a character is tried, in pixels. */
const TILE: number = 32;
const PATIENCE_MILLISECONDS: number = 20_000;
const MOST_PIXELS: number = 2 ** 27;

/** For each font, a character that it really has, which therefore looks different once the font is ready. */
async function samplesOf(fonts: readonly EmbeddedFont[]): Promise<{ font: string; character: string }[]> {
  await Promise.allSettled(fonts.map(({ font, characters }) => document.fonts.load(font, characters.join(''))));
  const context = probeContext();
  const widthIn = (font: string, character: string): number => {
    context.font = font;
    return context.measureText(character).width;
  };
  return fonts.flatMap(({ font, characters }) => {
    const character = characters.find(
      (each) => each.trim() && widthIn(`${font}, monospace`, each) !== widthIn(standIn(font), each),
    );
    return character ? [{ font, character }] : [];
  });
}

const standIn = (font: string): string => font.replace(/".*"/, 'monospace');

/**
 * An image says that it is decoded before the fonts inside it are ready, and has no event for them. So the picture gets
 * a strip below it, where each font's sample is set beside its stand-in, and the image is ready once every pair differs.
 */
async function readyImage({ svg, fonts }: Picture, width: number, height: number): Promise<HTMLImageElement> {
  const embedded = await fonts.embedded();
  const samples = await samplesOf(embedded);
  const strip = 2 * TILE * samples.length;
  const whole = svgNode('svg', { width: Math.max(width, strip), height: height + TILE }) as SVGSVGElement;
  const inner = whole.appendChild(svg.cloneNode(true) as Element);
  for (const [name, value] of Object.entries({ width, height, preserveAspectRatio: 'none' }))
    inner.setAttribute(name, String(value));
  for (const [k, { font, character }] of samples.entries()) {
    for (const [side, face] of [`${font}, monospace`, standIn(font)].entries()) {
      const text = whole.appendChild(svgNode('text', { x: (2 * k + side) * TILE + 4, y: height + 0.7 * TILE }));
      text.style.font = face;
      text.textContent = character;
    }
  }
  const image = new Image();
  image.src = await dataAddress(svgFile(whole, embedded));
  await image.decode();

  const context = canvasContext(strip || 1, TILE);
  const inkOf = (tile: number): string => context.getImageData(tile * TILE, 0, TILE, TILE).data.join();
  for (const start = performance.now(); performance.now() - start < PATIENCE_MILLISECONDS; ) {
    context.clearRect(0, 0, strip, TILE);
    context.drawImage(image, 0, -height);
    if (samples.every((_, k) => inkOf(2 * k) !== inkOf(2 * k + 1))) return image;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error('The fonts did not load. Try again.');
}

/** Draws the picture across a canvas, from its top down to `height`. */
export async function paint(
  picture: Picture,
  context: CanvasRenderingContext2D,
  height: number = context.canvas.height,
): Promise<void> {
  const { width } = context.canvas;
  context.drawImage(await readyImage(picture, width, height), 0, 0, width, height, 0, 0, width, height);
}

export function pixelsOf({ svg }: Picture, dotsPerInch: number): [number, number] {
  const [width, height] = [svg.width, svg.height].map(({ baseVal }) => Math.round((baseVal.value * dotsPerInch) / 96));
  return [width, height];
}

/** At the picture's own size, which the file records. A CSS pixel is a 96th of an inch. */
export async function toPng(picture: Picture, dotsPerInch: number = 192): Promise<Blob> {
  const [width, height] = pixelsOf(picture, dotsPerInch);
  const tooLarge = new Error(
    `A PNG of ${width} by ${height} pixels is too large. Lower the resolution, or save a PDF.`,
  );
  if (width * height > MOST_PIXELS) throw tooLarge;
  const context = canvasContext(width, height);
  await paint(picture, context);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw tooLarge;
  return new Blob(withResolution(new Uint8Array(await blob.arrayBuffer()), dotsPerInch), { type: 'image/png' });
}
