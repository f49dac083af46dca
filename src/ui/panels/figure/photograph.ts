import { lab } from 'd3-color';
import { type Picture, pictureOf } from '../../export/picture.ts';
import type { FigureSettings } from './settings.ts';

const QUIET_MILLISECONDS: number = 80;
/** A figure that is still being computed is taken as it stands after so many waits. */
const MOST_WAITS: number = 15;

export function watch(sheet: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(sheet, { subtree: true, childList: true, attributes: true, characterData: true });
  return () => observer.disconnect();
}

/** Plots take a frame or two to find their size, and are laid out again when their font arrives. */
async function untilStill(sheet: Element): Promise<void> {
  let hasChanged = true;
  const stop = watch(sheet, () => {
    hasChanged = true;
  });
  for (let waits = 0; hasChanged && waits < MOST_WAITS; waits++) {
    hasChanged = false;
    const { fontFamily } = getComputedStyle(sheet);
    await Promise.allSettled([400, 600].map((weight) => document.fonts.load(`${weight} 1em ${fontFamily}`)));
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, QUIET_MILLISECONDS));
  }
  stop();
}

/** The palette has greys of its own. This is for the colours that it does not name, such as a ramp's. */
function turnGrey(svg: SVGSVGElement): void {
  for (const name of ['fill', 'stroke', 'stop-color']) {
    for (const element of svg.querySelectorAll(`[${name}^="rgb"], [${name}^="#"]`)) {
      const { l, opacity } = lab(element.getAttribute(name) ?? '');
      if (opacity > 0) element.setAttribute(name, lab(l, 0, 0, opacity).formatRgb());
    }
  }
}

/** The sheet once it is still, at its size on paper; nothing if it was taken away meanwhile. */
export async function photograph(sheet: Element, { width, palette }: FigureSettings): Promise<Picture | undefined> {
  await untilStill(sheet);
  if (!sheet.isConnected) return undefined;
  const picture = pictureOf(sheet);
  const { svg } = picture;
  const box = svg.viewBox.baseVal;
  svg.setAttribute('width', `${width}mm`);
  svg.setAttribute('height', `${Number(((width * box.height) / box.width).toFixed(2))}mm`);
  if (palette === 'greys') turnGrey(svg);
  return picture;
}
